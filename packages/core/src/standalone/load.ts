import type { Matcher, MatcherParts, Subject } from "../match/matcher.js";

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

/** An ask edge. Its test is the number of an automaton, or the columns that the character behind may have. */
export type PackedAsk = readonly [test: number | readonly number[], yes: number, no: number];

/** Full tables that start at row 1. `next` and `outcomes` are runs: a count, a value, a count, a value. */
export interface PackedAutomaton {
  readonly next: readonly number[];
  readonly outcomes: readonly number[];
  readonly asks: readonly PackedAsk[];
}

/** A stretch of a list: the number of an automaton, or one regex for the native engine. */
export type Part = number | readonly [index: number, source: string, flags: string];

/** Everything that was compiled, as JSON. An automaton asks only those before it. */
export interface Packed {
  readonly longest: boolean;
  readonly width: number;
  /** The column of every code unit, as runs. */
  readonly classes: readonly number[];
  readonly automata: readonly PackedAutomaton[];
  readonly lists: readonly (readonly Part[])[];
}

/** The text of this function goes into standalone modules, so it may use nothing outside itself but globals. */
export function load({ Matcher, STARVED }: MatcherParts, packed: Packed): StandaloneMatcher {
  function unpack<Cells extends Int32Array | Uint16Array>(
    runs: readonly number[],
    Type: new (length: number) => Cells,
  ): Cells {
    const cells = new Type(runs.reduce((sum, count, at) => (at % 2 ? sum : sum + count), 0));
    for (let at = 0, start = 0; at < runs.length; start += runs[at], at += 2) {
      cells.fill(runs[at + 1], start, start + runs[at]);
    }
    return cells;
  }

  function neverNeeded(): never {
    throw new Error("The tables are damaged. Generate this module again.");
  }

  const { longest, width } = packed;
  const classes = unpack(packed.classes, Uint16Array);
  const start = (): number => width;
  const behind = (columns: readonly number[]) => (text: string, index: number) =>
    columns.includes(classes[text.charCodeAt(index - 1)]);
  const matchers: Matcher[] = [];
  for (const automaton of packed.automata) {
    const next = unpack(automaton.next, Int32Array);
    const outcomes = unpack(automaton.outcomes, Uint16Array);
    const asks = automaton.asks.map(([test, yes, no]) => {
      return { lookaround: typeof test === "number" ? matchers[test] : behind(test), yes, no };
    });
    const lazy = { generation: 0, classify: neverNeeded, fill: neverNeeded };
    matchers.push(new Matcher({ next, outcomes, classes, asks, start, ...lazy }));
  }

  function native(index: number, regex: RegExp): Pick<Matcher, "match" | "end"> {
    const part = {
      end: 0,
      match(_entry: number, subject: Subject, from: number): number {
        if (!subject.complete) return STARVED;
        regex.lastIndex = 0;
        if (!regex.test(subject.text.slice(from))) return 0;
        part.end = from + regex.lastIndex;
        return index + 1;
      },
    };
    return part;
  }

  const lists = packed.lists.map((parts) =>
    parts.map((part) =>
      typeof part === "number" ? matchers[part] : native(part[0], RegExp(part[1], part[2])),
    ),
  );
  const standalone = {
    end: 0,
    match(list: number, subject: Omit<Subject, "memos">, from: number): number {
      const parts = lists[list];
      let best = 0;
      for (let at = 0; at < parts.length && (longest || best === 0); at++) {
        const outcome = parts[at].match(0, subject as Subject, from);
        if (outcome === STARVED) return -2;
        if (outcome === 0 || (best > 0 && parts[at].end <= standalone.end)) continue;
        best = outcome;
        standalone.end = parts[at].end;
      }
      return best - 1;
    },
  };
  return standalone;
}
