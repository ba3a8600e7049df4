import { FIRST_FRAME, type ModeFrame } from "./frames.js";
import type { Pending } from "./pending.js";

/** All that a run remembers but its position. It never changes, so keeping a reference is a checkpoint. */
export interface RunState {
  readonly frame: ModeFrame;
  /** What parsers keep for the rest of the run, each under an object of its own. */
  readonly data: ReadonlyMap<object, unknown>;
  /** A token that a parser's code left open at the end of a partial text. */
  readonly open: { readonly parser: object; readonly state: unknown } | undefined;
  readonly pending: Pending | undefined;
}

export const INITIAL_STATE: RunState = {
  frame: FIRST_FRAME,
  data: new Map(),
  open: undefined,
  pending: undefined,
};

/** The state with another stack of modes. */
export function withFrame({ data, open, pending }: RunState, frame: ModeFrame): RunState {
  return { frame, data, open, pending };
}

/** The state with other data under one key. */
export function withData({ frame, data, open, pending }: RunState, key: object, value: unknown): RunState {
  // Copying a map is slow, and there is seldom another parser's data to keep.
  const kept = data.size === 1 && data.has(key) ? new Map<object, unknown>() : new Map(data);
  return { frame, data: kept.set(key, value), open, pending };
}

/** Whether a token goes on in the next partial text. */
export function isMidToken({ open, pending }: RunState): boolean {
  return open !== undefined || pending?.piece !== undefined;
}
