// A JavaScript-like language of 130 rules. Patterns are strings, so that making the regexes is timed too.

import type { Library } from "../../../contestants/checkout.js";
import { words } from "../../../grammars/grammar.js";

export { symbols } from "../../../grammars/javascript.js";

export const keywords = words(`
  abstract any as async await boolean break case catch class const continue debugger declare default delete do
  else enum export extends false finally for from function get if implements import in infer instanceof
  interface keyof let module namespace never new null number of package private protected public readonly
  return set static super switch this throw true try type typeof undefined var void while with yield`);

export const patterns = [
  { type: "blockComment", source: String.raw`\/\*[\s\S]*?\*\/`, lineBreaks: true },
  { type: "lineComment", source: String.raw`\/\/[^\n]*`, lineBreaks: false },
  { type: "string", source: String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`, lineBreaks: false },
  { type: "template", source: "`(?:[^`\\\\]|\\\\[\\s\\S])*`", lineBreaks: true },
  { type: "hex", source: "0[xX][0-9a-fA-F]+", lineBreaks: false },
  { type: "decimal", source: String.raw`\d+(?:\.\d+)?(?:[eE][+-]?\d+)?`, lineBreaks: false },
];

/** For the peers. Toks has Unicode identifiers built in. */
export const identifier = String.raw`[\p{L}_][\p{L}\p{Nd}_]*`;

/** Not ASCII, so that a library which classifies characters lazily has to do so for the first token. */
export const firstWord = "größe";
export const source = `${firstWord} = await measure("box", 0x10) >>> 2; // in millimetres`;

/** What each contestant's module exports as `firstToken`: it builds the tokenizer and gives that token's text. */
export type FirstToken = (library: Library, options: object) => string | undefined;
