// All that a generated lexer may hold. The build cuts it into declarations, of which a lexer gets those that it needs.

export { compileAlone } from "@toks/core/internal";
export { numberChecker, numberDecoder } from "@toks/parsers/internal";
export {
  byContext,
  byWord,
  firstMatch,
  gate,
  longestMatch,
  notAfterCloser,
  outsideUnknownWord,
  unlessLongerName,
} from "./attempts.js";
export { decoder, escapeCheck } from "./escapes.js";
export { indentation, indentationFinisher, indentationReader } from "./indentation.js";
export { endToken, invalid, tokenizer } from "./loop.js";
export { mover, requireClosed } from "./modes.js";
export { always, closedByOpener, decodingByOpener, openingReader, yielding } from "./open-pair.js";
export { pairReader } from "./pair.js";
export { fullTables, lazyTables, nativeProbe, tableProbe } from "./probes.js";
export { textReader } from "./text.js";
export { defaultToken, endOfText, endOfWord, endOfWordPart, isSpace, oneOf, refuse } from "./unmatched.js";
export { nameReader, numberReader, regexReader, unknownWordReader } from "./words.js";
