import { Nfa, type NfaNode } from "../compile/nfa.js";
import type { Purpose } from "../compile/step.js";
import type { Syntax } from "../syntax/tree.js";
import { FIRST_SPARSE_STATE } from "../tables/layout.js";
import { Columns } from "./columns.js";
import { type Explored, explore } from "./explore.js";
import type { PackedAsk, PackedAutomaton } from "./load.js";

/** The states that one pattern, or one lookahead, may have. */
export const PATTERN_STATES = 2_000;
/** The states of an automaton that merges patterns. */
const MERGED_STATES = 20_000;

/** A pattern within the NFA, and the numbers of the sets that it tests. */
interface Fragment {
  readonly entry: NfaNode;
  readonly sets: readonly number[];
}

/** Full tables, and those of their lookaheads. */
export interface Automaton extends Explored {
  /** For each ask: what must match ahead, or the columns that the character behind may have. */
  readonly tests: readonly (Automaton | number[])[];
}

/** Builds full automata, all with the same columns, for any choice of some patterns. */
export class Automata {
  readonly columns: Columns;
  /** What `pack` has been given, each after those that it asks. */
  readonly packed: PackedAutomaton[] = [];
  private readonly nfa = new Nfa();
  private readonly patterns: (Fragment | undefined)[];
  private readonly lookaheads: Fragment[] = [];
  private readonly built = new Map<string, Automaton | undefined>();
  private readonly numbers = new Map<Automaton, number>();

  /** A pattern's outcome is its index plus 1. One that is `undefined` only holds its place. */
  constructor(trees: readonly (Syntax | undefined)[], longest: boolean) {
    this.patterns = trees.map((tree, index) => tree && this.add(tree, index + 1, !longest));
    // A lookahead may add questions of its own, which this loop then meets.
    for (const [number, question] of this.nfa.questions.entries()) {
      if (question.direction === "ahead") this.lookaheads[number] = this.add(question.body, 1, true);
    }
    this.columns = new Columns(this.nfa.sets);
  }

  /** One automaton for these patterns, unless it would be too large. */
  merge(indexes: readonly number[]): Automaton | undefined {
    const fragments = indexes.map((index) => this.patterns[index] as Fragment);
    return this.build(`${indexes}`, fragments, "regex", true);
  }

  /** The automaton's number in `packed`. */
  pack(automaton: Automaton): number {
    let number = this.numbers.get(automaton);
    if (number !== undefined) return number;
    const asks = automaton.tests.map((test, at): PackedAsk => {
      const { yes, no } = automaton.asks[at];
      return [Array.isArray(test) ? test : this.pack(test), yes, no];
    });
    number = this.packed.push({ cells: automaton.cells, passed: automaton.passed, asks }) - 1;
    this.numbers.set(automaton, number);
    return number;
  }

  private add(tree: Syntax, outcome: number, cutsAll: boolean): Fragment {
    const { nfa } = this;
    const first = nfa.nodes.length;
    nfa.beginGroup();
    const entry = nfa.pattern(tree, outcome, cutsAll);
    const sets = nfa.nodes.slice(first).flatMap(({ op, value }) => {
      if (op !== "ask") return op === "char" || op === "peek" ? [value] : [];
      const question = nfa.questions[value];
      return question.direction === "behind" ? [question.set] : (question.first ?? []);
    });
    return { entry, sets };
  }

  /** `atStart`: it runs from where the whole match starts, and so has nothing behind it. */
  private build(
    key: string,
    fragments: Fragment[],
    purpose: Purpose,
    atStart: boolean,
  ): Automaton | undefined {
    if (this.built.has(key)) return this.built.get(key);
    const { nfa, columns } = this;
    const { width } = columns;
    const answers = new Map<number, boolean>();
    for (const [number, { direction }] of nfa.questions.entries()) {
      if (atStart && direction === "behind") answers.set(number, false);
    }
    const start = { threads: fragments.map(({ entry }) => entry), answers, initial: true };
    const groups = columns.groupedBy([...new Set(fragments.flatMap(({ sets }) => sets))]);
    const budget = Math.min(
      fragments.length > 1 ? MERGED_STATES : PATTERN_STATES,
      FIRST_SPARSE_STATE / width - 3,
    );
    const explored = explore({ nfa, start, purpose, groups, width }, budget);
    const tests = explored?.asks.map(({ question, initial }) => this.test(question, atStart && initial));
    const automaton =
      explored && tests?.every((test) => test !== undefined) ? { ...explored, tests } : undefined;
    this.built.set(key, automaton);
    return automaton;
  }

  private test(number: number, atStart: boolean): Automaton | number[] | undefined {
    const question = this.nfa.questions[number];
    if (question.direction === "behind") return this.columns.within(question.set);
    return this.build(`ahead ${number} ${atStart}`, [this.lookaheads[number]], "lookahead", atStart);
  }
}
