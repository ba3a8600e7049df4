// Users get the part of this that the root package's `src/parsers.ts` lists. The rest is for `defineLanguage`.

export { decodeEscapes } from "./escapes.js";
export { type IdentifierOptions, IdentifierParser, NAME } from "./identifier.js";
export {
  type IndentationOptions,
  IndentationParser,
  type IndentationType,
} from "./indentation.js";
export {
  InterpolatedString,
  type InterpolatedTokens,
  type PartOptions,
} from "./interpolation/interpolation.js";
export {
  type CodeInterpolation,
  INTERPOLATION_KINDS,
  type Interpolation,
  type TokenInterpolation,
} from "./interpolation/marks.js";
export { isWords, type KeywordOptions, KeywordParser, USUAL_END, WORD_CHAR } from "./keyword.js";
export { KeywordTable, type Words, type WordTypes, wordEntries } from "./keyword-table.js";
export { BRACKETS, bracketOf, mateOf } from "./mates.js";
export { isTextPair, mistake, type Path } from "./mistake.js";
export { NUMBER_KINDS, type NumberKind, type SeparatorPlace } from "./number/forms.js";
export { type DecodedNumber, type NumberContext, type NumberOptions, NumberParser } from "./number/number.js";
export {
  type Neighbour,
  type PairContext,
  type PairEnd,
  type PairOptions,
  sameAsOpener,
  type WordEdges,
} from "./pair/options.js";
export { BeginEndPairParser } from "./pair/pair.js";
export { hasCase, hasWordAtEdge } from "./pair/syntax.js";
export { type DecodedValue, type RegexOptions, RegexParser } from "./regex.js";
export {
  classSource,
  escapeRegex,
  firstChar,
  flagsOf,
  guardedLookahead,
  isRegex,
  mayMatchEmpty,
  type Piece,
  piecesOf,
  readRegex,
  toRegex,
  unicodeSource,
} from "./regex-source.js";
export { spellingsOf, spellingsSource } from "./spellings.js";
export { StandardToks } from "./standard-toks.js";
export { unicodeRegex } from "./unicode-regex.js";
