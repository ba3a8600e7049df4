import { Drafts } from "./drafts.js";
import { type Content, type FittingLink, type Link, LinkError, readLink, writeFittingLink } from "./link.js";

/** Browsers refuse to change the address many times a second. */
const DELAY = 350;

/** By what a link leaves out: what to tell its author, and whoever opens it. */
const LEFT_OUT = {
  text: "The text is too large for a link, so the address holds only the grammar. This tab keeps both.",
  all: "The grammar is too large for a link, so the address holds neither it nor the text. This tab keeps both.",
};
const MISSING = {
  text: "This link holds only the grammar: its text was too large for a link. Ask its author for the text.",
  all: "This link holds no grammar or text: they were too large for a link. Ask its author for them.",
};
const NOT_KEPT = "The browser refuses to keep this much, so a reload or Back would lose the latest changes.";

/** What the address needs of the page. */
export interface Page {
  content(): Content;
  /** Shows this content, or else the first preset. */
  open(content: Content | undefined): void;
  /** Shows a message about the link; an empty one clears it. */
  notify(message: string): void;
}

/** Keeps the page's content in step with its address and its entry in the history, both ways. */
export class Address {
  private readonly drafts = new Drafts(() => this.page.content());
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Counts reads and writes, so that a slow one never lands on top of a later one. */
  private turn = 0;
  /** The fragment that was last written for the content that is shown. */
  private written: string | undefined;
  /** The link that is shown, until it is edited. */
  private opened: Link | undefined;
  /** Whether the entry holds a preset that was just picked, and so nothing that Back would have to bring back. */
  private isPassing = false;

  constructor(private readonly page: Page) {
    // A change of the address must not cross a reload.
    addEventListener("beforeunload", () => void this.nextTurn());
    addEventListener("popstate", () => (this.isEmptied() ? this.renew() : this.load()));
    // Firefox sends no `popstate` when it empties an entry.
    const { navigation } = globalThis as { navigation?: EventTarget };
    navigation?.addEventListener("navigatesuccess", () => this.isEmptied() && this.renew());
  }

  /** Opens what the entry holds, or else its link. A link is left as it is until the next edit. */
  async load(isReload = false): Promise<void> {
    const turn = this.nextTurn();
    this.written = undefined;
    this.opened = undefined;
    this.isPassing = false;
    const draft = this.drafts.resume(isReload);
    if (draft) {
      this.page.open(draft);
      return this.renew();
    }
    const fragment = location.hash.slice(1);
    const found = fragment ? await readLink(fragment).catch((error: LinkError) => error) : undefined;
    if (turn !== this.turn) return;
    this.opened = found instanceof LinkError ? undefined : found;
    this.page.open(this.opened);
    if (found instanceof LinkError) this.page.notify(`${found.message} A preset is shown instead.`);
    else this.page.notify(found?.omitted ? MISSING[found.omitted] : "");
  }

  /** Keeps an edit at once, and puts it in the address when the typing pauses. */
  edited(): void {
    this.nextTurn();
    this.opened = undefined;
    this.isPassing = false;
    if (!this.drafts.keep(this.page.content())) this.page.notify(NOT_KEPT);
    this.timer = setTimeout(() => this.save(), DELAY);
  }

  /** Shows a preset in a new entry, so that the user's work is one step back however many are tried in a row. */
  visit(content: Content): void {
    if (!this.isPassing) this.drafts.push();
    this.opened = undefined;
    this.isPassing = true;
    this.page.open(content);
    this.renew();
  }

  /** A link to what is shown. One that was opened is passed on as it came, with its mark of what it lacks. */
  async link(): Promise<{ url: string; isWhole: boolean }> {
    const { fragment, omitted } = this.opened
      ? { fragment: location.hash.slice(1), omitted: this.opened.omitted }
      : await this.save();
    return { url: new URL(`#${fragment}`, location.href).href, isWhole: !omitted };
  }

  /** Writes as much of the content as fits into the address, unless a later turn has begun by then. */
  private async save(): Promise<FittingLink> {
    const turn = this.nextTurn();
    const content = this.page.content();
    const link = await writeFittingLink(content);
    if (turn !== this.turn) return link;
    const { fragment, omitted } = link;
    const isKept = this.drafts.write(content, `#${fragment}`);
    if (!isKept) history.replaceState(history.state, "", `#${fragment}`);
    this.written = fragment;
    this.page.notify(isKept ? (omitted ? LEFT_OUT[omitted] : "") : NOT_KEPT);
    return link;
  }

  /** Enter in the address bar may empty the entry and stay on it. */
  private isEmptied(): boolean {
    return history.state === null && location.hash.slice(1) === this.written;
  }

  private renew(): void {
    this.drafts.write(this.page.content());
    this.save();
  }

  private nextTurn(): number {
    clearTimeout(this.timer);
    return ++this.turn;
  }
}
