import { escapeControls, isBreak, widthOf } from "./excerpt.js";
import { BOM, charAt, charLength } from "./unicode.js";

/** The most columns of a line that are shown, ellipses apart. With a gutter, that fits a terminal of 120. */
const WIDTH = 100;
/** The columns that a long line keeps on either side of what is underlined. */
const CONTEXT = 20;
/** How many code units are read on either side of a place: enough for `WIDTH` columns, unless most have no width. */
const REACH = 4 * WIDTH;
const FIRST_LINES = 3;
const LAST_LINES = 2;
const TAB = "    ";
const JOINER = "\u200D";

/** Text that is safe to print, and how many columns it takes. */
export interface Printed {
  readonly text: string;
  readonly width: number;
}

/** A line of a span as it is shown. */
export interface UnderlinedLine {
  /** How many lines after the span's first it is. */
  readonly index: number;
  readonly before: Printed;
  readonly inside: Printed;
  readonly after: Printed;
}

const ELLIPSIS: Printed = { text: "...", width: 3 };

/** The lines that the text between two indexes lies on: all of them, or of many the first and the last few. */
export function linesOfSpan(source: string, start: number, end: number): UnderlinedLine[] {
  const stretches: [index: number, from: number, to: number][] = [];
  let from = start;
  let index = 0;
  do {
    let to = from;
    while (to < end && !isBreak(source, to)) to++;
    // A single line is not worth leaving out, so one more is kept until a second must go.
    if (index > FIRST_LINES + LAST_LINES)
      stretches.splice(FIRST_LINES, stretches.length + 1 - FIRST_LINES - LAST_LINES);
    stretches.push([index++, from, to]);
    from = to + (source.startsWith("\r\n", to) ? 2 : 1);
  } while (from < end);
  return stretches.map(([index, from, to]) => {
    let first = from;
    while (index > 0 && first < to && (source[first] === " " || source[first] === "\t")) first++;
    return { index, ...layOut(source, first, to) };
  });
}

/** The line that holds the text between two indexes, cut to `WIDTH`: at its ends first, and then in the middle. */
function layOut(source: string, from: number, to: number): Omit<UnderlinedLine, "index"> {
  const textStart = source.startsWith(BOM) ? 1 : 0;
  // Between the two halves of a line end, the place is at the end of the line.
  const back = from > 0 && source.startsWith("\r\n", from - 1) ? 1 : 0;
  const start = Math.max(textStart, from - back);
  const end = Math.max(start, to - back);
  let lineStart = start;
  while (lineStart > textStart && start - lineStart <= 2 * REACH && !isBreak(source, lineStart - 1))
    lineStart--;
  let lineEnd = end;
  while (lineEnd < source.length && lineEnd - end <= 2 * REACH && !isBreak(source, lineEnd)) lineEnd++;
  const [before, inside, after] = [
    source.slice(lineStart, start),
    source.slice(start, end),
    source.slice(end, lineEnd),
  ];
  const wanted = (text: string, most: number): number => Math.min(most, cut(text, most, "start").width);
  const middle = cutInside(inside, WIDTH - wanted(before, CONTEXT) - wanted(after, CONTEXT));
  const room = Math.max(0, WIDTH - middle.width);
  const left = cut(before, room - wanted(after, room >> 1), "end");
  return { before: left, inside: middle, after: cut(after, Math.max(room >> 1, room - left.width), "start") };
}

function cutInside(text: string, room: number): Printed {
  const whole = fit(text, room, "start");
  if (whole.isAll) return whole;
  const half = (room - ELLIPSIS.width) >> 1;
  return join([fit(text, half, "start"), ELLIPSIS, fit(text, half, "end")]);
}

/** What fits of one side of a text, with an ellipsis for the rest. */
function cut(text: string, room: number, side: "start" | "end"): Printed {
  const kept = fit(text, room, side);
  if (kept.isAll) return kept;
  return join(side === "start" ? [kept, ELLIPSIS] : [ELLIPSIS, kept]);
}

/** As many whole characters of one side of a text as fit into these columns. */
function fit(text: string, room: number, side: "start" | "end"): Printed & { isAll: boolean } {
  let index = side === "start" ? 0 : Math.max(0, text.length - REACH);
  if (charLength(text, index - 1) === 2) index++;
  const isFromStart = index === 0;
  const cells: Printed[] = [];
  for (const last = Math.min(text.length, index + REACH); index < last; index += charLength(text, index))
    cells.push(printed(charAt(text, index)));
  let { width } = join(cells);
  const isAll = isFromStart && index === text.length && width <= room;
  while (width > room) width -= ((side === "start" ? cells.pop() : cells.shift()) as Printed).width;
  return { ...join(cells), isAll };
}

/** Terminals disagree on where a tab stops and on the width of joined emoji, so neither reaches them. */
function printed(char: string): Printed {
  if (char === "\t") return { text: TAB, width: TAB.length };
  const text = char === JOINER ? "" : escapeControls(char);
  return { text, width: text === char ? widthOf(char) : text.length };
}

function join(parts: readonly Printed[]): Printed {
  return {
    text: parts.map(({ text }) => text).join(""),
    width: parts.reduce((sum, { width }) => sum + width, 0),
  };
}
