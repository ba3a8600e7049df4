// Inside a mode with a `cut`, the rules see a text that ends where that matches.

import { match, STARVED, type Subject } from "../kernel/matcher.js";
import { CHECKPOINT } from "../kernel/memo.js";
import type { ModeFrame } from "../program/moves.js";
import { NO_OUTCOME, type Tables } from "../tables/layout.js";
import { charLength } from "../text/unicode.js";

/** A frame whose mode has a `cut`, and the tables that match that. */
export interface Cut {
  readonly frame: ModeFrame;
  readonly tables: Tables;
}

/** The start of a text, up to a cut. A text that may go on ends where a cut may yet turn out to start. */
export interface View extends Subject {
  /** No cut starts between this index and its end. */
  readonly from: number;
  /** Whether it ends at a match, be it of its own cut or of one around it. */
  readonly isCut: boolean;
  /** Whether that is its own. */
  readonly isOwn: boolean;
  /** How far past an index the search for the cut there may have read. */
  readonly reach: number;
  /** The cuts that it comes from, and the views that come from it. */
  readonly applied: readonly Tables[];
  readonly inner: Map<Tables, View>;
}

/** A text that a view can stand in for. */
export interface Viewed extends Subject {
  text: string;
  complete: boolean;
  /** The view of all of it, once a cut has been looked for. */
  whole?: View | undefined;
  /** The one that stands in for it now. */
  view?: View | undefined;
}

/** The view from an index on, and the frame that ends with it. The end of a `partial` text is no place for a cut. */
export function viewAt(
  input: Viewed,
  cuts: readonly Cut[],
  index: number,
  partial: boolean,
): readonly [View, ModeFrame | undefined] {
  const { text, complete } = input;
  input.whole ??= {
    text,
    complete,
    from: 0,
    isCut: false,
    isOwn: false,
    reach: 0,
    applied: [],
    inner: new Map(),
  };
  // A joined token is read inside the view in which it started.
  const first = input.view ?? input.whole;
  let view = first;
  let ending: ModeFrame | undefined;
  for (const { frame, tables } of cuts) {
    if (first.applied.includes(tables)) continue;
    let inner = view.inner.get(tables);
    if (!inner || index < inner.from || index > inner.text.length) {
      inner = search(view, tables, index, partial && !view.isCut);
      view.inner.set(tables, inner);
      input.steps = (input.steps ?? 0) + (inner.steps as number);
    }
    if (inner.isOwn) ending = frame;
    view = inner;
  }
  return [view, ending];
}

function search(outer: View, tables: Tables, from: number, partial: boolean): View {
  const { text, complete } = outer;
  const subject = { text, complete, furthest: 0, steps: 0 };
  const found = { end: 0 };
  let [index, outcome, reach] = [from, NO_OUTCOME, outer.reach];
  for (; index < text.length || (index === text.length && !partial); index += charLength(text, index)) {
    outcome = match(tables, 0, subject, index, found);
    reach = Math.max(reach, subject.furthest - index);
    if (outcome !== NO_OUTCOME) break;
  }
  const isOwn = outcome > NO_OUTCOME;
  return {
    text: text.slice(0, index),
    complete: isOwn || (complete && outcome !== STARVED),
    steps: subject.steps + index - from,
    from,
    isCut: isOwn || outer.isCut,
    isOwn,
    reach,
    applied: [...outer.applied, tables],
    inner: new Map(),
  };
}

/** Does some work while a view stands in for the text. `work` moves `place` on. */
export function within<Result>(
  input: Viewed,
  view: View,
  place: { readonly index: number },
  work: () => Result,
): Result {
  const { text, complete, memos, furthest = 0, view: outer } = input;
  if (view === (outer ?? input.whole)) return work();
  input.view = view;
  input.text = view.text;
  input.complete = view.complete;
  input.memos = view.memos;
  input.furthest = view.furthest ?? 0;
  try {
    return work();
  } finally {
    view.memos = input.memos;
    view.furthest = Math.max(input.furthest, place.index);
    input.view = outer;
    input.text = text;
    input.complete = complete;
    input.memos = memos;
    // What was read in the view counted only because no cut starts there.
    input.furthest = Math.max(furthest, view.furthest + view.reach + CHECKPOINT);
  }
}
