// Lazy tables. The first million cells are rows. Later ones go in a hash table, since a large vocabulary uses few cells
// of each state.

import { type CharSet, contains } from "../syntax/char-set.js";
import type { Syntax } from "../syntax/tree.js";
import {
  type AskEdge,
  askCell,
  EMPTY,
  FIRST_SPARSE_STATE,
  farBehind,
  type Lookaround,
  MORE_COLUMN,
  NO_OUTCOME,
  slotOf,
  stopCell,
  type Tables,
} from "../tables/layout.js";
import { SparseSlots } from "../tables/sparse-slots.js";
import { enlarged } from "../text/enlarged.js";
import { codePointBefore, isLead, isTrail } from "../text/unicode.js";
import { Alphabet } from "./alphabet.js";
import { Nfa, type NfaNode } from "./nfa.js";
import { NO_ANSWERS, type Purpose, stateKey, step, type ThreadList } from "./step.js";

/** States get a row while the tables have fewer cells than this. */
const DENSE_CELLS = 1 << 20;
const MAX_WIDTH = 256;
/** What a state costs besides its threads, in the units of the budget: about four bytes each. */
const STATE_COST = 16;
const SPARSE_CELL_COST = 4;
/**
 * When the tables have cost this much they start afresh, so no pattern can exhaust memory. A list of words has a
 * state for each letter, and the share for each node of the NFA leaves room for all of those.
 */
export const BUDGET = 1 << 22;
const BUDGET_PER_NODE = 48;

/**
 * DFA tables that fill in as the input needs them. Building every state up front would take time that grows
 * exponentially for some patterns, and most states are never visited.
 */
export class Dfa implements Tables {
  cells: Int32Array = new Int32Array(0);
  passed: Uint16Array = new Uint16Array(0);
  readonly width: number;
  columns: Uint16Array = new Uint16Array(128);
  asks: AskEdge[] = [];
  generation = 0;
  /** By entry, the nodes that it tries. */
  readonly entries: (readonly NfaNode[])[] = [];
  private readonly alphabet: Alphabet;
  private readonly lookarounds: Lookaround[] = [];
  private readonly starts: number[] = [];
  private readonly threadsByState = new Map<number, ThreadList>();
  private readonly statesByKey = new Map<string, number>();
  private sparse: SparseSlots | undefined;
  private usedSlots: number;
  private cost = 0;

  /** The NFA must be finished. */
  constructor(
    readonly nfa: Nfa,
    private readonly purpose: Purpose,
  ) {
    this.alphabet = new Alphabet(nfa.sets);
    this.width = Math.min(nfa.sets.length + 8, MAX_WIDTH);
    this.usedSlots = this.width;
  }

  /** Registers a way in that tries these nodes in order, and gives its number. */
  addEntry(nodes: readonly NfaNode[]): number {
    this.starts.push(0);
    return this.entries.push(nodes) - 1;
  }

  start(entry: number): number {
    return this.starts[entry] || this.addStart(entry);
  }

  classify(text: string, index: number): number {
    const column = this.alphabet.classify(text, index);
    const unit = text.charCodeAt(index);
    if (column >= this.width || isLead(unit) || isTrail(unit)) return column;
    if (unit >= this.columns.length) this.columns = enlarged(this.columns, new Uint16Array(0x10000));
    this.columns[unit] = column;
    return column;
  }

  /** The column of a code unit that is no surrogate. */
  columnOf(unit: number): number {
    return this.alphabet.classify(String.fromCharCode(unit), 0);
  }

  /** Whether the characters of a column are in the set with this number. */
  isIn(column: number, set: number): boolean {
    return this.alphabet.classes[column].members.has(set);
  }

  sparseSlot(state: number, column: number): number {
    this.sparse ??= new SparseSlots();
    const slot = this.sparse.slotOf(state, column, this.usedSlots);
    if (slot === this.usedSlots) {
      this.takeSlots(1);
      this.cost += SPARSE_CELL_COST;
    }
    return slot;
  }

  fill(state: number, column: number): number {
    if (this.filledSlot(state, column) !== undefined) return state;
    const threads = this.threadsOf(state);
    this.restart();
    return this.stateOf(threads);
  }

  /** The slot of a cell, which is worked out if need be. There is none if the tables are full. It renumbers nothing. */
  filledSlot(state: number, column: number): number | undefined {
    const slot = slotOf(this, state, column);
    if (this.cells[slot] !== EMPTY) return slot;
    if (this.cost > BUDGET + BUDGET_PER_NODE * this.nfa.nodes.length) return undefined;
    const from = this.threadsOf(state);
    const char = column === MORE_COLUMN ? undefined : this.alphabet.classes[column];
    const result = step(this.nfa, from, char, this.purpose);
    let cell = state;
    if (result.does === "ask") cell = askCell(this.addAsk(from, result.question));
    else if (result.does === "move")
      cell = result.next ? this.stateOf(result.next) : stopCell(result.outcome);
    this.cells[slot] = cell;
    this.passed[slot] = result.does === "move" ? result.outcome : NO_OUTCOME;
    return slot;
  }

  /** The sets on which a cell depends. Any character that is in just the same of these has the same cell. */
  setsBehindCell(state: number, column: number): Set<CharSet> {
    const tested = new Set<CharSet>();
    const { members, lead } = this.alphabet.classes[column];
    const has = (number: number): boolean => {
      tested.add(this.nfa.sets[number]);
      return members.has(number);
    };
    step(this.nfa, this.threadsOf(state), { members: { has }, lead }, this.purpose);
    return tested;
  }

  /** The NFA's nodes that are alive in a state. */
  nodesOf(state: number): readonly NfaNode[] {
    return this.threadsOf(state).threads;
  }

  private threadsOf(state: number): ThreadList {
    return this.threadsByState.get(state) as ThreadList;
  }

  private addStart(entry: number): number {
    this.starts[entry] = this.stateOf({ threads: this.entries[entry], answers: NO_ANSWERS, initial: true });
    return this.starts[entry];
  }

  private addAsk(from: ThreadList, question: number): number {
    const given = (answer: boolean): number =>
      this.stateOf({ ...from, answers: new Map(from.answers).set(question, answer) });
    this.lookarounds[question] ??= this.lookaround(question);
    const isFarBehind = this.nfa.questions[question].direction === "far-behind";
    return (
      this.asks.push({
        lookaround: this.lookarounds[question],
        isFarBehind,
        yes: given(true),
        no: given(false),
      }) - 1
    );
  }

  private lookaround(number: number): Lookaround {
    const question = this.nfa.questions[number];
    if (question.direction === "far-behind")
      return farBehind(RegExp(question.regex.source, question.regex.flags));
    if (question.direction === "behind") {
      const set = this.nfa.sets[question.set];
      /** By unit of ASCII, 1 plus whether the set has it. */
      const known = new Uint8Array(0x80);
      return (text, index) => {
        const unit = text.charCodeAt(index - 1);
        if (unit >= 0x80) return contains(set, set.unicode ? codePointBefore(text, index) : unit);
        known[unit] ||= 1 + Number(contains(set, unit));
        return known[unit] === 2;
      };
    }
    // A regex's caller may want a group inside the lookahead, so all of that has to be read.
    return compileAlone(question.body, this.purpose === "regex" ? "regex" : "lookahead");
  }

  private stateOf(threads: ThreadList): number {
    const key = stateKey(threads);
    let state = this.statesByKey.get(key);
    if (state !== undefined) return state;
    const hasRow = this.usedSlots < DENSE_CELLS;
    state = hasRow ? this.takeSlots(this.width) : FIRST_SPARSE_STATE + this.statesByKey.size;
    this.statesByKey.set(key, state);
    this.threadsByState.set(state, threads);
    this.cost += threads.threads.length + STATE_COST;
    return state;
  }

  /** The first of this many new slots. */
  private takeSlots(count: number): number {
    this.usedSlots += count;
    if (this.usedSlots > this.cells.length) {
      const room = this.usedSlots * (this.usedSlots < DENSE_CELLS / 4 ? 4 : 2);
      this.cells = enlarged(this.cells, new Int32Array(room));
      this.passed = enlarged(this.passed, new Uint16Array(room));
    }
    return this.usedSlots - count;
  }

  private restart(): void {
    this.cells.fill(EMPTY);
    this.starts.fill(0);
    this.asks = [];
    this.threadsByState.clear();
    this.statesByKey.clear();
    this.sparse = undefined;
    this.usedSlots = this.width;
    this.cost = 0;
    this.generation++;
  }
}

/** The tables of one pattern, at entry 0. */
export function compileAlone(tree: Syntax, purpose: Purpose): Tables {
  const nfa = new Nfa();
  const entry = nfa.pattern(tree, 1, true);
  const dfa = new Dfa(nfa, purpose);
  dfa.addEntry([entry]);
  return dfa;
}
