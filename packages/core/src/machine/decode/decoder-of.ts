import type { Decoding } from "../../contract/decoding.js";
import type { Decoder } from "./decoder.js";
import { nameDecoder } from "./name.js";
import { numberDecoder } from "./number.js";
import { stringDecoder } from "./string.js";

/** Puts a decoding to work. `groups` has the texts of the groups that it names, by number or name. */
export function decoderOf(decoding: Decoding, groups?: Readonly<Record<string, string>>): Decoder {
  if (decoding.as === "string") return stringDecoder(decoding, groups);
  return decoding.as === "name" ? nameDecoder(decoding) : numberDecoder(decoding);
}
