import type { Grammar } from "../compile/grammar.js";
import { show } from "../contract/check-options.js";
import type { Position, Token } from "../contract/token.js";
import type { RunState } from "../machine/state.js";
import type { Origin } from "./input.js";
import { samePast } from "./same-past.js";
import { movedState, NOWHERE, sameRunState } from "./same-state.js";

/** @internal What a run needs to go on. */
export interface Resumption {
  readonly grammar: Grammar;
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

  /**
   * Whether runs of the same tokenizer from here and from there read any text alike, but for positions. It compares
   * the modes, parsers' data, any open token, and as much of the previous token and text as the rules can see. Data is
   * compared as plain data, unless its parser has a method `sameData(a, b)`.
   */
  sameState(other: Snapshot): boolean {
    if (!(other instanceof Snapshot)) throw new TypeError(`sameState takes a snapshot, not ${show(other)}.`);
    const [ours, theirs] = [this.resumption, other.resumption];
    return (
      ours.grammar === theirs.grammar &&
      ours.delivered === theirs.delivered &&
      ours.finished === theirs.finished &&
      sameRunState(movedState(ours.state, this, NOWHERE), movedState(theirs.state, other, NOWHERE)) &&
      samePast(ours.grammar, this, other)
    );
  }
}
