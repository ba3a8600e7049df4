/**
 * JSON, JSON with comments and JSON5: parsing with exact errors, tokens, printing and JSON Schema.
 *
 * @module
 */

export { type ErrorLocation, type SchemaEnvironment, SchemaError } from "@toks/schema";
export { type CompileOptions, compile, type Schema, type Validator } from "./compile.js";
export { ParseError } from "./errors.js";
export { parseGrammar } from "./grammar.js";
export { jsonlint as default } from "./jsonlint.js";
export type {
  Mode,
  ParseOptions,
  Reviver,
  ReviverContext,
  SyntaxOptions,
  TokenizeOptions,
} from "./options.js";
export { parse } from "./parse.js";
export type { Path } from "./paths.js";
export { type PrintOptions, print } from "./print.js";
export { type JsonToken, type TokenLocation, tokenize } from "./tokenize.js";
export { createTokenizer, type JsonTokens } from "./tokenizer.js";
export { type SchemaFailure, ValidationError } from "./validation-error.js";
