import type { NumberDecoding } from "../../contract/decoding.js";

/** So many hexadecimal digits hold a number's 53 bits, and the bit that decides how it is rounded. */
const PRECISION = 16;
/** A power of two beyond this makes any such digits infinite, or zero. */
const FARTHEST = 1200;

/** Gives a function that rewrites the digits of an octal integer or a hexadecimal float as JavaScript would write them. */
export function notation({ leadingZero, hexFloat }: NumberDecoding): (digits: string) => string {
  return (digits) => {
    if (leadingZero === "octal" && /^0[0-7]+$/.test(digits)) return `0o${digits}`;
    const parts = hexFloat && /^0x(?=.*[.p])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/i.exec(digits);
    return parts ? exactDecimal(parts[1], parts[2], parts[3]) : digits;
  };
}

/** The value is written out in decimal, so that `Number` is the only step that rounds it. */
function exactDecimal(whole: string, fraction = "", exponent = "0"): string {
  const all = (whole + fraction).replace(/^0+/, "");
  const kept = all.slice(0, PRECISION) + (/[^0]/.test(all.slice(PRECISION)) ? 1 : 0);
  const shift = Number(exponent) + 4 * (all.length - kept.length - fraction.length);
  const power = BigInt(Math.min(Math.abs(shift), FARTHEST));
  const mantissa = BigInt(`0x${kept}`);
  return shift < 0 ? `${mantissa * 5n ** power}e-${power}` : `${mantissa << power}e0`;
}
