import { WHITESPACE } from "../../program/actions.js";
import type { Action } from "../../program/program.js";
import {
  BEYOND_ASCII,
  overlaps,
  SURROGATES,
  TYPICAL_UNIT,
  untypicalUnits,
} from "../../syntax/beyond-ascii.js";
import {
  FusedTables,
  fusedCell,
  HALTED,
  indexOfState,
  MAX_FUSED_OUTCOME,
  REFUSED,
  SKIP_COLUMN,
  SKIP_UNPLANNED,
} from "../../tables/fused.js";
import {
  askOf,
  END_COLUMN,
  isAsk,
  isMove,
  isStop,
  MORE_COLUMN,
  NO_OUTCOME,
  outcomeOf,
} from "../../tables/layout.js";
import type { Grammar } from "../grammar.js";
import { type Column, Columns } from "./columns.js";
import { type Context, Contexts } from "./contexts.js";

/** What is being read, if it is not a rule's match: nothing yet, whitespace, or a default token. */
const START = -1;
const BLANK = -2;
const WORD = -3;

/** A state that leaves on more of ASCII than this reads short tokens, such as names, which a skip would slow down. */
const MAX_SKIP_EXITS = 63;

/** What a fused state stands for. */
interface Place {
  readonly context: Context;
  /** A state of the automaton, `START`, `BLANK` or `WORD`. */
  readonly at: number;
  /** Whether the text so far is the start of a default token, should no rule match. */
  readonly mayBeWord: boolean;
  /** The outcome of the last match passed if that calls a parser, which needs no end to back up to; or `NO_OUTCOME`. */
  readonly opener: number;
  /** The kind of the last character. */
  readonly behind: number;
}

function freshPlace(context: Context, at: number, behind: number, mayBeWord = false): Place {
  return { context, at, mayBeWord, opener: NO_OUTCOME, behind };
}

/** The first use of fused tables takes a few milliseconds, which one short text does not win back. */
const WORTH_FUSING = 1000;

/** Until a grammar has a fuser, how many code units it has been given. */
const fusers = new WeakMap<Grammar, Fuser | number>();

/**
 * Fills a grammar's fused tables as a kernel needs them. A cell does what the plain loop would: it ends a token,
 * changes the mode, skips whitespace and starts the next token. Where that takes more than one step, it refuses.
 */
export class Fuser {
  readonly tables = new FusedTables();
  readonly contexts: Contexts;
  private readonly columns: Columns;
  private readonly generation: number;
  private readonly places: Place[] = [];
  private readonly states = new Map<string, number>();

  private constructor(private readonly grammar: Grammar) {
    this.contexts = new Contexts(grammar);
    this.columns = new Columns(grammar, this.tables);
    this.generation = grammar.dfa.generation;
  }

  /** The grammar's fuser, which is a new one if the last is stale. */
  static of(grammar: Grammar): Fuser {
    const known = fusers.get(grammar);
    if (known instanceof Fuser && !known.isStale()) return known;
    const fuser = new Fuser(grammar);
    fusers.set(grammar, fuser);
    return fuser;
  }

  /** The same for a text of this length, or nothing while the grammar has been given little text in all. */
  static ifWorthIt(grammar: Grammar, length: number): Fuser | undefined {
    const known = fusers.get(grammar) ?? 0;
    if (typeof known !== "number") return known.isStale() ? Fuser.of(grammar) : known;
    if (known + length >= WORTH_FUSING) return Fuser.of(grammar);
    fusers.set(grammar, known + length);
    return undefined;
  }

  /** Whether the automaton has renumbered its states. */
  isStale(): boolean {
    return this.generation !== this.grammar.dfa.generation;
  }

  /** The state in which a token starts at an index. It is `REFUSED` if the tables are full. */
  start(context: Context, text: string, index: number): number {
    const behind = this.columns.behind(text, index);
    context.starts[behind] ??= this.stateOf(freshPlace(context, START, behind));
    return context.starts[behind];
  }

  /** Fills the cell of a state for a code unit. */
  fill(state: number, unit: number): void {
    const column = this.columns.of(unit);
    const place = this.places[indexOfState(state)];
    const cell = column.holds === "overflow" ? REFUSED : this.cellOf(place, column);
    this.tables.setCell(state, column.number, cell);
    if (place.at > 0 && this.stays(place, column) && this.tables.cell(state, SKIP_COLUMN) === 0)
      this.tables.setCell(state, SKIP_COLUMN, SKIP_UNPLANNED);
  }

  /** Works out which units a state can pass over without looking at each. */
  planSkip(state: number): void {
    const place = this.places[indexOfState(state)];
    const exits: number[] = [];
    for (let unit = 0; unit < 0x80 && exits.length <= MAX_SKIP_EXITS; unit++)
      if (!this.stays(place, this.columns.of(unit))) exits.push(unit);
    const typical = this.columns.of(TYPICAL_UNIT);
    const isUniform = !place.mayBeWord && this.stays(place, typical);
    const range = isUniform
      ? untypicalUnits(this.grammar.dfa.setsBehindCell(place.at, typical.dfaColumn))
      : BEYOND_ASCII;
    // A state that gets no skip is not asked about again, unless another of its cells is filled.
    this.tables.setCell(
      state,
      SKIP_COLUMN,
      exits.length > MAX_SKIP_EXITS ? 0 : this.tables.addSkip(exits, range),
    );
  }

  /**
   * What a state gives where the text ends: the outcome of a match up to there or of an unclosed pair's opener,
   * `"starved"` if that depends on what follows, or `NO_OUTCOME` if the tables cannot tell.
   */
  atEnd(state: number, complete: boolean, trivia: boolean): number | "starved" {
    const { dfa } = this.grammar;
    const { at, context, opener } = this.places[indexOfState(state)];
    if (at === BLANK) return complete || !trivia ? WHITESPACE : "starved";
    if (at === WORD) return complete ? context.mode.program.defaultOutcome : "starved";
    const slot = at > 0 ? dfa.filledSlot(at, complete ? END_COLUMN : MORE_COLUMN) : undefined;
    if (slot === undefined) return NO_OUTCOME;
    const cell = dfa.cells[slot];
    if (isStop(cell)) return outcomeOf(cell) === NO_OUTCOME ? opener : outcomeOf(cell);
    return isMove(cell) && !complete ? "starved" : NO_OUTCOME;
  }

  private cellOf(place: Place, column: Column): number {
    const { context, at, behind } = place;
    if (at === START || at === BLANK) {
      const next = this.begin(context, column, behind);
      const state = this.stateOf(next);
      return at === BLANK && next?.at !== BLANK ? fusedCell(WHITESPACE, state, true) : state;
    }
    if (at === WORD) {
      if (column.holds === "surrogates") return REFUSED;
      if (this.isBlank(context, column)) return this.end(place, context.mode.program.defaultOutcome, column);
      return this.stateOf(freshPlace(context, at, column.behind));
    }
    const slot = this.slotOf(at, column, behind);
    if (slot === undefined) return REFUSED;
    const cell = this.grammar.dfa.cells[slot];
    if (isMove(cell)) return this.stateOf(this.moved(place, slot, column));
    if (outcomeOf(cell) !== NO_OUTCOME) return this.end(place, outcomeOf(cell), column);
    return place.mayBeWord ? this.cellOf({ ...place, at: WORD }, column) : REFUSED;
  }

  /** The cell that ends a token before a unit, and starts the next with it. */
  private end({ context, behind }: Place, outcome: number, column: Column): number {
    if (outcome > MAX_FUSED_OUTCOME) return REFUSED;
    const action: Action = this.grammar.program.actions[outcome];
    const next = action.listed ? this.contexts.after(context, action) : undefined;
    if (!next) return fusedCell(outcome, HALTED, false);
    return fusedCell(outcome, this.stateOf(this.begin(next, column, behind)), action.skip);
  }

  /** The place after a token's first unit: the three steps of the loop. */
  private begin(context: Context, column: Column, behind: number): Place | undefined {
    const { dfa } = this.grammar;
    const at = dfa.start(context.entry);
    const slot = this.slotOf(at, column, behind);
    if (slot === undefined) return undefined;
    if (isMove(dfa.cells[slot]))
      return this.moved(freshPlace(context, at, behind, context.takesWords), slot, column);
    // A rule matches no text.
    if (outcomeOf(dfa.cells[slot]) !== NO_OUTCOME) return undefined;
    const isBlank = this.isBlank(context, column);
    if (column.holds === "surrogates" || !(isBlank || context.takesWords)) return undefined;
    return freshPlace(context, isBlank ? BLANK : WORD, column.behind);
  }

  /** The place after a cell of the automaton that moves. */
  private moved({ context, mayBeWord, opener }: Place, slot: number, column: Column): Place {
    const { cells, passed } = this.grammar.dfa;
    const last = passed[slot];
    if (last !== NO_OUTCOME)
      opener = this.grammar.program.actions[last].role === "opener" ? last : NO_OUTCOME;
    const goesOn = last === NO_OUTCOME && column.holds === "alike" && !this.isBlank(context, column);
    return { context, at: cells[slot], mayBeWord: mayBeWord && goesOn, opener, behind: column.behind };
  }

  /** Whether a unit leaves a match under way as it is, but for the kind of the last character. */
  private stays(place: Place, column: Column): boolean {
    const slot =
      column.holds === "alike" ? this.grammar.dfa.filledSlot(place.at, column.dfaColumn) : undefined;
    if (slot === undefined || this.grammar.dfa.cells[slot] !== place.at) return false;
    const { mayBeWord, opener } = this.moved(place, slot, column);
    return mayBeWord === place.mayBeWord && opener === place.opener;
  }

  /** The slot of the automaton's cell that moves or stops on a column, if the column and `behind` settle that. */
  private slotOf(from: number, column: Column, behind: number): number | undefined {
    const { dfa } = this.grammar;
    for (let state = from; ; ) {
      const slot = dfa.filledSlot(state, column.dfaColumn);
      const tested = column.holds === "surrogates" ? dfa.setsBehindCell(state, column.dfaColumn) : [];
      if (slot === undefined || overlaps(untypicalUnits(tested), SURROGATES)) return undefined;
      if (!isAsk(dfa.cells[slot])) return slot;
      const { lookaround, isFarBehind, yes, no } = askOf(dfa, dfa.cells[slot]);
      if (isFarBehind || typeof lookaround !== "function") return undefined;
      const answer = this.columns.answer(lookaround, behind);
      if (answer === undefined) return undefined;
      state = answer ? yes : no;
    }
  }

  private isBlank({ mode }: Context, { unit }: Column): boolean {
    return mode.whitespace.has(unit);
  }

  private stateOf(place: Place | undefined): number {
    if (!place) return REFUSED;
    const key = `${place.context.id} ${place.at} ${place.mayBeWord} ${place.opener} ${place.behind}`;
    const state = this.states.get(key) ?? this.tables.addState();
    if (state === undefined) return REFUSED;
    this.states.set(key, state);
    this.places[indexOfState(state)] = place;
    return state;
  }
}
