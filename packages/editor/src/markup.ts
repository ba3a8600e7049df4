import { escapeControls, type Toks } from "@toks/core";
import { cssClass, STYLES, styleName } from "./styles.js";

/** Marks text that is safe to print with a style. */
export type Mark = (text: string, style: string | undefined) => string;

const PLAIN_LINES = /^[\t\n -~]*$/;
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** By format. */
export const MARKS = { html: span, ansi: paint } as const;

/** The name of the style of a token with this type and text. */
export function styleOf(toks: Toks, type: string, text: string): string | undefined {
  return styleName(type, toks.categoryOf(type), text);
}

/** Turns one text's tokens, in order, into text that is safe to show: line ends become `\n`, other controls escapes. */
export function highlighter(toks: Toks, mark: Mark): (type: string, text: string) => string {
  let isAfterReturn = false;
  return (type, text) => {
    if (text === "") return "";
    // A grammar may put the halves of a CRLF in two tokens.
    const rest = isAfterReturn && text.startsWith("\n") ? text.slice(1) : text;
    isAfterReturn = text.endsWith("\r");
    const safe = PLAIN_LINES.test(rest)
      ? rest
      : rest
          .split(/\r\n?|\n/)
          .map(escapeControls)
          .join("\n");
    return mark(safe, styleOf(toks, type, text));
  };
}

/** Safe text in the colour of a style. Each line is coloured by itself, as pagers need. */
export function paint(text: string, style: string | undefined): string {
  const color = STYLES.get(style)?.ansi;
  return color ? text.replace(/[^\n]+/g, `\x1b[${color}m$&\x1b[0m`) : text;
}

function span(text: string, style: string | undefined): string {
  const inside = escapeHtml(text);
  return style ? `<span class="${cssClass(style)}">${inside}</span>` : inside;
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (char) => ENTITIES[char]);
}
