import type { Content } from "../link.js";
import { loadPreset, type Preset, presets } from "../presets.js";
import { byId, element } from "./dom.js";

/** What the picker needs of the page. */
export interface PickerHost {
  content(): Content;
  visit(content: Content): void;
  notify(message: string): void;
}

/** The list of presets. It names one only while the page holds it unchanged, so that any can be picked again. */
export class Picker {
  private readonly select = byId<HTMLSelectElement>("preset");
  /** The preset that the work on the page began as. */
  private origin: { title: string; content: Content } | undefined;
  /** Counts picks and changes, so that a preset that is slow to load never lands on top of a later one. */
  private turn = 0;

  constructor(private readonly host: PickerHost) {
    for (const label of new Set(presets.map(({ group }) => group))) {
      const options = presets.filter(({ group }) => group === label).map(({ title }) => new Option(title));
      this.select.append(element("optgroup", { label }, ...options));
    }
    this.select.addEventListener("change", () => {
      const preset = presets.find(({ title }) => title === this.select.value);
      if (preset) this.pick(preset);
    });
  }

  /** Takes note of an edit, which also calls off a pick that has not yet loaded. */
  edited(): void {
    this.turn++;
    this.showOrigin();
  }

  /** Takes note of other content. If that is a preset which was picked earlier, it has the preset's name. */
  async opened(): Promise<void> {
    this.edited();
    const { turn } = this;
    const preset = presets.find(({ name }) => name === this.host.content().name);
    const content = preset && (await loadPreset(preset).catch(() => undefined));
    if (!content || turn !== this.turn) return;
    this.origin = { title: preset.title, content };
    this.showOrigin();
  }

  private async pick(preset: Preset): Promise<void> {
    const turn = ++this.turn;
    const content = await loadPreset(preset).catch(() => undefined);
    if (turn !== this.turn) return;
    if (content) {
      this.origin = { title: preset.title, content };
      this.host.visit(content);
    } else {
      this.showOrigin();
      // A browser may not ask again for a module that it once failed to load.
      this.host.notify(
        `${preset.title} did not load. Reload the page, which keeps your work, and pick it again.`,
      );
    }
  }

  private showOrigin(): void {
    const { origin } = this;
    const shown = this.host.content();
    const fields = ["grammar", "text", "name"] as const;
    this.select.value =
      origin && fields.every((field) => origin.content[field] === shown[field]) ? origin.title : "";
  }
}
