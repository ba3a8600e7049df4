import type { Dfa } from "../compile/dfa.js";
import type { NfaNode } from "../compile/nfa.js";
import type { Fallback, ModeOptions } from "../options.js";
import { Whitespace } from "../text/whitespace.js";
import type { Rule } from "./rule.js";

/** In `Mode.blanks`: whitespace at which no rule can start, and whitespace at which one might. */
export const BLANK = 1;
export const CONTESTED = 2;

/** A rule, the node by which it takes part in its mode, and whether that node is only a gate. */
export interface Member {
  readonly rule: Rule;
  readonly node: NfaNode;
  readonly gated: boolean;
}

/** A compiled mode. */
export class Mode {
  readonly rules: readonly Rule[];
  /** The rules that are tried on their own. */
  readonly gated: readonly Rule[];
  readonly whitespace: Whitespace;
  readonly fallback: Fallback;
  /** Whether the input may end inside the mode. */
  readonly acceptsEnd: boolean;
  /** By ASCII code: `BLANK`, `CONTESTED`, or 0 for other characters. */
  readonly blanks = new Uint8Array(128);
  /** The automaton's entry for the whole mode. */
  readonly entry: number;
  /** Under `match: "longest"`, the entry for the rules that are not gated. */
  readonly ungatedEntry: number;
  private readonly laterEntries: number[] = [];

  constructor(
    readonly name: string,
    options: ModeOptions,
    private readonly members: readonly Member[],
    private readonly dfa: Dfa,
    longest: boolean,
  ) {
    this.rules = members.map(({ rule }) => rule);
    this.whitespace = new Whitespace(options.whitespace);
    this.fallback = options.fallback ?? "words";
    this.acceptsEnd = options.unclosed === "accept";
    const gates = members.filter(({ gated }) => gated);
    const ungated = members.filter(({ gated }) => !gated).sort((a, b) => byPriority(a.rule, b.rule));
    this.gated = gates.map(({ rule }) => rule);
    this.ungatedEntry = this.addEntry(ungated);
    this.entry = this.addEntry(longest ? [...gates, ...ungated] : members);
    const firstSets = this.rules.flatMap((rule) => rule.firstSets());
    for (let code = 0; code < this.blanks.length; code++) {
      if (this.whitespace.has(code))
        this.blanks[code] = firstSets.some((set) => set.has(code)) ? CONTESTED : BLANK;
    }
  }

  /** The entry for the rules after this one, which has declined. */
  entryAfter({ index }: Rule): number {
    this.laterEntries[index] ??= this.addEntry(this.members.slice(index + 1));
    return this.laterEntries[index];
  }

  private addEntry(members: readonly Member[]): number {
    return this.dfa.addEntry(members.map(({ node }) => node));
  }
}

/** Orders rules by which wins a tie under `match: "longest"`. */
export function byPriority(a: Rule, b: Rule): number {
  return (b.options.priority ?? 0) - (a.options.priority ?? 0) || a.index - b.index;
}
