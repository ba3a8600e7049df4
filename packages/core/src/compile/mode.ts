import type { ModeProgram, Rule } from "../program/program.js";
import { rulesInPlay } from "../program/rules-in-play.js";
import type { Whitespace } from "../text/whitespace.js";
import type { MergedRules } from "./merge-rules.js";

/** A compiled mode. */
export class Mode {
  readonly forbidden: ReadonlySet<string>;
  /** Whether any rule is left out inside a word of a default token. */
  readonly hasWholeWords: boolean;
  private readonly lineups: Lineup[] = [];

  /** @param precedents By class of previous token, one type of that class. */
  constructor(
    readonly program: ModeProgram,
    readonly whitespace: Whitespace,
    private readonly merged: MergedRules,
    private readonly precedents: readonly string[],
  ) {
    this.forbidden = new Set(program.forbidden);
    this.hasWholeWords = program.rules.some(({ startsWord }) => startsWord);
  }

  /** The rules that are tried after a token of this class, inside or outside the mode's brackets and a word. */
  lineup(previousClass: number, inBrackets: boolean, inWord = false): Lineup {
    const index = previousClass * 4 + (inBrackets ? 1 : 0) + (inWord ? 2 : 0);
    this.lineups[index] ??= this.lineUp(this.precedents[previousClass], inBrackets, inWord);
    return this.lineups[index];
  }

  private lineUp(previous: string, inBrackets: boolean, inWord: boolean): Lineup {
    const { ordinary, lastResorts } = rulesInPlay(this.program, previous, inBrackets, inWord);
    return new Lineup(ordinary, lastResorts, this.program.longest, this.merged);
  }
}

/** The rules that compete at a place, and the automaton's entries for them. */
export class Lineup {
  /** The rules that are tried on their own. */
  readonly gated: readonly Rule[];
  /** The rules that are tried at the end of the input. */
  readonly empties: readonly Rule[];
  /** The entry for all the rules. */
  readonly entry: number;
  /** Under `match: "longest"`, the entry for the rules that are not gated. */
  readonly ungatedEntry: number;
  private readonly laterEntries: number[] = [];

  constructor(
    private readonly rules: readonly Rule[],
    private readonly lastResorts: readonly Rule[],
    readonly longest: boolean,
    private readonly merged: MergedRules,
  ) {
    const isUngated = ({ gate }: Rule): boolean => gate === undefined;
    const all = [...rules, ...lastResorts];
    const ungated = [...rules.filter(isUngated).sort(byPriority), ...lastResorts.filter(isUngated)];
    this.gated = all.filter((rule) => !isUngated(rule));
    this.empties = all.filter(({ empty }) => empty);
    if (longest) this.empties = [...this.empties].sort((a, b) => +b.first - +a.first || byPriority(a, b));
    this.ungatedEntry = this.addEntry(ungated);
    this.entry = this.addEntry(longest ? [...this.gated, ...ungated] : all);
  }

  /** The entry for the rules after this one, which has declined. */
  entryAfter(rule: Rule): number {
    const known = this.laterEntries[rule.index];
    if (known !== undefined) return known;
    const { rules, lastResorts } = this;
    const isLater = ({ index }: Rule): boolean => index > rule.index;
    const later = lastResorts.includes(rule)
      ? lastResorts.filter(isLater)
      : [...rules.filter(isLater), ...lastResorts];
    this.laterEntries[rule.index] = this.addEntry(later);
    return this.laterEntries[rule.index];
  }

  private addEntry(rules: readonly Rule[]): number {
    const { dfa, members } = this.merged;
    return dfa.addEntry(rules.map(({ id }) => members[id]));
  }
}

/** Orders rules by which wins a tie under `match: "longest"`. */
export function byPriority(a: Rule, b: Rule): number {
  return (b.priority ?? 0) - (a.priority ?? 0) || a.index - b.index;
}
