import type { NumberDecoding } from "../../contract/decoding.js";
import { quote } from "../../text/excerpt.js";
import type { Decoder, DecodingFault } from "./decoder.js";

/** Decodes the text of a number. `respell` is for digits that JavaScript would write in another way. */
export function numberDecoder(
  { as, separator, digits: forms = [], exact }: NumberDecoding,
  respell: (digits: string) => string = String,
): Decoder {
  const regexes = forms.map(({ source, flags }) => RegExp(source, flags?.replace(/[gy]/g, "")));

  /** The text without its sign, separators and suffix. */
  function digitsIn(text: string): string {
    let digits: string | undefined;
    for (const regex of regexes) digits ??= regex.exec(text)?.[1];
    digits ??= text.replace(/^[+-]/, "");
    return respell(separator ? digits.replaceAll(separator, "") : digits);
  }

  function decode(text: string): number | bigint {
    const digits = digitsIn(text);
    const magnitude = as === "bigint" && isInteger(digits) ? BigInt(digits) : Number(digits);
    return text[0] === "-" ? -magnitude : magnitude;
  }

  function check(text: string): DecodingFault | undefined {
    const digits = digitsIn(text);
    const magnitude = Number(digits);
    const fits = Number.isFinite(magnitude);
    const isWhole = isInteger(digits);
    if (isWhole ? as === "bigint" || (fits && BigInt(magnitude) === BigInt(digits)) : fits) return undefined;
    const reason = isWhole
      ? `a JavaScript number cannot hold ${quote(text)} exactly (set decode: "bigint", or drop "decode" to get its text)`
      : `${quote(text)} is ${Number.isNaN(magnitude) ? "not" : "too large for"} a JavaScript number (to get its text, drop "decode")`;
    return { code: "invalid", reason };
  }

  return { decode, check: exact === false ? undefined : check };
}

/** A pattern may let through text that is no number at all, on which `BigInt` would throw. */
function isInteger(digits: string): boolean {
  return /^(?:\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i.test(digits);
}
