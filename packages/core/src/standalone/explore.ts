import type { Nfa } from "../compile/nfa.js";
import { type Purpose, stateKey, step, type ThreadList } from "../compile/step.js";
import { askCell, EMPTY, MORE_COLUMN, NO_OUTCOME, stopCell } from "../tables/layout.js";
import { type ColumnGroup, runsOf } from "./columns.js";

/** An ask edge whose lookaround is still a question of the NFA. */
export interface OpenAsk {
  readonly question: number;
  /** Whether it is asked before anything has been consumed. */
  readonly initial: boolean;
  readonly yes: number;
  readonly no: number;
}

/** Tables with every reachable cell filled, as runs. */
export interface Explored {
  readonly cells: readonly number[];
  readonly passed: readonly number[];
  readonly asks: readonly OpenAsk[];
}

/** What to explore. */
export interface Territory {
  readonly nfa: Nfa;
  readonly start: ThreadList;
  readonly purpose: Purpose;
  readonly groups: readonly ColumnGroup[];
  readonly width: number;
}

/** Fills in at once what `Dfa` fills in on demand, or gives up past `budget` states. */
export function explore(territory: Territory, budget: number): Explored | undefined {
  const { nfa, purpose, groups, width } = territory;
  const rows = new Map<string, number>();
  const cells: number[] = new Array(width).fill(0);
  const passed = cells.slice();
  const asks: OpenAsk[] = [];
  const pending: [row: number, state: ThreadList, group: ColumnGroup][] = [];

  /** A state that an ask leads to is only ever at the character that raised the question. */
  function rowOf(state: ThreadList, only?: ColumnGroup): number {
    const key = stateKey(state);
    const known = rows.get(key);
    const row = known ?? cells.length;
    if (known === undefined) {
      rows.set(key, row);
      for (let column = 0; column < width; column++) {
        cells.push(column === MORE_COLUMN ? row : EMPTY);
        passed.push(NO_OUTCOME);
      }
    }
    if (only) pending.push([row, state, only]);
    else if (known === undefined) for (const group of groups) pending.push([row, state, group]);
    return row;
  }

  rowOf(territory.start);
  for (let cell = pending.pop(); cell; cell = pending.pop()) {
    if (rows.size > budget) return undefined;
    const [row, state, group] = cell;
    const result = step(nfa, state, group.char, purpose);
    let target = EMPTY;
    let outcome = NO_OUTCOME;
    if (result.does === "ask") {
      const { question } = result;
      const [yes, no] = [true, false].map((answer) =>
        rowOf({ ...state, answers: new Map(state.answers).set(question, answer) }, group),
      );
      target = askCell(asks.push({ question, initial: state.initial, yes, no }) - 1);
    } else if (result.does === "move") {
      target = result.next ? rowOf(result.next) : stopCell(result.outcome);
      outcome = result.next ? result.outcome : NO_OUTCOME;
    }
    for (const column of group.columns) {
      cells[row + column] = target;
      passed[row + column] = outcome;
    }
  }
  return { cells: runsOf(cells), passed: runsOf(passed), asks };
}
