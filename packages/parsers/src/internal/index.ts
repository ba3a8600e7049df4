// For `toks/generate`. The root package does not export it, so it is no promise to users.

export { type Description, descriptionOf } from "../description.js";
export { type Escapes, firstFault, numericValue } from "../escapes.js";
export { CLOSING_BRACKET, type Guard, guardsOf } from "../guards.js";
export { type BracketPair, Brackets } from "../indentation/brackets.js";
export {
  finishLayout,
  type LayoutRules,
  type LayoutStream,
  type Opener,
  readLayout,
} from "../indentation/layout.js";
export type { TextSyntax } from "../interpolation/text.js";
export { numberChecker, numberDecoder } from "../number/forms.js";
export { OWNER_END } from "../number/number.js";
export type { Neighbour } from "../pair/options.js";
export { sameAsOpener } from "../pair/options.js";
export { dependsOnOpener } from "../pair/pair.js";
export { closersOf, Trail } from "../pair/scan.js";
export {
  decoderOf,
  MULTILINE_ADVICE,
  type PairSettings,
  type PairSyntax,
  restsOfClosers,
  spansLines,
} from "../pair/syntax.js";
export { firstChar } from "../regex-source.js";
export {
  type NameWorkings,
  type NumberWorkings,
  type Workings,
  workingsOf,
} from "../workings.js";
