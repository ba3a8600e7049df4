import type { Batch } from "../kernel/batch.js";
import type { Move } from "../machine/frames.js";
import { stateAfter } from "../machine/move.js";
import type { RunState } from "../machine/state.js";
import type { Run } from "./run.js";

/**
 * The state after the moves of the tokens that a kernel has listed, from the index `from` on. It drops the tokens
 * from the first that may nest too deep, and so leaves that error to the loop.
 */
export function stateAfterListed(
  { grammar, input, state: before }: Pick<Run, "grammar" | "input" | "state">,
  batch: Batch,
  from: number,
  maxDepth = grammar.program.limits.depth,
): RunState {
  const { actions } = grammar.program;
  const { outcomes, starts, ends } = batch;
  const room = maxDepth - before.frame.depth;
  // Most modes that a stretch enters it also leaves, and those need no frame.
  const lasting: number[] = [];
  let count = 0;
  let height = 0;
  /** The move of the last of them. */
  let earlier: Move | undefined;
  for (let index = from, { length } = batch; index < length; index++) {
    const { move } = actions[outcomes[index]];
    if (move === undefined) continue;
    if (earlier !== undefined && undoes(move, earlier)) {
      height -= earlier.enter?.length ?? 1;
      earlier = --count > 0 ? actions[outcomes[lasting[count - 1]]].move : undefined;
      continue;
    }
    height += move.enter?.length ?? 1;
    if (height > room) {
      batch.length = index;
      break;
    }
    lasting[count++] = index;
    earlier = move;
  }
  let state = before;
  for (const index of lasting.slice(0, count)) {
    const move = actions[outcomes[index]].move as Move;
    state = stateAfter(state, move, input, input.base + starts[index], input.base + ends[index]) as RunState;
  }
  return state;
}

function undoes(move: Move, earlier: Move): boolean {
  if (move.enter) return false;
  if (earlier.enter) return move.leave === earlier.enter.length && !earlier.leave && !earlier.switchTo;
  return earlier.closes === undefined && earlier.opens !== undefined && move.closes === earlier.opens;
}
