// A table of keywords for the WebAssembly kernel. It has slots, of which a hash picks the first to try, and then records:
//
//   part     holds
//   slot     0; or in its high half the number of a record, and in its low half the keyword's outcome
//   record   16 units: the keyword's, zeros up to `LONGEST_WORD`, its length, and the outcome that it has as a name

export const LONGEST_WORD = 14;
/** A record's hash is the sum of its eight 32-bit parts, each folded and times its factor. */
export const WORD_FACTORS = [
  0x2c1b3c6d, 0x297a2d39, 0x61c88647, 0x7feb352d, 0x1b873593, 0x27d4eb2f, 0x165667b1, 0x45d9f3b5,
];

export interface WordTable {
  readonly words: Int32Array;
  /** There are two to the power of this many slots. */
  readonly bits: number;
}

export interface Word {
  readonly text: string;
  readonly outcome: number;
  readonly asName: number;
}

/** The table of those that are no longer than `LONGEST_WORD`. */
export function wordTable(all: readonly Word[]): WordTable {
  const short = all.filter(({ text }) => text.length <= LONGEST_WORD);
  const bits = 34 - Math.clz32(short.length);
  const slots = 1 << bits;
  const words = new Int32Array(slots + 8 * (short.length + 1));
  for (const [index, { text, outcome, asName }] of short.entries()) {
    const record = words.subarray(slots + 8 * (index + 1)).subarray(0, 8);
    for (let at = 0; at < text.length; at++) record[at >> 1] |= text.charCodeAt(at) << (16 * (at & 1));
    record[7] = text.length | (asName << 16);
    let slot =
      record.reduce((sum, part, at) => sum + Math.imul(part ^ (part >>> 15), WORD_FACTORS[at]), 0) >>>
      (32 - bits);
    while (words[slot] !== 0) slot = (slot + 1) & (slots - 1);
    words[slot] = ((index + 1) << 16) | outcome;
  }
  return { words, bits };
}
