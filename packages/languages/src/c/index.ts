/**
 * C17 and C23: a tokenizer, a parser, and a way to run the system's preprocessor.
 *
 * @module
 */

export { type ParseOptions, parse } from "./parse.js";
export type { CNode, CNodeTitle } from "./parser/tree.js";
export { PreprocessError } from "./preprocess/error.js";
export { type PreprocessOptions, preprocess } from "./preprocess/preprocess.js";
export {
  type CToken,
  type CTokenType,
  createTokenizer,
  type TokenizeOptions,
  type TokenizerOptions,
  tokenize,
  tokenizer,
} from "./tokenizer.js";
