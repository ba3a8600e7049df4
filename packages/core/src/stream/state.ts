import type { ParserLike } from "../contract/parser.js";
import type { Pending } from "../machine/pending.js";
import type { Groups } from "../program/groups.js";
import {
  FIRST_FRAME,
  frameAfter,
  frameOn,
  MAIN,
  type ModeFrame,
  type Move,
  nestedTooDeep,
} from "../program/moves.js";
import type { Input } from "./input.js";

/** All that a run remembers but its position. It never changes, so keeping a reference is a checkpoint. */
export interface RunState {
  readonly frame: ModeFrame;
  readonly data: ReadonlyMap<object, unknown>;
  /** A token that was left open at the end of a partial text. */
  readonly open: { readonly parser: ParserLike; readonly state: unknown } | undefined;
  readonly pending: Pending | undefined;
}

export const INITIAL_STATE: RunState = {
  frame: FIRST_FRAME,
  data: new Map(),
  open: undefined,
  pending: undefined,
};

/** The state of a run that starts in this mode. */
export function initialState(mode = MAIN): RunState {
  if (mode === MAIN) return INITIAL_STATE;
  return { ...INITIAL_STATE, frame: frameOn(undefined, mode, undefined, FIRST_FRAME) };
}

/** The state after the move of the token between two offsets. There is none if that leaves the first mode. */
export function stateAfter(
  state: RunState,
  move: Move,
  input: Input,
  start: number,
  end: number,
  maxDepth: number,
  groups?: Groups,
): RunState | undefined {
  const { line, column } = input.position(start);
  const frame = frameAfter(state.frame, move, {
    text: input.slice(start, end),
    offset: start,
    line,
    column,
    groups,
  });
  if (frame && frame.depth > maxDepth && frame.depth > state.frame.depth)
    throw input.error("limit", nestedTooDeep(maxDepth), input.span(start, end));
  return frame && { frame, data: state.data, open: state.open, pending: state.pending };
}
