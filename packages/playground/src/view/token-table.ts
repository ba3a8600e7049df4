import { escapeControls } from "toks";
import { type Tokens, valueAt } from "../analysis/messages.js";
import { colourOf } from "./colour.js";
import { byId, element } from "./dom.js";
import { showDetail } from "./token-detail.js";

/** How much of a token's text or value a row shows. */
const SHOWN_LENGTH = 80;
/** Browsers cap an element's height, so past this a pixel of scrolling stands for more than one of rows. */
const MAX_HEIGHT = 8_000_000;

/** What the table needs of the text, and tells it. */
export interface TableHost {
  placeOf(offset: number): string;
  /** The pointer is over a token. */
  point(index: number): void;
  /** The user has selected a token, and wants to be shown where it is. */
  select(index: number): void;
  /** The user wants to edit this stretch. */
  choose(from: number, to: number): void;
}

/** The table of tokens. It has elements only for the rows in view, which stay put while a spacer scrolls. */
export class TokenTable {
  private readonly grid = byId("tokens");
  private readonly body = element("div", { role: "rowgroup" });
  private readonly spacer = element("div", { role: "presentation" });
  private tokens: Tokens | undefined;
  private text = "";
  private active = -1;
  private first = 0;

  constructor(private readonly host: TableHost) {
    const titles = ["At", "Type", "Text", "Value"].map((title) =>
      element("span", { role: "columnheader" }, title),
    );
    const head = element("div", { role: "row", class: "head", "aria-rowindex": "1" }, ...titles);
    this.spacer.append(element("div", { class: "window", role: "presentation" }, head, this.body));
    this.grid.append(this.spacer);
    this.grid.addEventListener("scroll", () => this.draw());
    this.grid.addEventListener("keydown", (event) => this.press(event));
    this.body.addEventListener("mousemove", (event) => this.pointAt(event, false));
    this.body.addEventListener("click", (event) => this.pointAt(event, true));
    new ResizeObserver(() => this.draw()).observe(this.grid);
  }

  /** Shows the tokens of a text, or none. */
  show(tokens: Tokens | undefined, text: string): void {
    this.tokens = tokens;
    this.text = text;
    this.active = -1;
    showDetail(tokens, -1, text);
    this.grid.setAttribute("aria-rowcount", `${this.count + 1}`);
    // One row for the head, and one for that which the bottom edge cuts.
    this.spacer.style.height = `min(${MAX_HEIGHT}px, ${this.count + 2} * var(--row-height))`;
    this.draw();
  }

  /** Picks out a row, or none for -1, and brings it into view. */
  activate(index: number): void {
    this.active = index;
    showDetail(this.tokens, index, this.text);
    const first = Math.max(Math.min(this.first, index), index - this.wholeRows + 1);
    if (index >= 0 && first !== this.first) {
      this.grid.scrollTop = (first / this.lastFirst) * this.scrollRange;
      this.draw();
    } else {
      this.markActive();
    }
  }

  private get count(): number {
    return this.tokens?.starts.length ?? 0;
  }

  private get wholeRows(): number {
    const rowHeight = Number.parseFloat(getComputedStyle(this.grid).getPropertyValue("--row-height"));
    return Math.max(1, Math.floor(this.grid.clientHeight / rowHeight) - 1);
  }

  /** The first row in view when the table is scrolled to its end. */
  private get lastFirst(): number {
    return Math.max(0, this.count - this.wholeRows);
  }

  private get scrollRange(): number {
    return Math.max(1, this.grid.scrollHeight - this.grid.clientHeight);
  }

  private draw(): void {
    const { tokens } = this;
    const share = Math.min(1, Math.max(0, this.grid.scrollTop / this.scrollRange));
    this.first = Math.round(share * this.lastFirst);
    const length = Math.min(this.wholeRows + 1, this.count - this.first);
    this.body.replaceChildren(
      ...(tokens ? Array.from({ length }, (_, row) => this.row(tokens, this.first + row)) : []),
    );
    const places = Array.from(this.body.querySelectorAll(".place"), ({ textContent }) => textContent.length);
    this.grid.style.setProperty("--place-length", `${Math.max(5, ...places)}`);
    this.markActive();
  }

  private row(tokens: Tokens, index: number): HTMLElement {
    const { starts, ends, types, typeIds } = tokens;
    const type = types[typeIds[index]];
    const value = valueAt(tokens, index);
    const cell = (name: string, child: Node | string) =>
      element("span", { role: "gridcell", class: name }, child);
    return element(
      "div",
      { role: "row", id: `token-${index}`, "data-index": `${index}`, "aria-rowindex": `${index + 2}` },
      cell("place", this.host.placeOf(starts[index])),
      cell("type", element("span", { class: `token ${colourOf(type)}` }, shorten(type.name))),
      cell("text", shorten(this.text.slice(starts[index], ends[index]))),
      type.skipped
        ? cell("note", "skipped")
        : cell("value", value === undefined ? "" : shorten(value) || '""'),
    );
  }

  private markActive(): void {
    const id = `token-${this.active}`;
    for (const row of Array.from(this.body.children)) row.setAttribute("aria-selected", `${row.id === id}`);
    if (byId(id)) this.grid.setAttribute("aria-activedescendant", id);
    else this.grid.removeAttribute("aria-activedescendant");
  }

  private pointAt({ target }: MouseEvent, isClick: boolean): void {
    const index = Number((target as HTMLElement).closest<HTMLElement>("[data-index]")?.dataset.index ?? -1);
    if (index < 0) return;
    if (isClick) this.host.select(index);
    // Pointing at the row that the edge cuts would scroll another under the pointer, and so on to the end.
    else if (index < this.first + this.wholeRows) this.host.point(index);
  }

  private press(event: KeyboardEvent): void {
    const { tokens, active, count, wholeRows } = this;
    if (!tokens || count === 0) return;
    const from = active < 0 ? this.first - 1 : active;
    const moves: Record<string, number | undefined> = {
      ArrowDown: from + 1,
      ArrowUp: from - 1,
      PageDown: from + wholeRows,
      PageUp: from - wholeRows,
      Home: 0,
      End: count - 1,
    };
    const to = moves[event.key];
    if (to !== undefined) this.host.select(Math.min(count - 1, Math.max(0, to)));
    else if (event.key === "Enter" && active >= 0)
      this.host.choose(tokens.starts[active], tokens.ends[active]);
    else return;
    event.preventDefault();
  }
}

/** The start of a text, on one line, with what cannot be seen made visible. */
function shorten(text: string): string {
  const start = escapeControls(text.slice(0, SHOWN_LENGTH)).replaceAll("\t", "\\t");
  return (/^ +$/.test(start) ? "·".repeat(start.length) : start) + (text.length > SHOWN_LENGTH ? "…" : "");
}
