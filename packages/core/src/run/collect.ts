import type { Token } from "../token.js";
import { BATCH_SIZE, Batch } from "./batch.js";
import { materialize } from "./materialize.js";
import type { Run } from "./run.js";

/** Every token that the run's text decides. */
export function drain(run: Run): Token[] {
  const first = pull(run, BATCH_SIZE);
  if (run.status !== "running") return first;
  // Joining once at the end spares the copies and the garbage of a growing array.
  const parts: Token[][] = [];
  while (run.status === "running") parts.push(pull(run, BATCH_SIZE));
  return first.concat(...parts);
}

/** The run's next tokens, up to the end of the step that brings their number to `limit`. */
export function pull(run: Run, limit: number): Token[] {
  const batch = Batch.take();
  run.fill(batch, limit);
  let tokens = new Array<Token>(batch.length);
  try {
    materialize(batch, run.grammar.kinds, run.input, tokens);
  } catch (error) {
    // A `value` function has thrown. The slots from its token on are empty, and `filter` leaves them out.
    tokens = tokens.filter(Boolean);
    run.output.leaveLastUnconverted();
    run.stop(error);
  }
  batch.release();
  return tokens;
}
