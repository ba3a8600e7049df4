// The `decode` of a case, be it data or a function.

import type { Decoding } from "../contract/decoding.js";
import type { CaseOptions } from "../contract/pattern.js";
import { decoderOf } from "../machine/decode/decoder-of.js";
import { byGroups, once } from "../machine/kept.js";
import type { Action } from "../machine/machine.js";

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
  return [decode.doubled, ...(decode.delimiters ?? [])].flatMap((text) =>
    typeof text === "object" ? text.group : [],
  );
}
