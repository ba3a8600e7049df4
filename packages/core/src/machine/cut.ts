// Inside a mode with a `cut`, the rules see a text that ends where that matches.

import { match, nextStart, STARVED } from "../kernel/matcher.js";
import { CHECKPOINT } from "../kernel/memo.js";
import { NO_OUTCOME, type Tables } from "../tables/layout.js";
import { charLength } from "../text/unicode.js";
import { enclosureOf, isJoined, unclosedAbove } from "./enclosure.js";
import { callFinisher } from "./finish.js";
import type { Cut, ModeFrame } from "./frames.js";
import { read } from "./loop.js";
import type { Run, Source, View } from "./machine.js";
import { withFrame } from "./state.js";
import { put, WHITESPACE } from "./take.js";

/** Each of them is looked for in all the text that it encloses. */
const MOST_CUTS = 100;

/** A round in which the rules see no further than the first cut. There, its mode ends. */
export function readUpToCut(run: Run): boolean {
  const { input, inside } = run;
  const enclosure = enclosureOf(run, run.state.frame);
  // The cuts inside a joined token apply once that is being read.
  const isPiece = !inside && enclosure.joined > 0;
  const cuts = isPiece ? enclosure.cuts.filter(({ frame }) => !isJoined(run, frame)) : enclosure.cuts;
  if (cuts.length === 0) return read(run);
  if (cuts.length > MOST_CUTS) {
    const reason = `modes with different cuts are nested more than ${MOST_CUTS} deep`;
    throw run.errorOf({ code: "limit", reason, at: cuts[MOST_CUTS].frame });
  }
  const [view, ending] = viewAt(input, cuts, run.offset - input.base, run.partial === true);
  return within(run, view, () => {
    if (read(run)) return true;
    if (!ending || (inside && !isJoined(run, ending))) return false;
    endMode(run, ending);
    return true;
  });
}

/** The index up to which the rules see the text, outside any joined token. Past a limit on cuts, they see nothing. */
export function endOfView(run: Run): number {
  const { input } = run;
  const { cuts } = enclosureOf(run, run.state.frame);
  if (cuts.length === 0) return input.text.length;
  return cuts.length > MOST_CUTS
    ? 0
    : viewAt(input, cuts, run.offset - input.base, run.partial === true)[0].text.length;
}

/** Gives their last word to the parsers that only the mode has, and drops its frame and those above it. */
function endMode(run: Run, frame: ModeFrame): void {
  const outer = frame.parent as ModeFrame;
  for (const finisher of run.inside ? [] : (run.lexer.finishers ?? []))
    if (finisher.modes.includes(frame.name) && !finisher.modes.includes(outer.name))
      callFinisher(run, finisher);
  const { offset, state } = run;
  // A parser's last word may have left the mode.
  if (state.frame.depth < frame.depth) return;
  const fault = unclosedAbove(run, state.frame, frame.depth);
  put(run, { action: WHITESPACE, end: offset, state: withFrame(state, outer), fault });
}

/** The view from an index on, and the frame that ends with it. The end of a `partial` text is no place for a cut. */
function viewAt(
  input: Source,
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
  while (index < text.length || (index === text.length && !partial)) {
    outcome = match(tables, 0, subject, index, found);
    reach = Math.max(reach, subject.furthest - index);
    if (outcome !== NO_OUTCOME) break;
    index = nextStart(tables, 0, text, index + charLength(text, index), Infinity);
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

/** Does some work while a view stands in for the text. */
function within(run: Run, view: View, work: () => boolean): boolean {
  const { input } = run;
  const { text, complete, memos, failures, furthest = 0, view: outer } = input;
  if (view === (outer ?? input.whole)) return work();
  input.view = view;
  input.text = view.text;
  input.complete = view.complete;
  input.memos = view.memos;
  input.failures = view.failures;
  input.furthest = view.furthest ?? 0;
  try {
    return work();
  } finally {
    view.memos = input.memos;
    view.failures = input.failures;
    view.furthest = Math.max(input.furthest, run.offset - input.base);
    input.view = outer;
    input.text = text;
    input.complete = complete;
    input.memos = memos;
    input.failures = failures;
    // What was read in the view counted only because no cut starts there.
    input.furthest = Math.max(furthest, view.furthest + view.reach + CHECKPOINT);
  }
}
