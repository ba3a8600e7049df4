import { WHITESPACE } from "../../program/actions.js";
import { BEYOND_ASCII, TYPICAL_UNIT, untypicalUnits } from "../../syntax/beyond-ascii.js";
import { FusedTables, REFUSED, SKIP_COLUMN, SKIP_UNPLANNED } from "../../tables/fused.js";
import { END_COLUMN, isMove, isStop, MORE_COLUMN, NO_OUTCOME, outcomeOf } from "../../tables/layout.js";
import type { Grammar } from "../grammar.js";
import { Cells } from "./cells.js";
import { Columns } from "./columns.js";
import { type Context, Contexts } from "./contexts.js";
import { BLANK, freshPlace, Places, START, WORD } from "./places.js";
import { Vocabulary } from "./vocabulary.js";

/** A state that leaves on more of ASCII than this reads short tokens, such as names, which a skip would slow down. */
const MAX_SKIP_EXITS = 63;

/** The first use of fused tables takes a few milliseconds, which one short text does not win back. */
const WORTH_FUSING = 1000;

/** Until a grammar has a fuser, how many code units it has been given. */
const fusers = new WeakMap<Grammar, Fuser | number>();

/** Fills a grammar's fused tables as a kernel needs them. */
export class Fuser {
  readonly tables = new FusedTables();
  readonly contexts: Contexts;
  /** The keywords that the tables lack, if there are any. */
  readonly vocabulary: Vocabulary | undefined;
  private readonly columns: Columns;
  private readonly generation: number;
  private readonly places: Places;
  private readonly cells: Cells;

  private constructor(private readonly grammar: Grammar) {
    this.contexts = new Contexts(grammar);
    this.columns = new Columns(grammar, this.tables);
    this.places = new Places(this.tables, this.contexts, grammar);
    this.cells = new Cells(grammar, this.tables, this.columns, this.contexts, this.places);
    this.vocabulary = grammar.standIns.vocabularies.length > 0 ? new Vocabulary(grammar) : undefined;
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
    context.starts[behind] ??= this.places.stateOf(freshPlace(context, START, behind));
    return context.starts[behind];
  }

  /** Fills the cell of a state for a code unit. */
  fill(state: number, unit: number): void {
    const column = this.columns.of(unit);
    const place = this.places.at(state);
    const cell = column.holds === "overflow" ? REFUSED : this.cells.of(place, column);
    this.tables.setCell(state, column.number, cell);
    if (place.at > 0 && this.cells.stays(place, column) && this.tables.cell(state, SKIP_COLUMN) === 0)
      this.tables.setCell(state, SKIP_COLUMN, SKIP_UNPLANNED);
  }

  /** Works out which units a state can pass over without looking at each. */
  planSkip(state: number): void {
    const place = this.places.at(state);
    const exits: number[] = [];
    for (let unit = 0; unit < 0x80 && exits.length <= MAX_SKIP_EXITS; unit++)
      if (!this.cells.stays(place, this.columns.of(unit))) exits.push(unit);
    const typical = this.columns.of(TYPICAL_UNIT);
    const isUniform = !place.mayBeWord && this.cells.stays(place, typical);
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
    const { at, context, isFirst, passed, ahead } = this.places.at(state);
    if (ahead || isFirst || context.joined || (at > 0 && context.mode.program.longest)) return NO_OUTCOME;
    if (at === BLANK) return complete || !trivia ? WHITESPACE : "starved";
    if (at === WORD) return complete ? context.mode.program.defaultOutcome : "starved";
    const slot = at > 0 ? dfa.filledSlot(at, complete ? END_COLUMN : MORE_COLUMN) : undefined;
    if (slot === undefined) return NO_OUTCOME;
    const cell = dfa.cells[slot];
    const opener = passed.distance === 0 ? passed.outcome : NO_OUTCOME;
    if (isStop(cell)) return outcomeOf(cell) === NO_OUTCOME ? opener : outcomeOf(cell);
    return isMove(cell) && !complete ? "starved" : NO_OUTCOME;
  }
}
