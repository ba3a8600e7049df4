import { detach } from "./detach.js";
import { lazyRegex } from "./lazy-regex.js";
import { BOM, isLead, isTrail, unitEscape } from "./unicode.js";

export const WIDTH = 120;
export const ELLIPSIS = "...";

/** Controls but the tab, line separators, lone surrogates, and marks that reorder or hide text. */
const UNSAFE = lazyRegex(
  String.raw`(?!\t)[\p{Cc}\p{Cs}\u2028\u2029\u061C\u200E\u200F\u202A-\u202E\u2066-\u2069\uFEFF]`,
  "g",
);
const ZERO_WIDTH = lazyRegex(String.raw`[\p{Mn}\p{Me}\p{Cf}\u1160-\u11FF]`);
const WIDE = lazyRegex(
  String.raw`[\p{Emoji_Presentation}\u1100-\u115F\u2E80-\u303E\u3041-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF01-\uFF60\uFFE0-\uFFE6\u{20000}-\u{3FFFD}]`,
);
const HALF_OF_A_FLAG = lazyRegex(String.raw`\p{Regional_Indicator}`);
const PLAIN = /^[ -~]*$/;
/** Most names of types and rules, which are quoted whenever a grammar is built. */
const SHORT_AND_PLAIN = /^[ !#-[\]-~]{0,40}$/;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r" };

/** Text that is safe to print on one line of a terminal: control characters but the tab become escapes. */
export function escapeControls(text: string): string {
  if (PLAIN.test(text)) return text;
  return text.replace(UNSAFE(), (char) => SHORT_ESCAPES[char] ?? unitEscape(char));
}

/** A piece of the user's text for a message: quoted, safe to print, and cut if it is long. */
export function quote(text: string): string {
  if (SHORT_AND_PLAIN.test(text)) return `"${text}"`;
  const shown =
    text.length > 40 ? `${text.slice(0, isLead(text.charCodeAt(39)) ? 39 : 40)}${ELLIPSIS}` : text;
  const quoted = escapeControls(JSON.stringify(shown));
  return shown.includes('"') && !shown.includes("'")
    ? `'${quoted.slice(1, -1).replaceAll('\\"', '"')}'`
    : quoted;
}

/**
 * Two lines, as in an error's `excerpt`: the source's line at an offset, safe to print and cut if it is long, and a
 * caret under that place. An offset outside the source counts as its nearer end. A byte-order mark is not shown.
 */
export function excerptAt(source: string, offset: number): string {
  const skipped = Number(source.startsWith(BOM));
  const index = Math.min(Math.max(Math.trunc(offset) || 0, skipped), source.length) - skipped;
  return excerptInside(source.slice(skipped), index);
}

/** The excerpt at an index of any part of a source. It reads a bounded stretch, however long the line. */
export function excerptInside(text: string, at: number): string {
  // Both halves of a line end belong to the line that they end.
  const index = text[at] === "\n" && text[at - 1] === "\r" ? at - 1 : at;
  let start = index;
  while (start > 0 && index - start <= WIDTH && !isBreak(text, start - 1)) start--;
  let end = index;
  while (end < text.length && end - index <= WIDTH && !isBreak(text, end)) end++;
  if (isTrail(text.charCodeAt(start)) && start > 0 && start < index) start++;
  if (isLead(text.charCodeAt(end - 1)) && end < text.length && end > index) end--;
  const after = text.slice(index, end);
  const roomBefore = Math.max(WIDTH / 2, WIDTH - escapeControls(after).length);
  const left = fit(text.slice(start, index), roomBefore, "end");
  // A short rest has had room made for it, which an ellipsis at the left must not take.
  const right = fit(after, roomBefore > WIDTH / 2 ? WIDTH : WIDTH - left.length, "start");
  return detach(`${left}${right}\n${padding(left)}^`);
}

/** Whether the unit at an index is a line feed or a carriage return. */
export function isBreak(text: string, index: number): boolean {
  const unit = text.charCodeAt(index);
  return unit === 0x0a || unit === 0x0d;
}

/** The text made safe to print. If that is too long, as many characters as fit at one side, and an ellipsis. */
function fit(text: string, room: number, side: "start" | "end"): string {
  const safe = escapeControls(text);
  if (safe.length <= room) return safe;
  // Plain text can be cut anywhere, which keeps a run with many errors from splitting each line into characters.
  const cells = PLAIN.test(text) ? undefined : Array.from(text, escapeControls);
  let length = cells ? 0 : Math.max(0, room);
  for (const cell of (side === "start" ? cells : cells?.reverse()) ?? []) {
    if (length + cell.length > room) break;
    length += cell.length;
  }
  return side === "start" ? safe.slice(0, length) + ELLIPSIS : ELLIPSIS + safe.slice(safe.length - length);
}

/** Blank text as wide as `text` in a terminal. Tabs stay tabs, so they line up at any tab width. */
function padding(text: string): string {
  if (PLAIN.test(text)) return " ".repeat(text.length);
  return Array.from(text, (char) => (char === "\t" ? char : " ".repeat(widthOf(char)))).join("");
}

/** How many columns of a terminal a printable character takes. */
export function widthOf(char: string): number {
  if (ZERO_WIDTH().test(char)) return 0;
  return WIDE().test(char) && !HALF_OF_A_FLAG().test(char) ? 2 : 1;
}
