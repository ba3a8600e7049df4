export { type ErrorLocation, ParseError } from "./errors.js";
export type { Mode, ParseOptions, Reviver, SyntaxOptions, TokenizeOptions } from "./options.js";
export { parse } from "./parse.js";
export type { Path } from "./paths.js";
export { type PrintOptions, print } from "./print.js";
export { type JsonToken, type TokenLocation, tokenize } from "./tokenize.js";
export { createTokenizer, type JsonTokens } from "./tokenizer.js";
