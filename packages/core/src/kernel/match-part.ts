// For editors, which keep where a long match stood so as to go on from there.

import {
  askOf,
  EMPTY,
  isMove,
  isStop,
  NO_OUTCOME,
  outcomeOf,
  slotOf,
  type Tables,
} from "../tables/layout.js";
import { columnAt, follow, type Subject, stay } from "./matcher.js";

/** What a match did in a part of the text. */
export interface MatchedPart {
  /** The state after the part; 0 if the match has stopped in it; `STARVED` if a lookahead needs more text. */
  readonly state: number;
  /** The index that it has reached. */
  readonly index: number;
  /** The outcome of the last match that ended in the part, or 0, and its end. */
  readonly outcome: number;
  readonly end: number;
}

/** Runs the tables from a state, between two indexes. `to` may lie past the text only if that is complete. */
export function matchPart(
  tables: Tables,
  first: number,
  subject: Subject,
  from: number,
  to: number,
): MatchedPart {
  let [state, index, outcome, end] = [first, from, NO_OUTCOME, from];
  const scratch = { end: 0 };
  while (state > 0 && index < to) {
    const column = columnAt(tables, subject, index);
    const slot = slotOf(tables, state, column);
    const cell = tables.cells[slot];
    if (cell === EMPTY) {
      state = tables.fill(state, column);
    } else if (isMove(cell) || isStop(cell)) {
      const passed = isMove(cell) ? tables.passed[slot] : outcomeOf(cell);
      if (passed !== NO_OUTCOME) {
        outcome = passed;
        end = index;
      }
      if (isMove(cell)) index++;
      if (cell === state && passed === NO_OUTCOME) index = stay(tables, state, subject.text, index, to);
      state = Math.max(cell, 0);
    } else {
      state = follow(askOf(tables, cell), subject, index, scratch);
    }
  }
  return { state, index, outcome, end };
}
