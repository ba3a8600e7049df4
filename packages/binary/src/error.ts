/**
 * What went wrong:
 *
 * - `"truncated"`: the input ended inside a step.
 * - `"mismatch"`: `isEqual` found other bytes.
 * - `"encoding"`: the bytes of a string do not fit its encoding.
 * - `"invalid-size"`: a size is negative, fractional or no number.
 * - `"limit"`: a field is larger than `maxSize`.
 * - `"overflow"`: a LEB128 integer does not fit its type.
 * - `"no-progress"`: steps keep repeating without consuming a byte.
 * - `"invalid"`: a callback called `fail`.
 */
export type ByteErrorCode =
  "truncated" | "mismatch" | "invalid-size" | "limit" | "overflow" | "no-progress" | "invalid" | "encoding";

/** Bad binary input. Its message is `offset N: reason`. */
export class ByteTokenizeError extends SyntaxError {
  override readonly name = "ByteTokenizeError";
  /** What went wrong, for programs. */
  readonly code: ByteErrorCode;
  /** What went wrong, for people: the message without its position. */
  readonly reason: string;
  /** Where the failing step began, in bytes from the start of the input. */
  readonly offset: number;
  /** For `"truncated"`: what was being read, such as `UInt32BE for "length"`. */
  readonly reading: string | undefined;
  /** For `"truncated"`: how many bytes are missing. For a field of open length, the fewest that could end it. */
  readonly missing: number | undefined;

  constructor(
    code: ByteErrorCode,
    reason: string,
    offset: number,
    truncation?: { reading: string; missing: number },
  ) {
    super(`offset ${offset}: ${reason}`);
    this.code = code;
    this.reason = reason;
    this.offset = offset;
    this.reading = truncation?.reading;
    this.missing = truncation?.missing;
  }
}
