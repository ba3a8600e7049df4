/**
 * A tokenizer for binary streams: describe a format as a chain of steps, and pipe bytes through it.
 *
 * @module
 */

export { ByteTokenizer } from "./byte-tokenizer.js";
export { type ByteErrorCode, ByteTokenizeError } from "./error.js";
export type { ByteTokenizerOptions, Destination, Encoding, LoopBody, Size } from "./types.js";
