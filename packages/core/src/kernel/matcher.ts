import {
  type AskEdge,
  askOf,
  EMPTY,
  END_COLUMN,
  FIRST_SPARSE_STATE,
  isAsk,
  isMove,
  isStop,
  MORE_COLUMN,
  NO_OUTCOME,
  outcomeOf,
  slotOf,
  stopCell,
  type Tables,
} from "../tables/layout.js";
import { CHECKPOINT, type Extent, Memo, NOT_KNOWN } from "./memo.js";

/** What a match gives instead of an outcome when it needs more input. */
export const STARVED = -1;

/** Text to match in. */
export interface Subject {
  readonly text: string;
  /** False if more text may follow. */
  readonly complete: boolean;
  /** What matches have remembered of this text. */
  memos?: Map<Tables, Memo>;
  /** How many code units long matches have read. The tests of linear time count by it. */
  steps?: number;
  /** The highest index that a match has read, leaving aside those that read no more than `CHECKPOINT` units. */
  furthest?: number;
}

/**
 * The outcome of the match at `from`, whose end it puts in `found`; or `NO_OUTCOME`, or `STARVED`. Any number of
 * calls take time linear in the text, and only a lookahead recurses.
 */
export function match(tables: Tables, entry: number, subject: Subject, from: number, found: Extent): number {
  // Most matches are short and end where the automaton stops, so a loop that does nothing else tries first.
  const { text } = subject;
  let cell = tables.start(entry);
  const { cells, columns } = tables;
  const limit = Math.min(from + CHECKPOINT, text.length);
  for (let index = from; index < limit && cell < FIRST_SPARSE_STATE; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= columns.length) break;
    cell = cells[cell + columns[unit]];
    if (isMove(cell)) continue;
    if (!isStop(cell) || (outcomeOf(cell) === NO_OUTCOME && index > from)) break;
    found.end = index;
    return outcomeOf(cell);
  }
  return matchInFull(tables, entry, subject, from, found);
}

/** The first index from `from` on, up to `limit`, at which the tables do not know at a glance that nothing matches. */
export function nextStart(tables: Tables, entry: number, text: string, from: number, limit: number): number {
  const state = tables.start(entry);
  const { cells, columns } = tables;
  const last = state < FIRST_SPARSE_STATE ? Math.min(limit, text.length) : from;
  const nothing = stopCell(NO_OUTCOME);
  let index = from;
  for (; index < last; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= columns.length) break;
    let cell = cells[state + columns[unit]];
    if (cell === nothing) continue;
    // A rule that starts with `^` asks at every character.
    const ask = isAsk(cell) ? askOf(tables, cell) : undefined;
    if (typeof ask?.lookaround === "function" && index > 0)
      cell = cells[(ask.lookaround(text, index) ? ask.yes : ask.no) + columns[unit]];
    if (cell !== nothing) break;
  }
  return index;
}

/** Also backs up, looks around, fills in the tables and remembers long matches. */
function matchInFull(tables: Tables, entry: number, subject: Subject, from: number, found: Extent): number {
  let state = tables.start(entry);
  let outcome = NO_OUTCOME;
  let end = from;
  let index = from;
  // Short matches end before their first checkpoint, and so pay nothing for the memo.
  let checkpoint = (from + 2 * CHECKPOINT) & -CHECKPOINT;
  let trail: number[] | undefined;
  while (state !== STARVED) {
    if (index === checkpoint) {
      const recalled = memoOf(tables, subject).recall(state, index, found);
      if (recalled > NO_OUTCOME) [outcome, end] = [recalled, found.end];
      if (recalled !== NOT_KNOWN) break;
      trail ??= [];
      trail.push(state);
      checkpoint += CHECKPOINT;
    }
    const column = columnAt(tables, subject, index);
    const slot = slotOf(tables, state, column);
    const cell = tables.cells[slot];
    if (isMove(cell)) {
      const passed = tables.passed[slot];
      if (passed !== NO_OUTCOME) {
        outcome = passed;
        end = index;
      }
      index++;
      if (cell === state && passed === NO_OUTCOME)
        index = stay(tables, state, subject.text, index, checkpoint);
      state = column === MORE_COLUMN ? STARVED : cell;
    } else if (cell === EMPTY) {
      const { generation } = tables;
      state = tables.fill(state, column);
      if (generation !== tables.generation) trail = undefined;
    } else if (!isAsk(cell)) {
      if (outcomeOf(cell) !== NO_OUTCOME) {
        outcome = outcomeOf(cell);
        end = index;
      }
      break;
    } else {
      state = follow(askOf(tables, cell), subject, index, found);
    }
  }
  subject.steps = (subject.steps ?? 0) + index - from;
  if (index > (subject.furthest ?? 0)) subject.furthest = index;
  if (state === STARVED) return STARVED;
  if (trail) memoOf(tables, subject).record(trail, checkpoint - trail.length * CHECKPOINT, outcome, end);
  found.end = end;
  return outcome;
}

export function columnAt(tables: Tables, { text, complete }: Subject, index: number): number {
  if (index >= text.length) return complete ? END_COLUMN : MORE_COLUMN;
  const unit = text.charCodeAt(index);
  return (unit < tables.columns.length && tables.columns[unit]) || tables.classify(text, index);
}

/** The first index from `from` on, up to `limit`, at which the state may do more than go on as itself. */
export function stay(tables: Tables, state: number, text: string, from: number, limit: number): number {
  const { cells, passed, columns } = tables;
  const last = state < FIRST_SPARSE_STATE ? Math.min(limit, text.length) : from;
  let index = from;
  for (; index < last; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= columns.length) break;
    const slot = state + columns[unit];
    if (cells[slot] !== state || passed[slot] !== NO_OUTCOME) break;
  }
  return index;
}

/** The state that an ask leads to, or `STARVED`. */
export function follow(
  { lookaround, yes, no }: AskEdge,
  subject: Subject,
  index: number,
  scratch: Extent,
): number {
  if (typeof lookaround === "function") return index > 0 && lookaround(subject.text, index) ? yes : no;
  // A lookahead that asks in its turn is answered once for each place, or every level would multiply the work.
  let matches = lookaround.asks.length > 0 ? memoOf(lookaround, subject).answerAt(index) : undefined;
  if (matches === undefined) {
    const outcome = match(lookaround, 0, subject, index, scratch);
    if (outcome === STARVED) return STARVED;
    matches = outcome !== NO_OUTCOME;
    if (lookaround.asks.length > 0) memoOf(lookaround, subject).noteAnswer(index, matches);
  }
  return matches ? yes : no;
}

function memoOf(tables: Tables, subject: Subject): Memo {
  subject.memos ??= new Map();
  let memo = subject.memos.get(tables);
  if (!memo || memo.generation !== tables.generation) {
    memo = new Memo(tables.generation);
    subject.memos.set(tables, memo);
  }
  return memo;
}
