import { CELLS_AT, endedOutcome, endsTrivia, HALTED, REFUSED, stateAfter } from "../tables/fused.js";
import { type Kernel, STOP, type Stop } from "./kernel.js";
import { MAX_UNITS, TextCopy } from "./text-copy.js";

const units = new Uint16Array(MAX_UNITS);
const copy = new TextCopy(units);

/**
 * The `Kernel` in JavaScript. It costs little to call and stops on the spot, so it is the faster over short
 * stretches. Each `| 0` keeps a variable of the loop an integer in a register.
 */
export const jsKernel: Kernel = (tables, window, output, wanted) => {
  const end = (copy.cover(window) - copy.first) | 0;
  const first = copy.first | 0;
  const { trivia } = window;
  let at = (window.index - first) | 0;
  output.reserve(Math.min(wanted - output.length, end - at));
  const { words } = tables;
  const { outcomes, starts, ends } = output;
  let start = window.start | 0;
  let state = window.state | 0;
  let count = output.length | 0;
  let stop: Stop = STOP.paused;
  for (; at < end; at++) {
    const cell = words[(CELLS_AT + words[units[at]] + state) >> 2];
    // Once this is predicted, the next load need not wait for this one: 1.3 times as fast on C, 1.5 on JSON.
    if (cell === state) continue;
    const outcome = endedOutcome(cell);
    const next = stateAfter(cell);
    if (outcome !== 0) {
      if (next === HALTED) {
        window.outcome = outcome;
        stop = STOP.halted;
        break;
      }
      if (!endsTrivia(cell) || trivia) {
        if (count === wanted) break;
        outcomes[count] = outcome;
        starts[count] = start;
        ends[count++] = (first + at) | 0;
      }
      start = (first + at) | 0;
    }
    if (next <= REFUSED) {
      stop = next === REFUSED ? STOP.refused : STOP.unfilled;
      break;
    }
    state = next;
  }
  output.length = count;
  window.start = start;
  window.index = first + at;
  window.state = state;
  return stop;
};
