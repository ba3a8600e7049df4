import type { Nfa } from "../compile/nfa.js";
import { type Purpose, stateKey, step, type ThreadList } from "../compile/step.js";
import { END_COLUMN, MORE_COLUMN, NO_OUTCOME } from "../tables/layout.js";
import type { ColumnGroup } from "./columns.js";

/** An ask edge whose lookaround is still a question of the NFA. */
export interface OpenAsk {
  readonly question: number;
  /** Whether it is asked before anything has been consumed. */
  readonly initial: boolean;
  readonly yes: number;
  readonly no: number;
}

/** Tables with every reachable cell filled. A target is a row, 0 for a stop, or an ask's number from -1 down. */
export interface Explored {
  readonly targets: readonly number[];
  readonly outcomes: readonly number[];
  readonly asks: readonly OpenAsk[];
}

/** What to explore. */
export interface Territory {
  readonly nfa: Nfa;
  /** By entry. No two are the same. */
  readonly starts: readonly ThreadList[];
  readonly purpose: Purpose;
  readonly groups: readonly ColumnGroup[];
  readonly width: number;
}

/** Fills in at once what `Dfa` fills in on demand, or gives up past `budget` states. */
export function explore(territory: Territory, budget: number): Explored | undefined {
  const { nfa, purpose, groups, width } = territory;
  const rows = new Map<string, number>();
  const targets: number[] = new Array(width).fill(0);
  const outcomes = targets.slice();
  const asks: OpenAsk[] = [];
  /** By the row of its answer "yes". */
  const askTargets = new Map<number, number>();
  const pending: [row: number, state: ThreadList, groups: readonly ColumnGroup[]][] = [];

  /** A state that an ask leads to is only ever at the character that raised the question. */
  function rowOf(state: ThreadList, only?: ColumnGroup): number {
    const key = stateKey(state);
    const known = rows.get(key);
    const row = known ?? rows.size + 1;
    if (known === undefined) {
      rows.set(key, row);
      for (let column = 0; column < width; column++) {
        targets.push(0);
        outcomes.push(NO_OUTCOME);
      }
    }
    if (only || known === undefined) pending.push([row, state, only ? [only] : groups]);
    return row;
  }

  function fill(row: number, state: ThreadList, group: ColumnGroup): void {
    const result = step(nfa, state, group.char, purpose);
    let target = 0;
    if (result.does === "ask") {
      const { question } = result;
      const [yes, no] = [true, false].map((answer) =>
        rowOf({ ...state, answers: new Map(state.answers).set(question, answer) }, group),
      );
      target = askTargets.get(yes) ?? -asks.push({ question, initial: state.initial, yes, no });
      askTargets.set(yes, target);
    } else if (result.does === "move" && result.next) {
      target = rowOf(result.next);
    }
    for (const column of group.columns) {
      targets[row * width + column] = target;
      outcomes[row * width + column] = result.does === "move" ? result.outcome : NO_OUTCOME;
    }
  }

  for (const start of territory.starts) rowOf(start);
  for (const [row, state, open] of pending) {
    for (const group of open) fill(row, state, group);
    if (rows.size > budget) return undefined;
  }
  // Cells that are never read take the outcome beside them, which makes most rows one run.
  for (let row = 0; row < outcomes.length; row += width)
    outcomes[row] = outcomes[row + MORE_COLUMN] = outcomes[row + END_COLUMN];
  return { targets, outcomes, asks };
}
