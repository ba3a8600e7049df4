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
  for (let index = from; index < batch.length; index++) {
    const { move } = actions[outcomes[index]];
    if (!move) continue;
    if (lasting.length > 0 && undoes(move, actions[outcomes[lasting[lasting.length - 1]]].move as Move))
      lasting.pop();
    else if (lasting.length < room) lasting.push(index);
    else batch.length = index;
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
  if (earlier.enter !== undefined) return move.leave === 1;
  return earlier.closes === undefined && earlier.opens !== undefined && move.closes === earlier.opens;
}
