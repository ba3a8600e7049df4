import type { TextEdit } from "toks/editor";

/** Equal stretches are compared this many code units at a time, which is far faster than one by one. */
const BLOCK = 4096;

/** The shortest single edit that makes one text of another. */
export function difference(before: string, after: string): Required<TextEdit> {
  const shorter = Math.min(before.length, after.length);
  const from = sharedLength(shorter, (start, end) => before.slice(start, end) === after.slice(start, end));
  const fromEnd = (text: string, start: number, end: number) =>
    text.slice(text.length - end, text.length - start);
  const tail = sharedLength(
    shorter - from,
    (start, end) => fromEnd(before, start, end) === fromEnd(after, start, end),
  );
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

/** The text after an edit. */
export function applied(text: string, { from, to, insert = "" }: TextEdit): string {
  return text.slice(0, from) + insert + text.slice(to);
}

function sharedLength(most: number, agree: (start: number, end: number) => boolean): number {
  let length = 0;
  for (const step of [BLOCK, 1]) while (length + step <= most && agree(length, length + step)) length += step;
  return length;
}
