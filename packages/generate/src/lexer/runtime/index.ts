// All that a generated lexer may hold. The build cuts it into declarations, of which a lexer gets those that it needs.

export { compileAlone, tablesByGroups } from "@toks/core/internal";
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
export { changer, fixedTables, groupsProbe, loneReader, nativeGroupsProbe, unlessFollowed } from "./lone.js";
export { endToken, invalid, tokenizer } from "./loop.js";
export { mover, requireClosed } from "./modes.js";
export { always, closedByOpener, decodingByOpener, openingReader, yielding } from "./open-pair.js";
export { pairReader } from "./pair.js";
export { fullTables, lazyTables, nativeProbe, tableProbe } from "./probes.js";
export { byMachine, requireAllClosed, untilWaiter, withEmpties } from "./run-machine.js";
export { textReader } from "./text.js";
export { defaultToken, endOfText, endOfWord, endOfWordPart, isSpace, oneOf, refuse } from "./unmatched.js";
export { nameReader, numberReader, unknownWordReader } from "./words.js";
