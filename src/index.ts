/**
 * Everything in `toks/core` and `toks/parsers`. Here `Toks` is the tokenizer with the `add…` shorthands.
 *
 * @module
 */

export * from "@toks/core";
export { StandardToks as Toks } from "@toks/parsers";
export * from "./parsers.js";
