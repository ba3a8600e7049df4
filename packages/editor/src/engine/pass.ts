// A long token is read in passes: one of the automaton, and one of the loop if it is joined. A pass is kept in segments,
// so that after an edit only those near it are read again.

import { offsetAfter, type TextEdit } from "./edit.js";
import { SLACK_BEHIND } from "./text-window.js";
import { type Found, type Measure, Tree } from "./tree.js";

/** Describes some segments in a row as if they were one. */
interface Summary {
  readonly length: number;
  /** Besides its own text, it depends on this many code units after it, and on `SLACK_BEHIND` before. */
  readonly ahead: number;
  /** The outcome of the last match that ends in it, or 0, and how far before its own end that is. */
  readonly outcome: number;
  readonly back: number;
}

export interface Segment<State> extends Summary {
  /** That in which it starts. */
  readonly state: State;
}

/** One reading of a long text, from its start. */
export interface Pass<State = unknown> {
  readonly start: number;
  /** Only passes of one kind have states that can be compared. */
  readonly kind: unknown;
  readonly segments: Tree<Segment<State>, Summary>;
}

/** How passes of one kind are read. */
export interface SegmentReader<State> {
  readonly kind: unknown;
  /** Reads from an offset up to `stop` or a little further. There is no `next` state if the pass has ended. */
  read(from: number, state: State, stop: number): Summary & { readonly next: State | undefined };
  same(a: State, b: State): boolean;
}

const SUMMARIES: Measure<Summary> = {
  zero: { length: 0, ahead: 0, outcome: 0, back: 0 },
  add: (left, right) => ({
    length: left.length + right.length,
    ahead: Math.max(left.ahead - right.length, right.ahead),
    outcome: right.outcome || left.outcome,
    back: right.outcome ? right.back : left.back + right.length,
  }),
};

/** A pass to be read, and what it may take over: one that began in the same state, in the text before an edit. */
interface Task<State> {
  readonly start: number;
  readonly state: State;
  readonly old: Pass<State> | undefined;
  readonly edit: Required<TextEdit>;
  /** About how many code units a segment has. */
  readonly size: number;
}

/** Reads from the first segment that the edit concerns, until it meets the start of a later one in the same state. */
export function readPass<State>(reader: SegmentReader<State>, task: Task<State>): Pass<State> {
  const { start, old, edit, size } = task;
  const { segments = new Tree<Segment<State>, Summary>(SUMMARIES), start: oldStart = start } = old ?? {};
  const passOf = (own: Pass<State>["segments"]): Pass<State> => ({ start, kind: reader.kind, segments: own });
  const keepsStart = oldStart === start && start <= edit.from;
  const first = segments.first(
    ({ length, ahead }, before) => !keepsStart || start + before.length + length + ahead >= edit.from,
  );
  if (old && !first) return passOf(segments);
  const startOf = ({ before }: Found<unknown, Summary>): number =>
    offsetAfter(edit, oldStart + before.length);
  const fresh: Segment<State>[] = [];
  let offset = start + (first?.before.length ?? 0);
  let state: State | undefined = first?.index ? first.item.state : task.state;
  let end = segments.count;
  while (state !== undefined) {
    const around = segments.first(({ length }, before) => {
      const oldEnd = oldStart + before.length + length;
      return oldEnd > edit.to + SLACK_BEHIND && offsetAfter(edit, oldEnd) > offset + size / 4;
    });
    const goal = around && segments.at(around.index + 1);
    const stop: number = goal && startOf(goal) - offset <= size * 1.5 ? startOf(goal) : offset + size;
    const { next, ...summary } = reader.read(offset, state, stop);
    fresh.push({ ...summary, state });
    offset += summary.length;
    state = next;
    if (state === undefined || !goal || offset !== startOf(goal) || !reader.same(state, goal.item.state))
      continue;
    end = goal.index;
    break;
  }
  return passOf(segments.splice(first?.index ?? 0, end, fresh));
}
