// Fields whose size is known before they are read.

import { countBytes, show, showBytes } from "./arguments.js";
import { type Decoding, takeText } from "./encodings.js";
import type { Field, Shortfall } from "./field.js";
import type { Machine } from "./machine.js";

/** A size as the user gave it: a count, or a key of the state. */
export type SizeArgument = number | bigint | string;

/** The count that a size stands for right now. A bad one is an error before any of its bytes is held. */
export function resolveSize(machine: Machine, size: SizeArgument, maxSize: number): number {
  const given = typeof size === "string" ? machine.state[size] : size;
  const count = typeof given === "bigint" ? Number(given) : given;
  const isWhole = typeof count === "number" && Number.isInteger(count) && count >= 0;
  if (isWhole && count <= maxSize && count <= Number.MAX_SAFE_INTEGER) return count;
  // The size was itself cut short, so its field is too.
  if (given === null && machine.settings.noAssert && machine.input.isEnded) return Infinity;

  const subject = `the size${typeof size === "string" ? ` in ${JSON.stringify(size)}` : ""} is ${show(given)}`;
  if (!isWhole) throw machine.error("invalid-size", `${subject}, not a whole number from 0 up`);
  if (count > maxSize) throw machine.error("limit", `${subject}, more than maxSize (${maxSize})`);
  throw machine.error("invalid-size", `${subject}, too large to count exactly`);
}

/** A field that is held in memory until all of it has come. */
abstract class Held<Value> implements Field<Value> {
  readonly #size: SizeArgument;
  #count = -1;

  constructor(size: SizeArgument) {
    this.#size = size;
  }

  protected abstract extract(machine: Machine, count: number): Value;

  protected describe(count: number): string {
    return countBytes(count);
  }

  read(machine: Machine): Value | undefined {
    if (this.#count < 0) this.#count = resolveSize(machine, this.#size, machine.settings.maxSize);
    return machine.input.available < this.#count ? undefined : this.extract(machine, this.#count);
  }

  shortfall({ input }: Machine): Shortfall {
    return { what: this.describe(this.#count), missing: this.#count - input.available };
  }
}

export class Bytes extends Held<Buffer> {
  protected extract({ input }: Machine, count: number): Buffer {
    return input.take(count);
  }
}

/** As many bytes as are expected, whether or not they turn out to be those. */
export class Expected extends Bytes {
  readonly #expected: Buffer;

  constructor(expected: Buffer) {
    super(expected.length);
    this.#expected = expected;
  }

  protected override describe(): string {
    return `the expected ${showBytes(this.#expected)}`;
  }
}

export class Peek extends Held<Buffer> {
  protected extract({ input }: Machine, count: number): Buffer {
    return input.peek(count);
  }
}

export class Text extends Held<string> {
  readonly #decoding: Decoding;

  constructor(size: SizeArgument, decoding: Decoding) {
    super(size);
    this.#decoding = decoding;
  }

  protected extract(machine: Machine, count: number): string {
    return takeText(machine, count, this.#decoding);
  }

  protected override describe(count: number): string {
    return `a string of ${countBytes(count)}`;
  }
}

/** Drops bytes as they come. */
export class Skip implements Field<true> {
  readonly #size: SizeArgument;
  #count = -1;

  constructor(size: SizeArgument) {
    this.#size = size;
  }

  read(machine: Machine): true | undefined {
    const { input } = machine;
    if (this.#count < 0) this.#count = resolveSize(machine, this.#size, Infinity);
    input.position += Math.min(this.#remaining(machine), input.available);
    return this.#remaining(machine) === 0 || undefined;
  }

  shortfall(machine: Machine): Shortfall {
    return { what: `${countBytes(this.#count)} to skip`, missing: this.#remaining(machine) };
  }

  #remaining({ input, stepStart }: Machine): number {
    return this.#count - (input.offset - stepStart);
  }
}
