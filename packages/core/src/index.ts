export type { Finding } from "./check/check.js";
export { checkOptions, type OptionKinds, type ValueKind } from "./check-options.js";
export type { Cursor } from "./cursor.js";
export { errorAt } from "./error-at.js";
export { type ErrorCode, type ErrorDetails, GrammarError, TokenizeError } from "./errors.js";
export type { Chunk, Feed } from "./feed.js";
export type { Explanation } from "./grammar/explain.js";
export type {
  AnyDefault,
  AnyTokens,
  OfType,
  RunTokens,
  TokenOf,
  TokensOfMode,
  TokensOfParser,
  WithTokens,
} from "./infer.js";
export type { Fallback, Limits, ModeOptions, RunOptions, ToksOptions } from "./options.js";
export { type ParseResult, Parser, type ParserHints, type ParserLike } from "./parser.js";
export type { CaseOptions, Pattern, PatternCase } from "./pattern.js";
export type { Reach, RuleOptions } from "./rule-options.js";
export type { Scan } from "./scan.js";
export type { Snapshot } from "./snapshot.js";
export type { StandaloneMatcher } from "./standalone/load.js";
export { compileStandalone, type Standalone } from "./standalone/standalone.js";
export { type Preview, TokenStream } from "./stream.js";
export type { ChunkSource } from "./stream-chunks.js";
export { escapeControls, quote } from "./text/excerpt.js";
export type { TextReader } from "./text-reader.js";
export type { Position, Token } from "./token.js";
export { Toks } from "./toks.js";
