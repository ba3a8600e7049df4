import type { Nfa, NfaNode } from "../compile/nfa.js";
import type { Purpose } from "../compile/step.js";
import { FIRST_SPARSE_STATE } from "../tables/layout.js";
import { Columns } from "./columns.js";
import { type Explored, explore } from "./explore.js";
import { packGrid } from "./grid.js";
import { minimize } from "./minimize.js";
import type { PackedAsk, PackedAutomaton, PackedTables, PackedTest } from "./unpack.js";

/** The states that one pattern, or one lookahead, may have. */
export const PATTERN_STATES = 2_000;

/** Full tables, and those of their lookaheads. */
export interface Automaton extends Explored {
  readonly entries: number;
  /** For each ask: what must match ahead, or behind. */
  readonly tests: readonly (Automaton | PackedTest)[];
}

/** What an automaton is for. */
export interface Order {
  readonly purpose: Purpose;
  /** How many it may have. */
  readonly states: number;
  /** It sees nothing behind the place where it starts. Its lookbehinds must be of one character. */
  readonly blindBehind: boolean;
}

/** Builds full automata, all with the same columns, from parts of one NFA. Every generated lexer's tables come from it. */
export class Automata {
  readonly columns: Columns;
  /** What `pack` has been given, each after those that it asks. */
  private readonly packed: PackedAutomaton[] = [];
  private readonly lookaheads: NfaNode[] = [];
  private readonly built = new Map<string, Automaton | undefined>();
  private readonly numbers = new Map<Automaton | string, number>();

  /** It adds the lookaheads to the NFA, which must be finished otherwise. */
  constructor(private readonly nfa: Nfa) {
    // A lookahead may add questions of its own, which this loop then meets.
    for (const [number, question] of nfa.questions.entries()) {
      nfa.beginGroup();
      if (question.direction === "ahead") this.lookaheads[number] = nfa.pattern(question.body, 1, true);
    }
    this.columns = new Columns(nfa.sets);
  }

  /** One automaton, unless it would be too large. Each entry tries its nodes in order, and no two are the same. */
  build(entries: readonly (readonly NfaNode[])[], order: Order): Automaton | undefined {
    const { purpose, states, blindBehind } = order;
    const key = `${blindBehind} ${entries.map((nodes) => nodes.map(({ id }) => id)).join(" ")}`;
    if (this.built.has(key)) return this.built.get(key);
    const { nfa, columns } = this;
    const { width } = columns;
    const answers = new Map<number, boolean>();
    for (const [number, { direction }] of nfa.questions.entries()) {
      if (blindBehind && direction === "behind") answers.set(number, false);
    }
    const starts = entries.map((threads) => ({ threads, answers, initial: true }));
    const groups = columns.groupedBy(this.setsFrom(entries.flat()));
    const budget = Math.min(states, FIRST_SPARSE_STATE / width - 3);
    const explored = explore({ nfa, starts, purpose, groups, width }, budget);
    const tests = explored?.asks.map(({ question, initial }) => this.test(question, blindBehind && initial));
    const automaton =
      explored && tests?.every((test) => test !== undefined)
        ? { ...explored, entries: entries.length, tests }
        : undefined;
    this.built.set(key, automaton);
    return automaton;
  }

  /** The automaton's number in `tables()`. Equal ones have the same. */
  pack(automaton: Automaton): number {
    const known = this.numbers.get(automaton);
    if (known !== undefined) return known;
    const { width } = this.columns;
    const tests = automaton.tests.map(
      (test): PackedTest =>
        "targets" in test ? { [test.asks.length > 0 ? "asking" : "ahead"]: this.pack(test) } : test,
    );
    // Two rules may put the same question, which from here on is known by the first test that is like its own.
    const keys = tests.map((test) => JSON.stringify(test));
    const alike = automaton.asks.map((ask, at) => ({ ...ask, question: keys.indexOf(keys[at]) }));
    const { targets, outcomes, asks } = minimize({ ...automaton, asks: alike }, width, automaton.entries);
    const raised = targets.map((target) => target + asks.length);
    const packed: PackedAutomaton = [
      packGrid(raised, width),
      packGrid(outcomes, width),
      asks.map(({ question, yes, no }): PackedAsk => [tests[question], yes, no]),
    ];
    const key = JSON.stringify(packed);
    const number = this.numbers.get(key) ?? this.packed.push(packed) - 1;
    this.numbers.set(automaton, number).set(key, number);
    return number;
  }

  /** All that has been packed. */
  tables(): PackedTables {
    return [this.columns.pack(), this.packed];
  }

  /** The numbers of the sets that a match from these nodes may test. */
  private setsFrom(entries: readonly NfaNode[]): number[] {
    const nodes = new Set(entries);
    for (const { next, branches } of nodes) for (const node of next ? [next] : branches) nodes.add(node);
    const sets = [...nodes].flatMap(({ op, value }) => {
      if (op !== "ask") return op === "char" || op === "peek" ? [value] : [];
      const question = this.nfa.questions[value];
      if (question.direction === "far-behind") return [];
      return question.direction === "behind" ? [question.set] : (question.first ?? []);
    });
    return [...new Set(sets)];
  }

  private test(number: number, blindBehind: boolean): Automaton | PackedTest | undefined {
    const question = this.nfa.questions[number];
    if (question.direction === "far-behind") return { far: [question.regex.source, question.regex.flags] };
    if (question.direction === "behind") return { behind: this.columns.within(question.set) };
    return this.build([[this.lookaheads[number]]], {
      purpose: "lookahead",
      states: PATTERN_STATES,
      blindBehind,
    });
  }
}
