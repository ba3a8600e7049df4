import { quote } from "@toks/core";

const FRACTION_BITS = 52;
/** The power of two of the smallest double. */
const LEAST_EXPONENT = -1074;

/** A signed decimal or hexadecimal integer, as a `bigint` if a number cannot hold it exactly. */
export function integerValue(text: string): number | bigint {
  const digits = text.replace(/^[+-]|_/g, "");
  const rounded = Number(digits);
  const magnitude = Number.isSafeInteger(rounded) ? rounded : BigInt(digits);
  return text[0] === "-" ? -magnitude : magnitude;
}

/** A `validate` that refuses a float whose digits are too large for a double. */
export function whyOverflow(toNumber: (text: string) => number): (text: string) => string | undefined {
  return (text) =>
    Math.abs(toNumber(text)) === Infinity && !text.endsWith("inf")
      ? `${quote(text)} is too large for a double`
      : undefined;
}

/** The double nearest to a float of the WebAssembly text format. A NaN's payload is not kept. */
export function floatValue(text: string): number {
  const digits = text.replace(/^[+-]|_/g, "");
  const magnitude = digits === "inf" ? Infinity : digits.startsWith("0x") ? hexFloat(digits) : Number(digits);
  return text[0] === "-" ? -magnitude : magnitude;
}

/** Rounds once, ties to even. Converting the digits and then scaling would round subnormals twice. */
function hexFloat(text: string): number {
  const [digits, power = "0"] = text.split(/p/i);
  const [whole, fraction = ""] = digits.split(".");
  const significand = BigInt(whole + fraction);
  if (significand === 0n) return 0;
  const exponent = Number(power) - 4 * fraction.length;
  const length = significand.toString(2).length;
  const dropped = Math.max(0, length - 1 - FRACTION_BITS, LEAST_EXPONENT - exponent);
  if (dropped > length) return 0;
  if (dropped === 0) return Number(significand) * 2 ** exponent;
  const half = 1n << BigInt(dropped - 1);
  const isOdd = (significand >> BigInt(dropped)) & 1n;
  return Number((significand + half - 1n + isOdd) >> BigInt(dropped)) * 2 ** (exponent + dropped);
}
