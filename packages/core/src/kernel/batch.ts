import { enlarged } from "../text/enlarged.js";

/** Tokens as numbers: each one's outcome, and its start and end as indexes of the text. */
export class Batch {
  outcomes: Uint16Array;
  starts: Uint32Array;
  ends: Uint32Array;
  length = 0;

  constructor(room: number) {
    this.outcomes = new Uint16Array(room);
    this.starts = new Uint32Array(room);
    this.ends = new Uint32Array(room);
  }

  push(outcome: number, start: number, end: number): void {
    this.reserve(1);
    this.outcomes[this.length] = outcome;
    this.starts[this.length] = start;
    this.ends[this.length++] = end;
  }

  /** Makes room for this many more tokens. */
  reserve(count: number): void {
    if (this.length + count <= this.outcomes.length) return;
    const room = Math.max(this.length * 2, this.length + count);
    this.outcomes = enlarged(this.outcomes, new Uint16Array(room));
    this.starts = enlarged(this.starts, new Uint32Array(room));
    this.ends = enlarged(this.ends, new Uint32Array(room));
  }
}
