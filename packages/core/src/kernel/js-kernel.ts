import {
  CELLS_AT,
  endedOutcome,
  endsTrivia,
  HALTED,
  JUMP,
  JUMP_COLUMN,
  REFUSED,
  SKIP_COLUMN,
  stateAfter,
} from "../tables/fused.js";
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
  const last = Math.min(wanted, output.length + end - at);
  output.reserve(last - output.length);
  const { words } = tables;
  const { outcomes, starts, ends } = output;
  let start = window.start | 0;
  let state = window.state | 0;
  let count = output.length | 0;
  let stop: Stop = STOP.paused;
  for (; at < end; at++) {
    let cell = words[((CELLS_AT + words[units[at]]) >> 2) + state];
    // Once this is predicted, the next load need not wait for this one: 1.3 times as fast on C, 1.5 on JSON.
    if (cell === state) continue;
    let next = stateAfter(cell);
    let edge = at;
    if (next <= HALTED) {
      if (next === HALTED) {
        window.outcome = endedOutcome(cell);
        stop = STOP.halted;
        break;
      }
      if (next === JUMP) {
        if (count === last) break;
        edge = (at - tables.cell(cell >>> 16, SKIP_COLUMN)) | 0;
        at = (edge - 1) | 0;
        cell = tables.cell(cell >>> 16, JUMP_COLUMN);
        next = stateAfter(cell);
      }
    }
    const outcome = endedOutcome(cell);
    if (outcome !== 0) {
      if (!endsTrivia(cell) || trivia) {
        if (count === last) break;
        outcomes[count] = outcome;
        starts[count] = start;
        ends[count++] = (first + edge) | 0;
      }
      start = (first + edge) | 0;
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
