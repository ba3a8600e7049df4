import type { TokenizeError } from "../contract/errors.js";
import { type Piece, withWaiter } from "../machine/pending.js";
import { type Groups, whyTooLong } from "../program/groups.js";
import { closesNothing, frameOn, type Move } from "../program/moves.js";
import type { Input } from "./input.js";
import { type RunState, stateAfter } from "./state.js";

/** All that a token does to a run's state. */
export interface Change extends Pick<Piece, "type" | "skip" | "rule"> {
  readonly move: Move | undefined;
  readonly nextLine: string | undefined;
  readonly groups: Groups | undefined;
}

/** The state after the token between two offsets, or else the error that the token is. */
export function stateAfterChange(
  before: RunState,
  { move, nextLine, groups, type, skip, rule }: Change,
  input: Input,
  start: number,
  end: number,
  maxDepth: number,
): RunState | TokenizeError {
  const excess = groups && whyTooLong(groups);
  if (excess) return input.error("limit", excess, input.span(start, end));
  const state = move ? stateAfter(before, move, input, start, end, maxDepth, groups) : before;
  if (!state) return input.error("unopened", closesNothing(input.slice(start, end)), input.span(start, end));
  if (nextLine === undefined) return state;
  const frame = frameOn(undefined, nextLine, undefined, {
    ...input.position(start),
    text: input.slice(start, end),
    groups,
  });
  return {
    ...state,
    pending: withWaiter(state.pending, { frame, piece: { type, skip, previous: type, rule } }),
  };
}
