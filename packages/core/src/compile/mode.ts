// The automaton's entries for the rules of a mode. A parser that is code, a guarded rule or a rule with lone cases
// keeps its place in the order by a pattern of one character: its first. When that wins, the parser is called or the
// cases are tried. If the rule declines, matching goes on from an entry that holds only the later rules.
//
// What may not follow a whole word is a lookahead in its pattern. To test its left side, the loop uses a lineup without
// the rules for whole words while it is inside a word of a default token.

import { byPriority } from "../machine/longest.js";
import type { Lineup as MachineLineup, Mode as MachineMode, Rank, Run } from "../machine/machine.js";
import { isInWord, previousType } from "../machine/place.js";
import type { RunState } from "../machine/state.js";
import type { Action, ModeProgram, Rule } from "../program/program.js";
import { rulesInPlay } from "../program/queries.js";
import type { Whitespace } from "../text/whitespace.js";
import type { FusedLayout } from "./fuse/layout.js";
import type { StandIns } from "./fuse/stand-ins.js";
import { loneTables } from "./lone.js";
import type { MergedRules } from "./merge-rules.js";
import type { NfaNode } from "./nfa.js";

/** Types that `after` and `notAfter` treat alike are one class. Class 0 holds those that they never name. */
export interface TypeClasses {
  /** The class of a previous token of this type. The start of the input is in class 0. */
  classOf(type: string | undefined): number;
  /** By class, one of its types. */
  readonly examples: readonly string[];
}

/** A mode whose lineups are made as they are needed. */
export class Mode implements MachineMode {
  readonly fallback: ModeProgram["fallback"];
  readonly forbidden: ReadonlySet<string> | undefined;
  readonly brackets: MachineMode["brackets"];
  readonly joined: boolean;
  readonly cut: MachineMode["cut"];
  readonly defersNextLine: boolean;
  readonly acceptsEnd: boolean;
  readonly unclosedReason: string | undefined;
  readonly continued: string | undefined;
  readonly declines: boolean;
  /** Whether any rule is left out inside a word of a default token. */
  readonly hasWholeWords: boolean;
  /** Whether any rule can match no text, and so has a turn at the end of the input. */
  readonly matchesEmpty: boolean;
  /** Whether any rule leaves it. */
  readonly leaves: boolean;
  private readonly lineups: Lineup[] = [];

  constructor(
    readonly program: ModeProgram,
    readonly whitespace: Whitespace,
    readonly defaultAction: Action,
    private readonly merged: MergedRules,
    private readonly classes: TypeClasses,
  ) {
    const { forbidden, brackets, cut } = program;
    this.fallback = program.fallback;
    this.forbidden = forbidden ? new Set(forbidden) : undefined;
    this.brackets = brackets.length > 0 ? brackets : undefined;
    this.joined = program.joined;
    this.cut = cut && loneTables(cut);
    this.defersNextLine = program.defersNextLine;
    this.acceptsEnd = program.acceptsEnd;
    this.unclosedReason = program.unclosedReason;
    this.continued = program.continued;
    this.declines = program.declines;
    this.hasWholeWords = program.rules.some(({ startsWord }) => startsWord);
    this.matchesEmpty = program.rules.some(({ empty }) => empty);
    this.leaves = program.rules.some(
      ({ move, cases }) => move?.leave || cases.some(({ change }) => change.move?.leave),
    );
  }

  lineupAt(run: Run, start: number, { frame }: RunState, asker?: Rank): Lineup {
    const { classes } = this;
    const previousClass = classes.examples.length > 1 ? classes.classOf(previousType(run)) : 0;
    return this.lineup(
      previousClass,
      frame.closer !== undefined,
      this.hasWholeWords && !asker && isInWord(run, start),
    );
  }

  /** The rules that are tried after a token of this class, inside or outside the mode's brackets and a word. */
  lineup(previousClass: number, inBrackets: boolean, inWord = false): Lineup {
    const index = previousClass * 4 + (inBrackets ? 1 : 0) + (inWord ? 2 : 0);
    this.lineups[index] ??= this.lineUp(this.classes.examples[previousClass], inBrackets, inWord);
    return this.lineups[index];
  }

  private lineUp(previous: string, inBrackets: boolean, inWord: boolean): Lineup {
    const { ordinary, lastResorts } = rulesInPlay(this.program, previous, inBrackets, inWord);
    return new Lineup(ordinary, lastResorts, this.program.longest, this.merged);
  }
}

/** The rules that compete at a place, and the automaton's entries for them. */
export class Lineup implements MachineLineup {
  readonly gates: readonly number[] | undefined;
  /** The entry for all the rules. */
  readonly entry: number;
  /** Under `match: "longest"`, the entry for the rules that are not gated. */
  readonly ungatedEntry: number;
  private readonly laterEntries: number[] = [];

  constructor(
    private readonly rules: readonly Rule[],
    private readonly lastResorts: readonly Rule[],
    private readonly longest: boolean,
    private readonly merged: MergedRules,
  ) {
    const [gated, ungated] = this.inOrder(hasGate);
    this.gates = longest && gated.length > 0 ? gated.map(({ gate }) => gate as number) : undefined;
    this.ungatedEntry = this.addEntry(ungated);
    this.entry = this.addEntry(longest ? [...gated, ...ungated] : [...rules, ...lastResorts]);
  }

  /** The entry for all the rules in the fused tables, where nodes stand in for some. */
  fusedEntry(nodes: StandIns["nodes"], layout: FusedLayout | undefined): number {
    const { rules, lastResorts, longest } = this;
    const { dfa, members } = this.merged;
    if (!layout && nodes.size === 0) return this.entry;
    // A tie with a last resort is not settled by the order of an entry.
    const standInOf = (rule: Rule): NfaNode | undefined =>
      hasGate(rule) && lastResorts.length > 0 ? undefined : nodes.get(rule);
    const all = longest
      ? this.inOrder((rule) => hasGate(rule) && !standInOf(rule)).flat()
      : [...rules, ...lastResorts];
    return dfa.addEntry(
      all.map((rule) => (rule === layout?.rule ? layout.node : (standInOf(rule) ?? members[rule.id]))),
    );
  }

  /** The entry for the rules after this one, which has declined. */
  entryAfter(rule: Rank): number {
    const known = this.laterEntries[rule.index];
    if (known !== undefined) return known;
    const { rules, lastResorts } = this;
    const isLater = ({ index }: Rule): boolean => index > rule.index;
    const later = lastResorts.some(({ index }) => index === rule.index)
      ? lastResorts.filter(isLater)
      : [...rules.filter(isLater), ...lastResorts];
    this.laterEntries[rule.index] = this.addEntry(later);
    return this.laterEntries[rule.index];
  }

  /** The rules that are tried on their own, and the others by which of them wins a tie. */
  private inOrder(isAlone: (rule: Rule) => boolean): [Rule[], Rule[]] {
    const { rules, lastResorts } = this;
    const competes = (rule: Rule): boolean => !isAlone(rule);
    return [
      [...rules, ...lastResorts].filter(isAlone),
      [...rules.filter(competes).sort(byPriority), ...lastResorts.filter(competes)],
    ];
  }

  private addEntry(rules: readonly Rule[]): number {
    const { dfa, members } = this.merged;
    return dfa.addEntry(rules.map(({ id }) => members[id]));
  }
}

function hasGate({ gate }: Rule): boolean {
  return gate !== undefined;
}
