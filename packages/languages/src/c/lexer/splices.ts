import { escapeRegex } from "@toks/parsers";

/** A backslash that joins the next line to its own. As in GCC and Clang, blanks may follow it. */
export const SPLICE = String.raw`(?:\\[ \t]*(?:\r\n?|\n))`;

/** What may stand between any two characters of a token. */
export const SPLICES = `${SPLICE}*`;

const EVERY_SPLICE = new RegExp(SPLICE, "g");

/** The text as C reads it, with its lines joined. */
export function unsplice(text: string): string {
  return text.includes("\\") ? text.replace(EVERY_SPLICE, "") : text;
}

/** The source of a regex for exactly this text, with `gap` between its characters. */
export function spelled(text: string, gap = SPLICES): string {
  return Array.from(text, escapeRegex).join(gap);
}
