import type { Field, Shortfall } from "./field.js";
import type { Machine } from "./machine.js";

/** Enough for 64 bits, at seven a byte. */
const maxLength = 10;

/** Seven bytes hold 49 bits, which a double adds up exactly. */
const maxExactLength = 7;

function toNumber(bytes: Buffer, at: number, length: number, isSigned: boolean): number {
  const last = bytes[at + length - 1];
  let value = isSigned && last >= 0x40 ? last - 0x80 : last;
  for (let index = length - 2; index >= 0; index--) value = value * 0x80 + (bytes[at + index] & 0x7f);
  return value;
}

function toBigInt(bytes: Buffer, at: number, length: number, isSigned: boolean): bigint {
  let value = 0n;
  for (let index = length - 1; index >= 0; index--) value = (value << 7n) | BigInt(bytes[at + index] & 0x7f);
  return isSigned ? BigInt.asIntN(7 * length, value) : value;
}

/** An integer in groups of seven bits, lowest first. A byte's top bit says that another byte follows. */
class Leb128 implements Field<number | bigint> {
  readonly #name: string;
  readonly #isSigned: boolean;
  readonly #isBig: boolean;

  constructor(name: string, { isSigned, isBig }: { isSigned: boolean; isBig: boolean }) {
    this.#name = name;
    this.#isSigned = isSigned;
    this.#isBig = isBig;
  }

  read(machine: Machine): number | bigint | undefined {
    const { input } = machine;
    const { bytes, position, available } = input;
    for (let length = 1; length <= maxLength; length++) {
      if (length > available) return undefined;
      if (bytes[position + length - 1] >= 0x80) continue;
      const value =
        !this.#isBig && length <= maxExactLength
          ? toNumber(bytes, position, length, this.#isSigned)
          : this.#fit(machine, toBigInt(bytes, position, length, this.#isSigned));
      input.position += length;
      return value;
    }
    throw machine.error("overflow", `${this.#name} is longer than ${maxLength} bytes`);
  }

  shortfall(): Shortfall {
    return { what: this.#name, missing: 1, isOpen: true };
  }

  #fit(machine: Machine, value: bigint): number | bigint {
    if (this.#isBig) {
      if (value === (this.#isSigned ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value))) return value;
      throw machine.error("overflow", `${this.#name} ${value} does not fit in 64 bits`);
    }
    if (Number.isSafeInteger(Number(value))) return Number(value);
    throw machine.error("overflow", `${this.#name} ${value} is no safe integer. Use readBig${this.#name}`);
  }
}

/** Each kind of LEB128 integer, by what follows `read` in its method's name. */
export const leb128 = {
  ULEB128: new Leb128("ULEB128", { isSigned: false, isBig: false }),
  SLEB128: new Leb128("SLEB128", { isSigned: true, isBig: false }),
  BigULEB128: new Leb128("BigULEB128", { isSigned: false, isBig: true }),
  BigSLEB128: new Leb128("BigSLEB128", { isSigned: true, isBig: true }),
} satisfies Record<string, Field>;
