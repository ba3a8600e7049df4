import { endedOutcome, type FusedTables, HALTED, KEPT_AT, REFUSED, stateAfter } from "../tables/fused.js";
import type { Batch } from "./batch.js";
import { STOP, type Stop, type Window } from "./kernel.js";

/** The `Kernel` in JavaScript. It copies nothing and stops on the spot, so it is the faster over short stretches. */
export function jsKernel(tables: FusedTables, window: Window, output: Batch, wanted: number): Stop {
  const { text, end, kept } = window;
  output.reserve(Math.min(wanted - output.length, end - window.index));
  const { bytes, words, cellsAt, stride } = tables;
  const { outcomes, starts, ends } = output;
  let { start, index, state } = window;
  let count = output.length;
  let stop: Stop = STOP.paused;
  for (; index < end; index++) {
    const cell = words[(cellsAt + Math.imul(bytes[text.charCodeAt(index)], stride) + state) >> 2];
    const outcome = endedOutcome(cell);
    const next = stateAfter(cell);
    if (outcome !== 0) {
      if (next === HALTED) {
        window.outcome = outcome;
        stop = STOP.halted;
        break;
      }
      if ((bytes[KEPT_AT + outcome] & kept) !== 0) {
        if (count === wanted) break;
        outcomes[count] = outcome;
        starts[count] = start;
        ends[count++] = index;
      }
      start = index;
    }
    if (next <= REFUSED) {
      stop = next === REFUSED ? STOP.refused : STOP.unfilled;
      break;
    }
    state = next;
  }
  output.length = count;
  window.start = start;
  window.index = index;
  window.state = state;
  return stop;
}
