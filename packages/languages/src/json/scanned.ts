import type { Scan } from "@toks/core";
import type { Syntax } from "./options.js";
import { tokenizerFor } from "./tokenizer.js";

/** Token types as numbers that are the same in every dialect. `Bad` is text that is no token. */
export const Kind = {
  Bad: 0,
  OpenObject: 1,
  CloseObject: 2,
  OpenArray: 3,
  CloseArray: 4,
  Colon: 5,
  Comma: 6,
  String: 7,
  Number: 8,
  True: 9,
  False: 10,
  Null: 11,
  Identifier: 12,
  End: 13,
} as const;

const TYPES = ["", ..."{}[]:,", "string", "number", "true", "false", "null", "identifier"];

/** A text and its tokens, less whitespace and comments. */
export interface Scanned {
  readonly text: string;
  readonly syntax: Syntax;
  readonly scan: Scan;
  /** The {@link Kind} of each token, then `End`. */
  readonly kinds: Uint8Array;
}

/** Bad text becomes a token and not an error, so that a misplaced token before it is reported first. */
export function scanText(text: string, syntax: Syntax): Scanned {
  const scan = tokenizerFor(syntax, "decline").scan(text, { fallback: "words" });
  const kindOfType = Uint8Array.from(scan.typeNames, (type) => Math.max(TYPES.indexOf(type), Kind.Bad));
  return { text, syntax, scan, kinds: translate(scan.types, kindOfType) };
}

function translate(types: Uint16Array, kindOfType: Uint8Array): Uint8Array {
  const kinds = new Uint8Array(types.length + 1);
  kinds[types.length] = Kind.End;
  for (let index = 0; index < types.length; index++) kinds[index] = kindOfType[types[index]];
  return kinds;
}
