import type { NameDecoding } from "../../contract/decoding.js";
import { quote } from "../../text/excerpt.js";
import type { Decoder, DecodingFault } from "./decoder.js";

/** Cuts a name to its first characters, or refuses one that has more. */
export function nameDecoder({ maxLength, truncate }: NameDecoding): Decoder {
  const decode = (name: string): string =>
    name.length <= maxLength ? name : [...name.slice(0, 2 * maxLength)].slice(0, maxLength).join("");
  const check = (name: string): DecodingFault | undefined =>
    decode(name).length === name.length
      ? undefined
      : { code: "limit", reason: `the name ${quote(name)} is longer than ${maxLength} characters` };
  return { decode, check: truncate ? undefined : check };
}
