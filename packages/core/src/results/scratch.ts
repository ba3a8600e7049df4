import { TokenBatch } from "../host/output.js";

/** Tokens are found about this many at a time: enough to keep the loops tight, few enough to stay in the cache. */
export const BATCH_SIZE = 4096;
/** A kernel may overshoot. A batch that one parser's tokens have made larger than this is let go. */
const MAX_ROOM = 8 * BATCH_SIZE;

let spare: TokenBatch | undefined;

/** An empty batch that nobody else uses until it is given back. Sharing one spares short runs from allocating. */
export function takeBatch(): TokenBatch {
  const batch = spare ?? new TokenBatch(2 * BATCH_SIZE);
  spare = undefined;
  return batch;
}

export function giveBack(batch: TokenBatch): void {
  batch.length = 0;
  if (batch.made.length > 0) batch.made.length = 0;
  if (batch.outcomes.length <= MAX_ROOM) spare = batch;
}
