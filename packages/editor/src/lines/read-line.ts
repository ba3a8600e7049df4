// For editors that give a line at a time. The text of a token that a line's end leaves undecided is carried on, and is
// read again with the next line.

import type { Snapshot, Toks } from "@toks/core";
import { detach } from "@toks/core/internal";
import { LineRun, type Span } from "./line-run.js";

/** Up to this many code units are read again with every line. Of more, only the start and the end usually are. */
const SHORT = 2048;
const [HEAD, TAIL] = [256, 128];
/** Each undecided round is tried again with every line, so only the last ones are carried on. */
const MOST_CARRIED = 8;
/** Each code unit of a long token pays for reading this many again, and this many readings of it may be owed. */
const PAY = 8;

/** How things stand between two lines. It never changes. */
export interface LineState {
  /** The state before the text that is carried, or else at the start of the next line. */
  readonly snapshot: Snapshot | undefined;
  readonly carried: Carried | undefined;
}

/** Text as a list, the last line first, so that the states of a token's lines share it. */
interface Carried {
  readonly text: string;
  readonly before: Carried | undefined;
  /** That of all of it. */
  readonly length: number;
  /** The first lines, or both ends of the first if that is long. */
  readonly head: string;
  /** The type of its last span. */
  readonly type: string;
  /** How many code units may be read again. */
  readonly credit: number;
}

/** A line, read. */
export interface Line {
  /** They cover the line. */
  readonly spans: readonly Span[];
  readonly after: LineState;
  /** Whether the user's code has read an offset. */
  readonly hasReadOffset: boolean;
}

export const FIRST_LINE: LineState = { snapshot: undefined, carried: undefined };

/** Reads a line, which comes without its break. All the lines of a text take time in proportion to its length. */
export function readLine(toks: Toks, line: string, { snapshot, carried }: LineState): Line {
  const text = `${line}\n`;
  const read = (before: string): LineRun => new LineRun(toks.compiled(), before + text, snapshot).read();
  const lineOf = (run: LineRun, skipped: number, after: LineState): Line => ({
    spans: spansIn(run.found, skipped, line.length),
    after,
    hasReadOffset: run.hasReadOffset,
  });
  let credit = 0;
  if (carried && carried.length > SHORT) {
    credit = carried.credit + PAY * text.length;
    // A token that its start and its last lines leave open is very likely open, so all of it is read only now and then.
    const outline = carried.head + lastOf(carried, TAIL);
    const run = read(outline);
    const seemsOpen = run.undecided.some(({ index, isOpen }) => isOpen && index === 0);
    if (credit < (seemsOpen ? carried.length : -PAY * carried.length)) {
      const after = { snapshot, carried: extended(carried, text, carried.type, credit) };
      if (!seemsOpen) run.found.splice(0, Infinity, { type: carried.type, start: 0, end: Infinity });
      return lineOf(run, outline.length, after);
    }
    credit -= carried.length;
  }
  const before = lastOf(carried, Infinity);
  const run = read(before);
  const length = before.length + text.length;
  const first = run.undecided
    .slice(-MOST_CARRIED)
    .find(({ index, isOpen }) => isOpen || length - index <= SHORT);
  if (!first) return lineOf(run, before.length, { snapshot: run.snapshot(), carried: undefined });
  const { type } = run.found[run.found.length - 1];
  const next =
    first.index === 0
      ? extended(carried, text, type, credit)
      : extended(undefined, detach((before + text).slice(first.index)), type, 0);
  return lineOf(run, before.length, { snapshot: first.snapshot, carried: next });
}

/** Whether two states carry the same text. Long ones are not compared, and count as different. */
export function carrySame({ carried: a }: LineState, { carried: b }: LineState): boolean {
  if (a === b || !a || !b) return a === b;
  return a.length === b.length && a.length <= SHORT && lastOf(a, SHORT) === lastOf(b, SHORT);
}

function extended(before: Carried | undefined, text: string, type: string, credit: number): Carried {
  const { length = 0, head = "" } = before ?? {};
  const fits = length + text.length <= HEAD;
  const longer = fits ? head + text : head || detach(text.slice(0, HEAD / 2) + text.slice(-HEAD / 2));
  return { text, before, length: length + text.length, head: longer, type, credit };
}

/** The last code units of what is carried. */
function lastOf(carried: Carried | undefined, count: number): string {
  const parts: string[] = [];
  for (let node = carried, left = count; node && left > 0; left -= node.text.length, node = node.before)
    parts.push(node.text.slice(-left));
  return parts.reverse().join("");
}

/** The spans of the line that starts at an index of their text. */
function spansIn(spans: readonly Span[], from: number, length: number): Span[] {
  // A byte-order mark lies before the first.
  const inside: Span[] = from === 0 && spans[0].start > 0 ? [{ type: "whitespace", start: 0, end: 1 }] : [];
  for (const { type, end } of spans) {
    const start = inside.at(-1)?.end ?? 0;
    if (end > from && start < length) inside.push({ type, start, end: Math.min(end - from, length) });
  }
  return inside;
}
