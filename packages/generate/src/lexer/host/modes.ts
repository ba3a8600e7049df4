// Modes whose lineups have all been made beforehand.

import { type Lineup, type Mode, previousType, type Run } from "@toks/core/machine";

/** `later` holds, by the index of a rule that may decline, the entry for the rules after it. */
export function lineup(
  entry: number,
  later: Readonly<Record<number, number>> = {},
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

export const BLANK = 2;
const NOT_BLANK = 1;

export interface KnownWhitespace {
  /** By ASCII code, the answer of `has` once it has been asked. */
  readonly known: Uint8Array;
  has(code: number): boolean;
}

/** The whitespace of a mode: the characters that a regex matches. */
export function whitespaceOf(regex: RegExp): KnownWhitespace {
  const known = new Uint8Array(0x80);
  const has = (code: number): boolean => {
    const answer = known[code] || (regex.test(String.fromCodePoint(code)) ? BLANK : NOT_BLANK);
    known[code] = answer;
    return answer === BLANK;
  };
  return { known, has };
}

/** Room for a mode's `entriesAfter`. Equal calls are written once, so its name keeps that of each mode apart. */
export function entriesAfter(outcomes: number, _name: string): Int32Array[] {
  return [new Int32Array(outcomes), new Int32Array(outcomes)];
}
