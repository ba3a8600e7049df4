/**
 * Puts any tokenizer under chevrotain, Jison, nearley or CodeMirror 6. None of those packages is imported.
 *
 * @module
 */

export {
  type ChevrotainError,
  type ChevrotainLexer,
  type ChevrotainResult,
  type ChevrotainToken,
  type ChevrotainTokenType,
  toChevrotain,
} from "./chevrotain.js";
export {
  type CodeMirrorParser,
  type CodeMirrorState,
  type CodeMirrorStream,
  toCodeMirrorParser,
} from "./codemirror.js";
export { type JisonLexer, type JisonLocation, type JisonOptions, toJisonLexer } from "./jison.js";
export {
  type NearleyFeed,
  type NearleyLexer,
  type NearleyOptions,
  type NearleyState,
  type NearleyToken,
  toNearleyLexer,
} from "./nearley.js";
