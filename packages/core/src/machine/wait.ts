// `enterNextLine`: modes that wait for the next line.

import { isJoined } from "./enclosure.js";
import { frameOn, nestedTooDeep } from "./frames.js";
import type { Run } from "./machine.js";
import { changed, holding, type Pending, released, shift, startsLine } from "./pending.js";
import { modeOf, moveTo } from "./place.js";

/** Enters the first mode that waits, if a line starts here. The others wait on until it has left. */
export function startWaiter(run: Run): void {
  const { input, offset, state, inside, lexer } = run;
  const { frame } = state;
  if (state.open) return;
  const pending = released(state.pending as Pending, frame.depth);
  const isBarred = (inside && !isJoined(run, frame)) || modeOf(run, frame).defersNextLine;
  if (!pending.queue || isBarred || !startsLine((input.whole ?? input).text, offset - input.base)) {
    if (pending !== state.pending) run.state = { ...state, pending };
    return;
  }
  const [waiter, queue] = shift(pending.queue);
  const top = frameOn(frame, waiter.frame.name, undefined, waiter.frame);
  if (top.depth > lexer.maxDepth)
    throw run.errorOf({ code: "limit", reason: nestedTooDeep(lexer.maxDepth), at: waiter.frame });
  const piece = !inside && isJoined(run, top) ? waiter.piece : undefined;
  const rest = changed(pending, { queue, piece, count: (pending.count as number) - 1 });
  moveTo(run, offset, { ...state, frame: top, pending: holding(rest, top.depth) });
}
