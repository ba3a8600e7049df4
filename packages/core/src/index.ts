export type { Explanation } from "./check/explain.js";
export type { Finding, Fix } from "./check/finding.js";
export { checkOptions, type OptionKinds, type ValueKind } from "./contract/check-options.js";
export type {
  BadEscape,
  Decoding,
  NameDecoding,
  NumberDecoding,
  StringDecoding,
  TextOrGroup,
} from "./contract/decoding.js";
export { type EditHints, editHints } from "./contract/edit-hints.js";
export { type ErrorCode, type ErrorDetails, GrammarError, TokenizeError } from "./contract/errors.js";
export {
  checkEscapes,
  type DigitCount,
  type EscapePreset,
  type Escapes,
  type EscapeTable,
  type NumericEscape,
  type SkippingEscape,
} from "./contract/escapes.js";
export { type FormatErrorOptions, formatError } from "./contract/format-error.js";
export type {
  AnyDefault,
  AnyTokens,
  Chained,
  EofToken,
  OfType,
  RunTokens,
  TokenOf,
  TokensAfter,
  TokensOfParser,
  WithTokens,
} from "./contract/infer.js";
export type { Fallback, Limits, ModeOptions, ToksOptions } from "./contract/options.js";
export { type ParseResult, Parser, type ParserHints, type ParserLike } from "./contract/parser.js";
export type {
  CaseError,
  CaseOptions,
  Indentation,
  Pattern,
  PatternCase,
  PrivateMode,
} from "./contract/pattern.js";
export { endOf } from "./contract/position.js";
export type { RegexSource } from "./contract/regex.js";
export type { Reach, RuleOptions, TokenKind } from "./contract/rule-options.js";
export type { Position, Span, Token } from "./contract/token.js";
export { errorAt } from "./host/error-at.js";
export { RUN_OPTION_KINDS, type RunOptions } from "./host/run-options.js";
export type { Snapshot } from "./host/snapshot.js";
export type { Preview } from "./host/stream-host.js";
export type { TextReader } from "./host/text-reader.js";
export { TokenStream } from "./host/token-stream.js";
export type { Decoder, DecodingFault } from "./machine/decode/decoder.js";
export { decoderOf } from "./program/decoders.js";
export { knownEscapes } from "./program/escapes.js";
export { type Hints, hintsOf } from "./program/hints.js";
export { outerGroupsOf } from "./program/read-regex.js";
export type { Cursor } from "./results/cursor.js";
export type { Chunk, Feed } from "./results/feed.js";
export type { Scan } from "./results/scan.js";
export type { ChunkSource } from "./results/stream.js";
export type { StandaloneMatcher } from "./standalone/load.js";
export { compileStandalone, type Standalone } from "./standalone/standalone.js";
export { escapeControls, excerptAt, quote } from "./text/excerpt.js";
export { foldCase } from "./text/words.js";
export { compile, type TokensOfMode, Toks } from "./toks.js";
