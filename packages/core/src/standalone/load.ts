// The build turns this module, with what it imports, into the text that standalone matchers are made of.

import { match, STARVED, type Subject } from "../kernel/matcher.js";
import type { Extent } from "../kernel/memo.js";
import { NO_OUTCOME } from "../tables/layout.js";
import { type PackedTables, unpack } from "./unpack.js";

/** What the source from {@link compileStandalone} evaluates to. */
export interface StandaloneMatcher {
  /** Where the last match ends. */
  readonly end: number;
  /**
   * The index of the regex that wins in list number `list` at `from`; -1 if none matches; -2 if `complete` is
   * false and the answer may depend on text that follows. The matcher keeps notes on `subject`: pass the same
   * object for the same text, and any number of calls takes linear time.
   */
  match(list: number, subject: { readonly text: string; readonly complete: boolean }, from: number): number;
}

/** A stretch of a list: the number of an automaton, or one regex for the native engine. */
export type Part = number | readonly [index: number, source: string, flags: string];

/** Everything that was compiled, as JSON. */
export interface Packed {
  readonly longest: boolean;
  readonly tables: PackedTables;
  readonly lists: readonly (readonly Part[])[];
}

/** One part of a list at work: it gives an outcome, and puts the end of the match in `found`. */
type PartMatcher = (subject: Subject, from: number, found: Extent) => number;

/** The matcher of what `compileStandalone` packed. */
export function load(packed: Packed): StandaloneMatcher {
  const automata = unpack(packed.tables);
  const lists = packed.lists.map((parts) =>
    parts.map((part): PartMatcher => {
      if (typeof part !== "number") return nativeMatcher(part[0], RegExp(part[1], part[2]));
      return (subject, from, found) => match(automata[part], 0, subject, from, found);
    }),
  );
  const found = { end: 0 };
  const standalone = {
    end: 0,
    match(list: number, subject: Subject, from: number): number {
      const parts = lists[list];
      let best = NO_OUTCOME;
      for (let at = 0; at < parts.length && (packed.longest || best === NO_OUTCOME); at++) {
        const outcome = parts[at](subject, from, found);
        if (outcome === STARVED) return -2;
        if (outcome === NO_OUTCOME || (best !== NO_OUTCOME && found.end <= standalone.end)) continue;
        best = outcome;
        standalone.end = found.end;
      }
      return best - 1;
    },
  };
  return standalone;
}

function nativeMatcher(index: number, regex: RegExp): PartMatcher {
  return ({ text, complete }, from, found) => {
    if (!complete) return STARVED;
    regex.lastIndex = 0;
    if (!regex.test(text.slice(from))) return NO_OUTCOME;
    found.end = from + regex.lastIndex;
    return index + 1;
  };
}
