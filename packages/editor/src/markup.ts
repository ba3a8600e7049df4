import { escapeControls, type Toks } from "@toks/core";
import { isLead, isTrail } from "@toks/core/internal";
import { cssClass, STYLES, styleName } from "./styles.js";

/** Marks text that is safe to print with a style. */
export type Mark = (text: string, style: string | undefined) => string;

const PLAIN_LINES = /^[\t\n -~]*$/;
export const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

export const CLOSING_TAG = "</span>";

/** By format. */
export const MARKS = { html: span, ansi: paint } as const;

/** The name of the style of a token with this type and text. */
export function styleOf(toks: Toks, type: string, text: string): string | undefined {
  return styleName(type, toks.categoryOf(type), text);
}

/** Turns one text's tokens, in order, into text that is safe to show: line ends become `\n`, other controls escapes. */
export class Highlighter {
  private isAfterReturn = false;
  /** A token that ends in the first half of a character. It gets the second half too. */
  private held: { readonly type: string; readonly text: string } | undefined;

  constructor(
    private readonly toks: Toks,
    private readonly mark: Mark,
  ) {}

  add(type: string, text: string): string {
    if (text === "") return "";
    const taken = Number(this.held !== undefined && isTrail(text.charCodeAt(0)));
    const before = this.end(text.slice(0, taken));
    if (!isLead(text.charCodeAt(text.length - 1))) return before + this.show(type, text.slice(taken));
    this.held = { type, text: text.slice(taken) };
    return before;
  }

  /** What is still held, with more text of the same token. */
  end(rest = ""): string {
    const { held } = this;
    this.held = undefined;
    return held ? this.show(held.type, held.text + rest) : "";
  }

  private show(type: string, text: string): string {
    if (text === "") return "";
    // A grammar may put the halves of a CRLF in two tokens.
    const rest = this.isAfterReturn && text.startsWith("\n") ? text.slice(1) : text;
    this.isAfterReturn = text.endsWith("\r");
    const safe = PLAIN_LINES.test(rest)
      ? rest
      : rest
          .split(/\r\n?|\n/)
          .map(escapeControls)
          .join("\n");
    return this.mark(safe, styleOf(this.toks, type, text));
  }
}

/** Safe text in the colour of a style. Each line is coloured by itself, as pagers need. */
export function paint(text: string, style: string | undefined): string {
  const color = STYLES.get(style)?.ansi;
  return color ? text.replace(/[^\n]+/g, `\x1b[${color}m$&\x1b[0m`) : text;
}

function span(text: string, style: string | undefined): string {
  const inside = escapeHtml(text);
  return style ? openingTag(style) + inside + CLOSING_TAG : inside;
}

export function openingTag(style: string): string {
  return `<span class="${cssClass(style)}">`;
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (char) => ENTITIES[char]);
}
