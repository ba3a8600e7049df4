import type { Batch } from "../kernel/batch.js";
import type { Move } from "../program/moves.js";
import { type RunState, stateAfter } from "../stream/state.js";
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
  let height = 0;
  for (let index = from; index < batch.length; index++) {
    const { move } = actions[outcomes[index]];
    if (!move) continue;
    const earlier = lasting.length > 0 ? actions[outcomes[lasting[lasting.length - 1]]].move : undefined;
    if (earlier && undoes(move, earlier)) {
      lasting.pop();
      height -= earlier.enter?.length ?? 1;
    } else {
      height += move.enter?.length ?? 1;
      if (height <= room) lasting.push(index);
      else batch.length = index;
    }
  }
  let state = before;
  for (const index of lasting) {
    const move = actions[outcomes[index]].move as Move;
    state = stateAfter(
      state,
      move,
      input,
      input.base + starts[index],
      input.base + ends[index],
      Infinity,
    ) as RunState;
  }
  return state;
}

function undoes(move: Move, earlier: Move): boolean {
  if (move.enter) return false;
  if (earlier.enter) return move.leave === earlier.enter.length && !earlier.leave && !earlier.switchTo;
  return earlier.closes === undefined && earlier.opens !== undefined && move.closes === earlier.opens;
}
