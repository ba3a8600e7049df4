// Modes whose lineups have all been made beforehand.

import { type Lineup, type Mode, previousType, type Run } from "@toks/core/machine";

/** `later` holds, by the index of a rule that may decline, the entry for the rules after it. */
export function lineup(
  entry: number,
  later: Readonly<Record<number, number>>,
  gates?: readonly number[],
  ungatedEntry?: number,
): Lineup {
  return { entry, entryAfter: ({ index }) => later[index], gates, ungatedEntry };
}

export function always<Value>(value: Value): () => Value {
  return () => value;
}

/** `lineups` has four for each class of previous token: outside the mode's brackets and inside, and the same in a word. */
export function byContext(
  classes: ReadonlyMap<string | undefined, number>,
  lineups: readonly Lineup[],
  isInWord?: (run: Run, start: number) => boolean,
): Mode["lineupAt"] {
  return (run, start, { frame }, asker) =>
    lineups[
      4 * (classes.get(previousType(run)) ?? 0) +
        (frame.closer === undefined ? 0 : 1) +
        (!asker && isInWord?.(run, start) ? 2 : 0)
    ];
}

/** The whitespace of a mode that names none. */
export const isSpace: Mode["whitespace"] = {
  has: (code) =>
    code < 0x80 ? code === 0x20 || (code >= 0x09 && code <= 0x0d) : /\s/.test(String.fromCodePoint(code)),
};

/** The whitespace of a mode that names these characters. */
export function oneOf(chars: string): Mode["whitespace"] {
  return new Set(Array.from(chars, (char) => char.codePointAt(0)));
}
