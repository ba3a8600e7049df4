import { Address } from "./address.js";
import { presets } from "./presets.js";
import { byId } from "./view/dom.js";
import { Workbench } from "./view/workbench.js";

const picker = byId<HTMLSelectElement>("preset");
const share = byId("share");

const workbench = new Workbench(() => {
  nameGrammar();
  address.saveSoon();
});

const address = new Address({
  content: () => workbench.content(),
  open(content = presets[0]) {
    workbench.open(content);
    nameGrammar();
  },
  notify,
});

function notify(message: string): void {
  if (byId("notice").textContent !== message) byId("notice").textContent = message;
}

/** Once either editor differs from a preset, the picker names none, so that any can be picked again. */
function nameGrammar(): void {
  const { grammar, text } = workbench.content();
  picker.value = presets.find((preset) => preset.grammar === grammar && preset.text === text)?.name ?? "";
}

picker.append(...presets.map(({ name }) => new Option(name)));
picker.addEventListener("change", async () => {
  const preset = presets.find(({ name }) => name === picker.value) ?? presets[0];
  // The user's work stays in the browser's history, one step back.
  await address.flush();
  workbench.open(preset);
  await address.save("pushState");
});

share.addEventListener("click", async () => {
  const isWhole = await address.save();
  try {
    await navigator.clipboard.writeText(location.href);
    share.textContent = isWhole ? "Copied" : "Copied in part";
    setTimeout(() => share.replaceChildren("Copy link"), 2000);
  } catch {
    notify("The browser keeps the clipboard from this page. Copy the link from the address bar.");
  }
});

address.load();
