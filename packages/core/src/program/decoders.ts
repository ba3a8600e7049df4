// The `decode` of a case, be it data or a function.

import type { Decoding, NumberDecoding } from "../contract/decoding.js";
import type { CaseOptions } from "../contract/pattern.js";
import type { Decoder } from "../machine/decode/decoder.js";
import { stringRules } from "../machine/decode/escapes.js";
import { nameDecoder } from "../machine/decode/name.js";
import { notation } from "../machine/decode/notation.js";
import { numberDecoder } from "../machine/decode/number.js";
import { stringDecoder } from "../machine/decode/string.js";
import { byGroups, once } from "../machine/kept.js";
import type { Action } from "../machine/machine.js";
import { agreesWithJson, lowerEscapes } from "./escapes.js";

/** Puts a decoding to work. `groups` has the texts of the groups that it names, by number or name. */
export function decoderOf(decoding: Decoding, groups?: Readonly<Record<string, string>>): Decoder {
  if (decoding.as === "name") return nameDecoder(decoding);
  if (decoding.as !== "string")
    return numberDecoder(decoding, hasNotation(decoding) ? notation(decoding) : undefined);
  const rules = stringRules(decoding, lowerEscapes(decoding.escapes), groups);
  return stringDecoder({ ...rules, takesShortcuts: true, agreesWithJson: agreesWithJson(decoding.escapes) });
}

/** Whether a decoding reads numbers that JavaScript would write in another way. */
export function hasNotation({ hexFloat, leadingZero }: NumberDecoding): boolean {
  return hexFloat === true || leadingZero === "octal";
}

/** The decoder of a case, which is made when a token first needs it. */
export function lazyDecoder(decode: NonNullable<CaseOptions["decode"]>): NonNullable<Action["decoder"]> {
  if (typeof decode === "function") return once(() => ({ decode: (inner) => decode(inner) }));
  const names = groupsInDecoding(decode);
  return names.length > 0
    ? byGroups((groups) => decoderOf(decode, groups), names)
    : once(() => decoderOf(decode));
}

/** Whether some text is an error under a decoding. */
export function isChecked(decoding: Decoding): boolean {
  if (decoding.as === "string")
    return decoding.escape !== undefined && (decoding.badEscape ?? "error") === "error";
  return decoding.as === "name" ? !decoding.truncate : decoding.exact !== false;
}

/** The groups of its case's match that a decoding refers to. */
export function groupsInDecoding(decode: CaseOptions["decode"]): string[] {
  if (typeof decode !== "object" || decode.as !== "string") return [];
  return [decode.doubled, decode.delimiters]
    .flat()
    .flatMap((text) => (typeof text === "object" ? text.group : []));
}
