import { MAIN } from "../grammar/definition.js";
import type { ParserLike } from "../parser.js";
import type { Input } from "../text/input.js";
import type { Position } from "../token.js";

/** The top of the stack of modes. */
export interface ModeFrame {
  readonly name: string;
  readonly depth: number;
  /** The frame to go back to, and where this one was entered. The first frame has neither. */
  readonly parent: ModeFrame | undefined;
  readonly opener: Position | undefined;
}

/** All that a run remembers but its position. It never changes, so keeping a reference is a checkpoint. */
export interface RunState {
  readonly frame: ModeFrame;
  readonly data: ReadonlyMap<object, unknown>;
  /** A token that was left open at the end of a partial text. */
  readonly open: { readonly parser: ParserLike; readonly state: unknown } | undefined;
}

export const INITIAL_STATE: RunState = {
  frame: { name: MAIN, depth: 0, parent: undefined, opener: undefined },
  data: new Map(),
  open: undefined,
};

/** The reason of the error `unopened`. */
export const NOTHING_TO_LEAVE = "this closes nothing: no mode has been entered";

/** The state with another top frame. */
export function withFrame({ data, open }: RunState, frame: ModeFrame): RunState {
  return { frame, data, open };
}

/** The state after a mode is entered by the token at `offset`. */
export function entered(
  state: RunState,
  name: string,
  input: Input,
  offset: number,
  maxDepth: number,
): RunState {
  const parent = state.frame;
  if (parent.depth >= maxDepth) {
    throw input.error("limit", `modes are nested more than ${maxDepth} deep (limits.depth)`, offset);
  }
  return withFrame(state, { name, depth: parent.depth + 1, parent, opener: input.position(offset) });
}
