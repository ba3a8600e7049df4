export { type BadEscape, decodeEscapes } from "./escapes.js";
export { type IdentifierOptions, IdentifierParser } from "./identifier.js";
export {
  type IndentationOptions,
  IndentationParser,
  type IndentationType,
} from "./indentation/indentation.js";
export type { InterpolatedTokens, Interpolation } from "./interpolation/interpolation.js";
export { type KeywordOptions, KeywordParser } from "./keyword.js";
export type { Words, WordTypes } from "./keyword-table.js";
export { defineLanguage } from "./language/define-language.js";
export type { LanguageTokens } from "./language/infer.js";
export type {
  EmbedSpec,
  LanguageSpec,
  ModeSpec,
  NumbersSpec,
  PairSpec,
  RegexSpec,
  RuleSpec,
  StringSpec,
} from "./language/spec.js";
export type { NumberKind } from "./number/forms.js";
export { type DecodedNumber, type NumberOptions, NumberParser } from "./number/number.js";
export type { PairEnd, PairOptions } from "./pair/options.js";
export { BeginEndPairParser } from "./pair/pair.js";
export { type RegexOptions, RegexParser } from "./regex.js";
export { escapeRegex } from "./regex-source.js";
export { StandardToks } from "./standard-toks.js";
