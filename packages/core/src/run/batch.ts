import type { Token } from "../token.js";

/** Tokens are found this many at a time: enough to keep the loops tight, few enough to stay in the cache. */
export const BATCH_SIZE = 4096;

let spare: Batch | undefined;

/** Tokens as numbers. Starts and ends are indexes into the input's text. */
export class Batch {
  kinds = new Uint16Array(BATCH_SIZE);
  starts = new Uint32Array(BATCH_SIZE);
  ends = new Uint32Array(BATCH_SIZE);
  length = 0;
  /** The tokens of the kind `MADE`, in order, up to `madeCount`. The array keeps its room from batch to batch. */
  readonly made: (Token | undefined)[] = [];
  madeCount = 0;

  /** An empty batch that nobody else is using. Sharing one spares short runs from allocating. */
  static take(): Batch {
    const batch = spare ?? new Batch();
    spare = undefined;
    return batch;
  }

  /** Hands the batch back. */
  release(): void {
    this.length = 0;
    while (this.madeCount > 0) this.made[--this.madeCount] = undefined;
    if (this.kinds.length === BATCH_SIZE) spare = this;
  }

  push(kind: number, start: number, end: number): void {
    if (this.length === this.kinds.length) this.grow();
    this.kinds[this.length] = kind;
    this.starts[this.length] = start;
    this.ends[this.length++] = end;
  }

  private grow(): void {
    const { kinds, starts, ends, length } = this;
    this.kinds = new Uint16Array(length * 2);
    this.starts = new Uint32Array(length * 2);
    this.ends = new Uint32Array(length * 2);
    this.kinds.set(kinds);
    this.starts.set(starts);
    this.ends.set(ends);
  }
}
