// For `toks/editor`, `toks/generate` and the command. The root package does not export it, so it is no promise to users.

export { compileAlone } from "../compile/dfa.js";
export { Grammar } from "../compile/grammar.js";
export { mergeRules, type Patterns } from "../compile/merge-rules.js";
export type { Lineup } from "../compile/mode.js";
export { byPriority } from "../compile/mode.js";
export { Nfa, type NfaNode } from "../compile/nfa.js";
export { requireSource, show } from "../contract/check-options.js";
export { usedFromCallback } from "../contract/errors.js";
export { spanOf } from "../contract/position.js";
export { match, type Subject } from "../kernel/matcher.js";
export { MADE } from "../program/actions.js";
export { casesOf } from "../program/hints.js";
export {
  belowBrackets,
  FIRST_FRAME,
  frameAfter,
  MAIN,
  type ModeFrame,
  type Move,
  moveOf,
} from "../program/moves.js";
export type { Action, Callbacks, ModeProgram, Program, Rule, RuleCase } from "../program/program.js";
export { rulesInPlay } from "../program/rules-in-play.js";
export { TUNING, type Tuning } from "../run/tuning.js";
export { describeChar } from "../run/unmatched.js";
export { Automata, type Order } from "../standalone/automata.js";
export { type PackedTables, unpack } from "../standalone/unpack.js";
export { comparesData, samePlainData } from "../stream/same-state.js";
export { closesNothing, nestedTooDeep, neverClosed } from "../stream/state.js";
export { obstacle } from "../syntax/analyze.js";
export type { CharSet, RegexText } from "../syntax/char-set.js";
export { membersIn } from "../syntax/members.js";
export { parseRegex } from "../syntax/parse-regex.js";
export { literal, type Syntax } from "../syntax/tree.js";
export type { Tables } from "../tables/layout.js";
export { ChunkDecoder } from "../text/chunk-decoder.js";
export { detach } from "../text/detach.js";
export { excerptInside } from "../text/excerpt.js";
export { BOM, charAt, charLength, codePointBefore } from "../text/unicode.js";
export { isInsideWord, WORD_CHAR } from "../text/words.js";
export type { Start } from "./rounds.js";
export {
  FIRST_BOUNDARY,
  lastTokenOf,
  type Made,
  type Source,
  type Stretch,
  StretchWalker,
  sameBoundary,
  TokenMaker,
} from "./stretch.js";
export { type Reading, StretchReader } from "./stretch-reader.js";
export { cssClass, PUNCTUATION, STYLES, type Style, styleName } from "./styles.js";
export { hasUnhintedCode } from "./tracked-run.js";
