import type { RunState } from "./run/state.js";
import type { Origin } from "./text/input.js";
import type { Position, Token } from "./token.js";

/** @internal What a run needs to go on. */
export interface Resumption {
  readonly state: RunState;
  readonly origin: Origin | undefined;
  readonly previous: Token | undefined;
  /** How many of the next attempt's tokens have been given out already. */
  readonly delivered: number;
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
