// For `toks/generate`. The root package does not export it, so it is no promise to users.

export { type Description, descriptionOf } from "../description.js";
export { type Escapes, firstFault, numericValue } from "../escapes.js";
export { foldCase } from "../identifier.js";
export { type BracketPair, Brackets } from "../indentation/brackets.js";
export { finishLayout, type LayoutRules, type LayoutStream, readLayout } from "../indentation/layout.js";
export type { TextSyntax } from "../interpolation/text.js";
export { WORD_CHAR } from "../keyword.js";
export { CLOSING_BRACKET } from "../language/signs.js";
export { numberDecoder, whyMalformed } from "../number/forms.js";
export { OWNER_END } from "../number/number.js";
export type { Neighbour } from "../pair/options.js";
export { sameAsOpener } from "../pair/options.js";
export { decodesInParse } from "../pair/pair.js";
export { closersOf, Trail } from "../pair/scan.js";
export { decoderOf, type PairSettings, type PairSyntax, restsOfClosers, spansLines } from "../pair/syntax.js";
export { firstChar } from "../regex-source.js";
export {
  type Guard,
  guardsOf,
  type NameWorkings,
  type NumberWorkings,
  type Workings,
  workingsOf,
} from "../workings.js";
