import { Address } from "./address.js";
import type { Content } from "./link.js";
import { FIRST } from "./presets.js";
import { byId } from "./view/dom.js";
import { Downloads } from "./view/downloads.js";
import { Picker } from "./view/picker.js";
import { Workbench } from "./view/workbench.js";

const workbench = new Workbench(edited);
const downloads = new Downloads(edited);
const picker = new Picker({ content, notify, visit: (preset) => address.visit(preset) });
const address = new Address({ content, notify, open });

function content(): Content {
  return { ...workbench.content(), name: downloads.name };
}

function open(opened = FIRST): void {
  workbench.open(opened);
  downloads.open(opened.name);
  downloads.follow(workbench.content().grammar);
  picker.opened();
}

function edited(): void {
  address.edited();
  picker.edited();
  downloads.follow(workbench.content().grammar);
}

function notify(message: string): void {
  if (byId("notice").textContent !== message) byId("notice").textContent = message;
}

const share = byId("share");
let labelTimer: ReturnType<typeof setTimeout> | undefined;

share.addEventListener("click", async () => {
  const { url, isWhole } = await address.link();
  try {
    await navigator.clipboard.writeText(url);
    share.textContent = isWhole ? "Copied" : "Copied in part";
    clearTimeout(labelTimer);
    labelTimer = setTimeout(() => share.replaceChildren("Copy link"), 2000);
  } catch {
    notify("The browser keeps the clipboard from this page. Copy the link from the address bar.");
  }
});

const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
address.load(navigation?.type === "reload");
