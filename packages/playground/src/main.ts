import { Address } from "./address.js";
import { presets } from "./presets.js";
import { byId } from "./view/dom.js";
import { Downloads } from "./view/downloads.js";
import { Workbench } from "./view/workbench.js";

const picker = byId<HTMLSelectElement>("preset");
const share = byId("share");

const workbench = new Workbench(() => {
  address.edited();
  nameGrammar();
  downloads.follow(workbench.content().grammar);
});

const downloads = new Downloads();

const address = new Address({
  content: () => workbench.content(),
  open(content = presets[0]) {
    workbench.open(content);
    nameGrammar();
    downloads.follow(workbench.content().grammar);
    downloads.suggest(presets.find(({ grammar }) => grammar === content.grammar)?.id ?? "language");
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
picker.addEventListener("change", () =>
  address.visit(presets.find(({ name }) => name === picker.value) ?? presets[0]),
);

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
