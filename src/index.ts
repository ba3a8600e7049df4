/**
 * Everything in `toks/core` and `toks/parsers`. Here `Toks` is the tokenizer with the `add…` shorthands.
 *
 * @module
 */

export * from "@toks/core";
export * from "@toks/parsers";
export { StandardToks as Toks } from "@toks/parsers";
