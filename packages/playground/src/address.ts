import { type Content, LinkError, readLink, writeLink } from "./link.js";

/** Browsers refuse to change the address many times a second. */
const DELAY = 350;

/** What the address needs of the page. */
export interface Page {
  content(): Content;
  /** Shows this content, or else the first preset. */
  open(content: Content | undefined): void;
  /** Shows a message about the link; an empty one clears it. */
  notify(message: string): void;
}

/** Keeps the page's address and its content in step, both ways. */
export class Address {
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Counts reads and writes, so that a slow one never lands on top of a later one. */
  private turn = 0;

  constructor(private readonly page: Page) {
    addEventListener("hashchange", () => this.load());
  }

  /** Opens what the address holds. One that cannot be read is left as it is until the next edit. */
  async load(): Promise<void> {
    const turn = this.nextTurn();
    const fragment = location.hash.slice(1);
    const found = fragment ? await readLink(fragment).catch((error: LinkError) => error) : undefined;
    if (turn !== this.turn) return;
    this.page.open(found instanceof LinkError ? undefined : found);
    this.page.notify(found instanceof LinkError ? `${found.message} A preset is shown instead.` : "");
  }

  /** Saves once the typing pauses. */
  saveSoon(): void {
    this.nextTurn();
    this.timer = setTimeout(() => this.save(), DELAY);
  }

  /** Writes as much of the content as fits into the address, and says whether that was all of it. */
  async save(method: "replaceState" | "pushState" = "replaceState"): Promise<boolean> {
    const turn = this.nextTurn();
    const content = this.page.content();
    const whole = await writeLink(content);
    const fragment = whole ?? (await writeLink({ ...content, text: "" }));
    if (turn !== this.turn) return false;
    history[method](null, "", fragment ? `#${fragment}` : location.pathname + location.search);
    const shortfall = fragment
      ? "The text is too large for a link, so the address holds only the grammar."
      : "The grammar is too large for a link, so the address holds nothing.";
    this.page.notify(whole ? "" : shortfall);
    return whole !== undefined;
  }

  /** Saves now if an edit is waiting. */
  async flush(): Promise<void> {
    if (this.timer !== undefined) await this.save();
  }

  private nextTurn(): number {
    clearTimeout(this.timer);
    this.timer = undefined;
    return ++this.turn;
  }
}
