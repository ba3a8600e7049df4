/**
 * C17 and C23: a tokenizer, a parser, and a way to run the system's preprocessor.
 *
 * @module
 */

export {
  type CToken,
  type CTokenType,
  createTokenizer,
  type TokenizeOptions,
  type TokenizerOptions,
  tokenize,
  tokenizer,
} from "./tokenizer.js";
