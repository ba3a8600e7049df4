import type { Position, Token } from "../contract/token.js";
import type { Origin } from "../stream/input.js";
import type { RunState } from "../stream/state.js";

/** @internal What a run needs to go on. */
export interface Resumption {
  readonly state: RunState;
  readonly origin: Origin | undefined;
  readonly previous: Token | undefined;
  /** How many of the next attempt's tokens have been given out already. */
  readonly delivered: number;
  /** Whether the end of the input has been dealt with here, so that a run with no more text has nothing to do. */
  readonly finished: boolean;
}

/**
 * Where a run stood: its position, modes, parsers' data and any open token. It never changes, and any number of
 * later runs can go on from it, through the run option `snapshot`. Take one with `cursor.snapshot()`.
 */
export class Snapshot {
  /** Where the text of a run that goes on from here starts. */
  readonly offset: number;
  /** The line there. */
  readonly line: number;
  /** The column there. */
  readonly column: number;
  /** The name of the current mode. */
  readonly mode: string;
  /** @internal */
  readonly resumption: Resumption;

  /** @internal */
  constructor({ offset, line, column }: Position, resumption: Resumption) {
    this.offset = offset;
    this.line = line;
    this.column = column;
    this.mode = resumption.state.frame.name;
    this.resumption = resumption;
    Object.freeze(this);
  }
}
