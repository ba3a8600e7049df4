import { detach } from "./detach.js";
import { ELLIPSIS, isBreak, WIDTH } from "./excerpt.js";

const SPACES = /* @__PURE__ */ " ".repeat(2 * WIDTH);

/**
 * What `excerptInside` gives, if the line has only printable ASCII and tabs. Those need no escapes and can be cut
 * anywhere, which matters to a run that recovers from an error on every line.
 */
export function plainExcerpt(text: string, index: number): string | undefined {
  if (index > text.length || (index > 0 && text.charCodeAt(index - 1) === 0x0d)) return undefined;
  const least = Math.max(0, index - WIDTH - 1);
  const most = Math.min(text.length, index + WIDTH + 1);
  let start = index;
  while (start > least && isPlain(text.charCodeAt(start - 1))) start--;
  let end = index;
  while (end < most && isPlain(text.charCodeAt(end))) end++;
  if ((start > least && !isBreak(text, start - 1)) || (end < most && !isBreak(text, end))) return undefined;
  const from = Math.max(start, index - Math.max(WIDTH / 2, WIDTH - (end - index)));
  const before = from > start ? ELLIPSIS : "";
  const caret = before.length + index - from;
  const room = end - index < WIDTH / 2 ? WIDTH : WIDTH - caret;
  const shown = before + detach(text.slice(from, Math.min(end, index + room)));
  return `${shown}${end - index > room ? ELLIPSIS : ""}\n${padding(shown, caret)}^`;
}

function isPlain(unit: number): boolean {
  return unit < 0x7f && (unit >= 0x20 || unit === 0x09);
}

/** Blank text as wide as the start of a line. Tabs stay tabs. */
function padding(line: string, length: number): string {
  let blank = "";
  for (let tab = line.indexOf("\t"); tab >= 0 && tab < length; tab = line.indexOf("\t", tab + 1))
    blank += `${SPACES.slice(0, tab - blank.length)}\t`;
  return blank + SPACES.slice(0, length - blank.length);
}
