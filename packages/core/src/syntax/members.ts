import type { RegexText } from "../contract/regex.js";
import { rangeText } from "../text/range-text.js";

/** Code points from `first` to `last`. */
export type CodeRange = readonly [first: number, last: number];

const texts = new Map<number, string>();

/**
 * The runs of a range that one atom of a regex accepts, in order. Two may touch. The range must not hold both kinds of
 * surrogate, which would pair up.
 */
export function membersIn([first, last]: CodeRange, { source, flags }: RegexText): CodeRange[] {
  const text = textOf(first, last);
  const codeAt = (index: number): number => {
    const beyond = first + index - 0x10000;
    return beyond < 0 ? first + index : 0x10000 + beyond / 2;
  };
  // Without a bound, a long run overflows the engine's stack.
  const runs = text.matchAll(new RegExp(`(?:${source}){1,4096}`, `${flags}g`));
  return Array.from(runs, ({ index, 0: run }) => [codeAt(index), codeAt(index + run.length) - 1]);
}

function textOf(first: number, last: number): string {
  const key = first * 0x200000 + last;
  const text = texts.get(key) ?? rangeText(first, last);
  texts.set(key, text);
  return text;
}
