// For `toks/editor`, `toks/generate`, `toks/inspect` and the command. The root package does not export it, so it is no promise to users.

export { compileAlone } from "../compile/dfa.js";
export { layoutObstacle } from "../compile/fuse/layout.js";
export { Grammar } from "../compile/grammar.js";
export { type Linker, layoutOf, linkActions, linkFinishers } from "../compile/link.js";
export { type LoneTables, tablesByGroups } from "../compile/lone.js";
export { mergeRules, type Patterns } from "../compile/merge-rules.js";
export { Nfa, type NfaNode } from "../compile/nfa.js";
export { requireSource, show, suggest } from "../contract/check-options.js";
export { editHintsOf } from "../contract/edit-hints.js";
export { usedFromCallback } from "../contract/errors.js";
export { spanOf, startOf } from "../contract/position.js";
export type { RegexText } from "../contract/regex.js";
export { Accelerator } from "../host/accelerate.js";
export { Input, NEEDS_INPUT } from "../host/input.js";
export { stateAfterListed } from "../host/listed-moves.js";
export { TokenBatch, valueFor } from "../host/output.js";
export { Run } from "../host/run.js";
export { comparesData, movedState, NOWHERE, samePlainData, sameRunState } from "../host/same-state.js";
export { Snapshot } from "../host/snapshot.js";
export { step } from "../host/step.js";
export { TUNING, type Tuning } from "../host/tuning.js";
export type { Watcher } from "../host/watcher.js";
export { matchPart } from "../kernel/match-part.js";
export { STARVED } from "../kernel/matcher.js";
export { CHECKPOINT } from "../kernel/memo.js";
export { best, complete, scan } from "../machine/choose.js";
export {
  MAIN,
  type ModeFrame,
  type Move,
  moveOf,
} from "../machine/frames.js";
export { previousIs } from "../machine/gate.js";
export { withReferencesAs } from "../machine/groups.js";
export { readToEnd } from "../machine/join.js";
export { byPriority, whole } from "../machine/longest.js";
export type { Attempt, Fault, Inside, Lexer, Match, Reader } from "../machine/machine.js";
export { isInWord, previousType } from "../machine/place.js";
export { INITIAL_STATE, type RunState } from "../machine/state.js";
export { innerOf } from "../machine/take.js";
export { ERROR, MADE, WHITESPACE } from "../program/actions.js";
export { groupsInDecoding, hasNotation, isChecked } from "../program/decoders.js";
export { type Definition, ownOptionsOf } from "../program/definition.js";
export { lowerEscapes } from "../program/escapes.js";
export { modeInScope, targetsOf, targetsOfRule } from "../program/names.js";
export { MAX_NESTING, type Nesting, NO_NESTING, withEmbedded } from "../program/nesting.js";
export type {
  Action,
  Callbacks,
  LonePattern,
  ModeProgram,
  Program,
  Rule,
  RuleCase,
} from "../program/program.js";
export { follows, matchingCases, rulesInPlay } from "../program/queries.js";
export { BaseCursor } from "../results/base-cursor.js";
export type { ErrorExtras, TokenSource } from "../results/token-source.js";
export { Automata, type Order } from "../standalone/automata.js";
export { isBounded } from "../standalone/minimize.js";
export { type PackedTables, unpack } from "../standalone/unpack.js";
export type { CharSet } from "../syntax/char-set.js";
export { LONGEST_LOOKBEHIND } from "../syntax/lookbehind.js";
export { membersIn } from "../syntax/members.js";
export { parseRegex } from "../syntax/parse-regex.js";
export { literal, type Syntax } from "../syntax/tree.js";
export {
  END_COLUMN,
  isAsk,
  isMove,
  isStop,
  NO_OUTCOME,
  outcomeOf,
  stopCell,
  type Tables,
} from "../tables/layout.js";
export { ChunkDecoder } from "../text/chunk-decoder.js";
export { detach } from "../text/detach.js";
export { excerptInside, isBreak } from "../text/excerpt.js";
export { BOM, charLength, isLead, isTrail, unitEscape } from "../text/unicode.js";
export { WORD_CHAR } from "../text/words.js";
