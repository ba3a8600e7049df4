import type { Field, Shortfall } from "./field.js";
import type { Machine } from "./machine.js";

type Decode<Value> = (bytes: Buffer, at: number) => Value;

class FixedWidth<Value> implements Field<Value> {
  readonly #name: string;
  readonly #size: number;
  readonly #decode: Decode<Value>;

  constructor(name: string, size: number, decode: Decode<Value>) {
    this.#name = name;
    this.#size = size;
    this.#decode = decode;
  }

  read({ input }: Machine): Value | undefined {
    if (input.available < this.#size) return undefined;
    const value = this.#decode(input.bytes, input.position);
    input.position += this.#size;
    return value;
  }

  shortfall({ input }: Machine): Shortfall {
    return { what: this.#name, missing: this.#size - input.available };
  }
}

const layouts = {
  UInt8: [1, (bytes, at) => bytes[at]],
  Int8: [1, (bytes, at) => bytes.readInt8(at)],
  UInt16LE: [2, (bytes, at) => bytes.readUInt16LE(at)],
  UInt16BE: [2, (bytes, at) => bytes.readUInt16BE(at)],
  Int16LE: [2, (bytes, at) => bytes.readInt16LE(at)],
  Int16BE: [2, (bytes, at) => bytes.readInt16BE(at)],
  UInt24LE: [3, (bytes, at) => bytes.readUIntLE(at, 3)],
  UInt24BE: [3, (bytes, at) => bytes.readUIntBE(at, 3)],
  Int24LE: [3, (bytes, at) => bytes.readIntLE(at, 3)],
  Int24BE: [3, (bytes, at) => bytes.readIntBE(at, 3)],
  UInt32LE: [4, (bytes, at) => bytes.readUInt32LE(at)],
  UInt32BE: [4, (bytes, at) => bytes.readUInt32BE(at)],
  Int32LE: [4, (bytes, at) => bytes.readInt32LE(at)],
  Int32BE: [4, (bytes, at) => bytes.readInt32BE(at)],
  BigUInt64LE: [8, (bytes, at) => bytes.readBigUInt64LE(at)],
  BigUInt64BE: [8, (bytes, at) => bytes.readBigUInt64BE(at)],
  BigInt64LE: [8, (bytes, at) => bytes.readBigInt64LE(at)],
  BigInt64BE: [8, (bytes, at) => bytes.readBigInt64BE(at)],
  FloatLE: [4, (bytes, at) => bytes.readFloatLE(at)],
  FloatBE: [4, (bytes, at) => bytes.readFloatBE(at)],
  DoubleLE: [8, (bytes, at) => bytes.readDoubleLE(at)],
  DoubleBE: [8, (bytes, at) => bytes.readDoubleBE(at)],
} satisfies Record<string, [size: number, decode: Decode<number | bigint>]>;

/** Each number of fixed width, by what follows `read` in its method's name. */
export const numbers = Object.fromEntries(
  Object.entries(layouts).map(([name, [size, decode]]): [string, Field] => [
    name,
    new FixedWidth<number | bigint>(name, size, decode),
  ]),
) as Record<keyof typeof layouts, Field>;
