import { Accelerator } from "../host/accelerate.js";
import { type Mark, markOf, returnTo } from "../host/mark.js";
import { Run } from "../host/run.js";
import { step } from "../host/step.js";
import { giveBack, takeBatch } from "./scratch.js";

/** Setting a kernel to work takes as long as about this many rounds of the loop. */
const FEW_TOKENS = 8;

/** A mark at which a round starts, and how many of the tokens that were asked for lie beyond it. */
export type Arrival = readonly [mark: Mark, rest: number];

/**
 * Finds where a run stood amid tokens that a kernel listed, by reading them again. That is needed where the tokens do
 * not tell: some that changed the mode were skipped, or indentation has counted them.
 */
export class Replay {
  private readonly run: Run;
  private readonly accelerator: Accelerator;

  constructor({ grammar, input, options, trivia, partial }: Run) {
    // The user may have changed the object of options since the cursor was made.
    this.run = new Run(grammar, input, true, { ...options, trivia, partial });
    this.accelerator = new Accelerator(this.run);
  }

  /** Reads `count` tokens from a mark on. The last of them starts at the offset `last`. */
  read(from: Mark, count: number, last: number): Arrival {
    const { run } = this;
    const { base } = run.input;
    const batch = takeBatch();
    run.output.batch = batch;
    returnTo(run, from);
    if (count > FEW_TOKENS) this.accelerator.list(Infinity, last - base);
    if (batch.length > 0) run.offset = base + batch.ends[batch.length - 1];
    let arrival: Arrival = [batch.length > 0 ? markOf(run) : from, count - batch.length];
    while (batch.length < count) {
      const { length } = batch;
      while (batch.length === length) step(run);
      if (batch.length <= count) arrival = [markOf(run), count - batch.length];
    }
    giveBack(batch);
    return arrival;
  }
}
