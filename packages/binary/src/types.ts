import type { DuplexOptions } from "node:stream";

/** The keys of `State` that can hold a `Value`. */
type KeyFor<State, Value> = {
  [Key in keyof State & string]: Value extends State[Key] ? Key : never;
}[keyof State & string];

/**
 * Where a step's value goes: into the state under a key of a fitting type, or to a callback. Steps that the
 * callback queues run next, and if it returns a promise the tokenizer waits for it.
 */
export type Destination<Value, State, This = unknown> =
  KeyFor<State, Value> | ((this: This, value: Value, state: State) => unknown);

/** A count of bytes, or the key under which the state holds one when the step runs. */
export type Size<State> = number | bigint | KeyFor<State, number | bigint>;

/** Queues one round of a loop. Calling `end`, here or in one of the round's steps, makes this round the last. */
export type LoopBody<State, This = unknown> = (this: This, end: () => void, state: State) => unknown;

/**
 * Any encoding of `Buffer` or of `TextDecoder`. `"utf16"` follows a byte-order mark and drops it, and is
 * little-endian without one. `"iso-8859-1"` is `"latin1"`, not `"windows-1252"` as on the web. Bytes that do not
 * fit the encoding are an error.
 */
export type Encoding = BufferEncoding | "utf16" | "utf-16be" | "iso-8859-1" | (string & {});

/** The options of a `ByteTokenizer`, beside those of any stream. The output is in object mode by default. */
export interface ByteTokenizerOptions
  extends Omit<DuplexOptions, "read" | "write" | "writev" | "final" | "construct" | "destroy"> {
  /** The most bytes that one field may hold in memory. `skip` has no limit. Default: 256 MiB. */
  maxSize?: number;
  /** How many rounds in a row a loop may consume nothing and go on. Default: 0, or 1 with `noAssert`. */
  maxIdleRounds?: number;
  /**
   * A read that the input is too short for gives `null` instead of an error, and consumes nothing. The types
   * of callbacks do not show that `null`. Default: false.
   */
  noAssert?: boolean;
}
