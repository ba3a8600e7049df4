import { interned } from "../text/interned.js";

const SLOT_BITS = 12;
/** A longer text seldom comes again, and its slice takes no more memory than a short one. */
const MAX_LENGTH = 32;
/** The garbage collector lists each old token that holds a young string, so a text that has come this often is made old. */
const FREQUENT = 8;

/**
 * Slices a source so that a text which came lately is the same string again. Names and keys repeat, and in a
 * large result each string spared is one that the garbage collector need not copy twice.
 */
export class SharedTexts {
  private readonly texts = new Array<string>(1 << SLOT_BITS).fill("");
  private readonly starts = new Int32Array(1 << SLOT_BITS);
  private readonly repeats = new Int32Array(1 << SLOT_BITS);

  constructor(private readonly source: string) {}

  slice(start: number, end: number): string {
    const { source } = this;
    const length = end - start;
    if (length < 2 || length > MAX_LENGTH) return source.slice(start, end);
    const sample =
      length +
      (source.charCodeAt(start + (length >> 2)) << 5) +
      (source.charCodeAt(start + (length >> 1)) << 12) +
      (source.charCodeAt(end - 1 - (length >> 2)) << 19);
    const slot = Math.imul(sample, 0x9e3779b1) >>> (32 - SLOT_BITS);
    const known = this.texts[slot];
    if (known.length === length) {
      const earlier = this.starts[slot];
      let same = 0;
      while (same < length && source.charCodeAt(earlier + same) === source.charCodeAt(start + same)) same++;
      if (same === length) {
        if (++this.repeats[slot] === FREQUENT) this.texts[slot] = interned(known);
        return known;
      }
    }
    this.starts[slot] = start;
    this.repeats[slot] = 0;
    this.texts[slot] = source.slice(start, end);
    return this.texts[slot];
  }
}
