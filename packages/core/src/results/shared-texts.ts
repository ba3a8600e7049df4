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
  /** The units of each text again. Comparing with its last place in the source often missed the cache. */
  private readonly units = new Uint16Array(MAX_LENGTH << SLOT_BITS);
  private readonly repeats = new Int32Array(1 << SLOT_BITS);

  constructor(private readonly source: string) {}

  slice(start: number, end: number): string {
    const { source, units } = this;
    const length = end - start;
    if (length < 2 || length > MAX_LENGTH) return source.slice(start, end);
    const sample =
      length +
      (source.charCodeAt(start + (length >> 2)) << 5) +
      (source.charCodeAt(start + (length >> 1)) << 12) +
      (source.charCodeAt(end - 1 - (length >> 2)) << 19);
    const slot = Math.imul(sample, 0x9e3779b1) >>> (32 - SLOT_BITS);
    const known = this.texts[slot];
    const kept = slot * MAX_LENGTH;
    if (known.length === length) {
      let same = 0;
      while (same < length && units[kept + same] === source.charCodeAt(start + same)) same++;
      if (same === length) {
        if (++this.repeats[slot] === FREQUENT) this.texts[slot] = interned(known);
        return known;
      }
    }
    for (let index = 0; index < length; index++) units[kept + index] = source.charCodeAt(start + index);
    this.repeats[slot] = 0;
    this.texts[slot] = source.slice(start, end);
    return this.texts[slot];
  }
}
