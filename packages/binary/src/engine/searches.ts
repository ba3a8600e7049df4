// Fields that run until something is found. Each search goes on where it stopped, so it takes linear time.

import { countBytes, requireFunction, showBytes } from "./arguments.js";
import type { ByteQueue } from "./byte-queue.js";
import { type Codec, takeText } from "./encodings.js";
import type { Field, Shortfall } from "./field.js";
import type { Callback, Machine } from "./machine.js";
import { resolveSize, type SizeArgument } from "./sized.js";

/** The fewest further bytes that could complete `marker`, starting at a multiple of `unit` from the position. */
function bytesToComplete(input: ByteQueue, marker: Buffer, unit: number): number {
  const { available, bytes, position } = input;
  let start = Math.ceil(Math.max(0, available - marker.length + 1) / unit) * unit;
  while (start < available && marker.compare(bytes, position + start, bytes.length, 0, available - start)) {
    start += unit;
  }
  return start + marker.length - available;
}

/** Bytes up to a terminator, which is consumed and left out. With a codec, the text of those bytes. */
export class Terminated implements Field<Buffer | string> {
  readonly #terminator: Buffer;
  readonly #codec: Codec | undefined;
  readonly #unit: number;
  /** The terminator starts at none of the field's first so many bytes. */
  #searched = 0;

  constructor(terminator: Buffer, codec?: Codec) {
    if (terminator.length === 0) throw new RangeError("A terminator must have at least one byte.");
    this.#terminator = terminator;
    this.#codec = codec;
    this.#unit = codec?.unit ?? 1;
  }

  read(machine: Machine): Buffer | string | undefined {
    const { input, settings } = machine;
    const length = this.#find(input);
    if ((length ?? this.#searched) > settings.maxSize) {
      throw machine.error("limit", `${this.#describe()} is longer than maxSize (${settings.maxSize})`);
    }
    if (length === undefined) return undefined;
    const value = this.#codec ? takeText(machine, length, this.#codec) : input.take(length);
    input.position += this.#terminator.length;
    return value;
  }

  shortfall({ input }: Machine): Shortfall {
    const missing = bytesToComplete(input, this.#terminator, this.#unit);
    return { what: this.#describe(), missing, isOpen: true };
  }

  #find({ available, bytes, position }: ByteQueue): number | undefined {
    let found = bytes.indexOf(this.#terminator, position + this.#searched);
    while (found >= 0 && (found - position) % this.#unit !== 0) {
      found = bytes.indexOf(this.#terminator, found + 1);
    }
    if (found >= 0) return found - position;
    this.#searched = Math.max(0, available - this.#terminator.length + 1);
    return undefined;
  }

  #describe(): string {
    return `${this.#codec ? "a string" : "a buffer"} ended by ${showBytes(this.#terminator)}`;
  }
}

/** Drops bytes up to a marker, and holds only those that may be its start. */
export class SkipToBytes implements Field<true> {
  readonly #marker: Buffer;

  constructor(marker: Buffer) {
    this.#marker = marker;
  }

  read({ input }: Machine): true | undefined {
    const found = input.bytes.indexOf(this.#marker, input.position);
    input.position =
      found >= 0 ? found : Math.max(input.position, input.bytes.length - this.#marker.length + 1);
    return found >= 0 || undefined;
  }

  shortfall({ input }: Machine): Shortfall {
    const missing = bytesToComplete(input, this.#marker, 1);
    return { what: `up to the marker ${showBytes(this.#marker)}`, missing, isOpen: true };
  }
}

/** Slides a window along the input a byte at a time, until a predicate accepts it. */
export class SkipToWindow implements Field<true> {
  readonly #size: SizeArgument;
  readonly #predicate: Callback;
  #count = -1;

  constructor(size: SizeArgument, predicate: Callback) {
    requireFunction(predicate, "The predicate of skipUntil");
    this.#size = size;
    this.#predicate = predicate;
  }

  read(machine: Machine): true | undefined {
    const { input } = machine;
    if (this.#count < 0) this.#count = resolveSize(machine, this.#size, machine.settings.maxSize);
    if (this.#count === 0) throw machine.error("invalid-size", "skipUntil needs a size from 1 up, not 0");
    for (; input.available >= this.#count; input.position++) {
      const window = input.bytes.subarray(input.position, input.position + this.#count);
      if (machine.test(this.#predicate, window)) return true;
    }
    return undefined;
  }

  shortfall({ input }: Machine): Shortfall {
    const what = `up to ${countBytes(this.#count)} that the predicate accepts`;
    return { what, missing: this.#count - input.available, isOpen: true };
  }
}
