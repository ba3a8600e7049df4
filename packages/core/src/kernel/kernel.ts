import type { FusedTables } from "../tables/fused.js";
import type { Batch } from "./batch.js";

/** A stretch of text, and where a kernel stands in it. The kernel moves `start`, `index` and `state` on. */
export class Window {
  text = "";
  /** Differs from text to text, so that a kernel can tell that it has a copy without keeping the text alive. */
  textId = 0;
  /** Where the token under way starts, and the index of the next unit to read. */
  start = 0;
  index = 0;
  /** No unit at or past this index is read. */
  end = 0;
  /** The state of the tables at `index`. */
  state = 0;
  /** The state in which the stretch began. From it, a kernel may guess the state at a place further on. */
  firstState = 0;
  /** After a halt: the outcome of the match from `start` to `index`. */
  outcome = 0;

  /** @param trivia Whether skipped tokens go to the output too. */
  constructor(readonly trivia: boolean) {}
}

/** Why a kernel stopped. */
export const STOP = {
  /** The output has as many tokens as were wanted, or the kernel has read as much as it does at a time. */
  paused: 0,
  /** The cell of `state` for the unit at `index` is empty. */
  unfilled: 1,
  /** The state has stayed as it is for a while, and has no skip yet. */
  lingering: 2,
  /** The tables cannot decide the token at `start`. They read to about `index`. */
  refused: 3,
  /** The token at `start` is matched, but is not in the output. */
  halted: 4,
} as const;

export type Stop = (typeof STOP)[keyof typeof STOP];

/**
 * Reads a window through the tables, and appends the tokens that end in it to the output, until that has about
 * `wanted` in all, which is more than it has so far. It calls nothing, so kernels can share scratch memory between
 * runs. All kernels give the same tokens, and one may go on where another paused.
 */
export type Kernel = (tables: FusedTables, window: Window, output: Batch, wanted: number) => Stop;
