// A state of the fused tables holds a state of the automaton and a context: the top frames of the stack, and what
// `after` and `notAfter` need to know of the previous token. Whitespace is just another state. These things take more
// than one step of the automaton:
// - Backing up. A state remembers the last match and how far back it ended. If nothing longer matches, the cell is a
//   jump: the kernel goes back, ends the token there and reads on.
// - A lookahead. The states of its own automaton are fused states too. Once it is settled, a jump goes back to where it
//   began.
// - A token of no width is a jump of no length.
// - A joined token. Its parts change the context and list nothing. The part that leaves the mode lists the opener's
//   outcome.
// - Brackets. A context does not know which are open, and forgets how many there are past its last frame. It then goes
//   on wherever the rules inside and outside brackets agree.

import { TRIVIA, WHITESPACE } from "../../program/actions.js";
import type { Action } from "../../program/program.js";
import { overlaps, SURROGATES, untypicalUnits } from "../../syntax/beyond-ascii.js";
import {
  type FusedTables,
  fusedCell,
  HALTED,
  LONGEST_JUMP,
  MAX_FUSED_OUTCOME,
  onlyMoves,
  REFUSED,
} from "../../tables/fused.js";
import { askOf, isAsk, isMove, NO_OUTCOME, outcomeOf } from "../../tables/layout.js";
import type { Dfa } from "../dfa.js";
import type { Grammar } from "../grammar.js";
import type { Column, Columns } from "./columns.js";
import type { After, Context, Contexts } from "./contexts.js";
import { isBreak } from "./layout.js";
import {
  type Ahead,
  BLANK,
  freshPlace,
  NOTHING_PASSED,
  type Passed,
  type Place,
  type Places,
  START,
  WORD,
} from "./places.js";

/**
 * Works out cells. A cell does what the plain loop would: it ends a token, changes the mode, skips whitespace and
 * starts the next token. Where that takes more than one step it is a jump, and where it cannot tell it refuses.
 */
export class Cells {
  private readonly dfa: Dfa;
  private readonly actions: readonly Action[];

  constructor(
    grammar: Grammar,
    private readonly tables: FusedTables,
    private readonly columns: Columns,
    private readonly contexts: Contexts,
    private readonly places: Places,
  ) {
    this.dfa = grammar.dfa;
    this.actions = grammar.program.actions;
  }

  of(place: Place, column: Column): number {
    if (place.ahead) return this.lookAhead(place, place.ahead, column);
    if (place.at === START) return this.begin(place, column);
    if (place.at === WORD) return this.inWord(place, column);
    if (place.at !== BLANK) return this.match(place, column);
    const next = this.begin(place, column);
    if (this.leadsTo(next, BLANK)) return next;
    return this.andThen(fusedCell(WHITESPACE, 0, true), freshPlace(place.context, START, place.behind), next);
  }

  /** Whether a unit leaves a match under way as it is, but for the kind of the last character. */
  stays(place: Place, column: Column): boolean {
    const isPlain = column.holds === "alike" && !place.ahead && !place.isFirst;
    const slot = isPlain ? this.dfa.filledSlot(place.at, column.dfaColumn) : undefined;
    if (slot === undefined || this.dfa.cells[slot] !== place.at) return false;
    const { mayBeWord, passed } = this.moved(place, slot, column);
    const isSame = passed.outcome === place.passed.outcome && passed.distance + place.passed.distance === 0;
    return isSame && mayBeWord === place.mayBeWord;
  }

  /** The cell for a token's first unit: the three steps of the loop. */
  private begin({ context, behind }: Place, column: Column): number {
    const { dfa } = this;
    const at = dfa.start(context.entry);
    const slot = this.slotOf(dfa, at, column, behind);
    if (slot === undefined) return REFUSED;
    for (const rival of context.rivals) {
      const other = this.slotOf(dfa, dfa.start(rival), column, behind);
      if (
        other === undefined ||
        dfa.cells[other] !== dfa.cells[slot] ||
        dfa.passed[other] !== dfa.passed[slot]
      )
        return REFUSED;
    }
    const mayBeWord = context.takes === "words";
    if (isMove(dfa.cells[slot]) || isAsk(dfa.cells[slot]) || outcomeOf(dfa.cells[slot]) !== NO_OUTCOME)
      return this.match({ ...freshPlace(context, at, behind), isFirst: true, mayBeWord }, column);
    if (context.joined) return this.places.stateOf(freshPlace(context, START, column.behind));
    const isBlank = isBlankIn(context, column);
    if (column.holds === "surrogates" || !(isBlank || context.takes)) return REFUSED;
    return this.places.stateOf(freshPlace(context, isBlank ? BLANK : WORD, column.behind));
  }

  /** A part of a word ends where a rule may start. If none matches after all, the run takes the token back. */
  private inWord(place: Place, column: Column): number {
    const { context, behind } = place;
    const outcome = context.mode.program.defaultOutcome;
    if (column.holds === "surrogates") return REFUSED;
    const goesOn = context.takes === "words" || this.leadsTo(this.begin(place, column), WORD);
    if (isBlankIn(context, column)) return this.end(context, outcome, behind, column);
    if (goesOn) return this.places.stateOf(freshPlace(context, WORD, column.behind));
    const [next] = this.contexts.after(context, this.actions[outcome]) as After;
    const hasSameRules =
      context.rivals.length === 0 && this.dfa.start(next.entry) === this.dfa.start(context.entry);
    return hasSameRules ? this.end(context, outcome, behind, column) : REFUSED;
  }

  /** The cell for a place at which the automaton is matching. */
  private match(place: Place, column: Column): number {
    const { dfa } = this;
    const { context, at, behind, isFirst, passed } = place;
    const slot = this.slotOf(dfa, at, column, behind);
    if (slot === undefined) return REFUSED;
    const cell = dfa.cells[slot];
    if (isMove(cell)) {
      const isUndecided = context.mode.program.longest && this.places.traitsOf(cell).isUndecided;
      return isUndecided ? REFUSED : this.places.stateOf(this.moved(place, slot, column));
    }
    if (isAsk(cell)) {
      const edge = askOf(dfa, cell);
      const body = edge.lookaround as Dfa;
      return this.lookAhead(
        place,
        { edge, at: body.start(0), generation: body.generation, distance: 0 },
        column,
      );
    }
    const outcome = outcomeOf(cell);
    if (outcome !== NO_OUTCOME)
      return isFirst ? this.endEmpty(place, outcome) : this.end(context, outcome, behind, column);
    if (passed.distance > 0) return this.end(context, passed.outcome, passed.behind, passed.distance);
    if (passed.outcome === TRIVIA) return this.end(context, TRIVIA, behind, column);
    if (isFirst && context.joined) return this.places.stateOf(freshPlace(context, START, column.behind));
    return place.mayBeWord && !(isFirst && isBlankIn(context, column)) ? this.inWord(place, column) : REFUSED;
  }

  /** Reads on until the lookahead is settled, and then goes back to where it began. */
  private lookAhead(place: Place, { edge, at, generation, distance }: Ahead, column: Column): number {
    const body = edge.lookaround as Dfa;
    const behind = distance === 0 ? place.behind : undefined;
    const slot = body.generation === generation ? this.slotOf(body, at, column, behind) : undefined;
    if (slot === undefined || isAsk(body.cells[slot])) return REFUSED;
    const cell = body.cells[slot];
    if (isMove(cell)) {
      const ahead = { edge, at: cell, generation, distance: distance + 1 };
      return distance < LONGEST_JUMP ? this.places.stateOf({ ...place, ahead }) : REFUSED;
    }
    const answered = { ...place, at: outcomeOf(cell) === NO_OUTCOME ? edge.no : edge.yes, ahead: undefined };
    return distance === 0 ? this.match(answered, column) : this.jump(0, answered, distance);
  }

  /** The place after a cell of the automaton that moves. */
  private moved(place: Place, slot: number, column: Column): Place {
    const { context } = place;
    const last = this.dfa.passed[slot];
    const goesOn = last === NO_OUTCOME && column.holds === "alike" && !isBlankIn(context, column);
    const at = this.dfa.cells[slot];
    let passed = last === NO_OUTCOME ? further(place.passed) : this.passing(place, last);
    if (context.joined && place.isFirst && last === NO_OUTCOME && column.holds === "alike")
      passed = { outcome: TRIVIA, distance: 0, behind: column.behind };
    return {
      context,
      at,
      behind: column.behind,
      isFirst: false,
      mayBeWord: place.mayBeWord && goesOn,
      passed: passed !== NOTHING_PASSED && this.places.traitsOf(at).hasMatch ? NOTHING_PASSED : passed,
      ahead: undefined,
    };
  }

  private passing({ context, isFirst, behind }: Place, outcome: number): Passed {
    const { role, listed, isWhole } = this.actions[outcome];
    if (role === "opener") return { outcome, distance: 0, behind: 0 };
    return (listed || (isWhole && context.joined)) && !isFirst
      ? { outcome, distance: 1, behind }
      : NOTHING_PASSED;
  }

  /** The cell that ends a token and starts the next: with the unit of a column, or else this many units back. */
  private end(context: Context, outcome: number, behind: number, where: Column | number): number {
    const isJump = typeof where === "number";
    const after =
      outcome > MAX_FUSED_OUTCOME ? undefined : this.contexts.after(context, this.actions[outcome]);
    if (!after)
      return isJump || context.joined || outcome > MAX_FUSED_OUTCOME
        ? REFUSED
        : fusedCell(outcome, HALTED, false);
    const [next, token] = after;
    // A run learns of a kernel's moves from the tokens that it lists.
    const ending = token ? fusedCell(token.outcome, 0, token.skip && !token.move) : 0;
    // The layout has a turn at the start of each line, unless the line break was its own.
    if (next.layout && !isBreak(next.layout, outcome) && this.columns.endsLine(behind))
      return isJump ? REFUSED : ending | REFUSED;
    const start = freshPlace(next, START, behind);
    return isJump ? this.jump(ending, start, where) : this.andThen(ending, start, this.begin(start, where));
  }

  /** A token of no width is listed only if it leaves a mode, since that cannot go round in a circle. */
  private endEmpty({ context, behind }: Place, outcome: number): number {
    const { leave, enter, switchTo } = this.actions[outcome].move ?? {};
    return leave && !enter && !switchTo && !context.isPlain ? this.end(context, outcome, behind, 0) : REFUSED;
  }

  /** One cell for a token's end and for the first cell of the next, at `start`. */
  private andThen(ending: number, start: Place, first: number): number {
    return onlyMoves(first) || ending === 0 ? ending | first : this.jump(ending, start, 0);
  }

  private jump(ending: number, to: Place, length: number): number {
    const state = this.places.stateOf(to);
    return state === REFUSED ? REFUSED : this.tables.addJump(ending | state, length);
  }

  private leadsTo(cell: number, at: number): boolean {
    return onlyMoves(cell) && this.places.at(cell)?.at === at;
  }

  /** The slot of an automaton's cell that moves, stops or looks ahead, if the column and `behind` settle that. */
  private slotOf(dfa: Dfa, from: number, column: Column, behind: number | undefined): number | undefined {
    const dfaColumn = dfa === this.dfa ? column.dfaColumn : dfa.columnOf(column.unit);
    for (let state = from; ; ) {
      const slot = dfa.filledSlot(state, dfaColumn);
      if (slot === undefined) return undefined;
      if (
        column.holds === "surrogates" &&
        overlaps(untypicalUnits(dfa.setsBehindCell(state, dfaColumn)), SURROGATES)
      )
        return undefined;
      if (!isAsk(dfa.cells[slot])) return slot;
      const { lookaround, isFarBehind, yes, no } = askOf(dfa, dfa.cells[slot]);
      if (typeof lookaround !== "function") return slot;
      const answer =
        isFarBehind || behind === undefined ? undefined : this.columns.answer(lookaround, behind);
      if (answer === undefined) return undefined;
      state = answer ? yes : no;
    }
  }
}

function isBlankIn({ mode }: Context, { unit }: Column): boolean {
  return mode.whitespace.has(unit);
}

/** The same match, one unit later. */
function further(passed: Passed): Passed {
  const { outcome, distance, behind } = passed;
  if (distance === 0 && outcome !== TRIVIA) return passed;
  return distance < LONGEST_JUMP ? { outcome, distance: distance + 1, behind } : NOTHING_PASSED;
}
