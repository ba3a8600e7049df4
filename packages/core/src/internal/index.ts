// For `toks/editor`, `toks/generate` and the command. The root package does not export it, so it is no promise to users.

export { compileAlone } from "../compile/dfa.js";
export { Grammar } from "../compile/grammar.js";
export { type LoneTables, tablesByGroups } from "../compile/lone.js";
export { mergeRules, type Patterns } from "../compile/merge-rules.js";
export type { Lineup } from "../compile/mode.js";
export { byPriority } from "../compile/mode.js";
export { Nfa, type NfaNode } from "../compile/nfa.js";
export { requireSource, show } from "../contract/check-options.js";
export { editHintsOf } from "../contract/edit-hints.js";
export { usedFromCallback } from "../contract/errors.js";
export { spanOf } from "../contract/position.js";
export { match } from "../kernel/matcher.js";
export { CHECKPOINT } from "../kernel/memo.js";
export type { Viewed } from "../machine/cut.js";
export { Enclosures, type Traits, unclosedAbove } from "../machine/enclosure.js";
export { goesInCircles, IDLE_MATCHES, Idling } from "../machine/idling.js";
export { changed, type Pending, startsLine, waitersOf, withWaiter } from "../machine/pending.js";
export { isJoined, type Machine, readJoined, round } from "../machine/round.js";
export { MADE, WHITESPACE } from "../program/actions.js";
export {
  type Capture,
  filledIn,
  type Groups,
  groupsOf,
  type Template,
  whyTooLong,
} from "../program/groups.js";
export { casesOf } from "../program/hints.js";
export {
  belowBrackets,
  closesNothing,
  FIRST_FRAME,
  frameAfter,
  frameOn,
  MAIN,
  type ModeFrame,
  type Move,
  moveOf,
  nestedTooDeep,
  neverClosed,
  targetsOf,
} from "../program/moves.js";
export type { Action, Callbacks, LonePattern, ModeProgram, Program, Rule } from "../program/program.js";
export { rulesInPlay } from "../program/rules-in-play.js";
export { Accelerator } from "../run/accelerate.js";
export type { AttemptContext, Match } from "../run/attempts.js";
export { Attempts } from "../run/attempts.js";
export { stateAfterListed } from "../run/listed-moves.js";
export { TokenBatch, valueFor } from "../run/output.js";
export { Run } from "../run/run.js";
export { TUNING, type Tuning } from "../run/tuning.js";
export { describeChar } from "../run/unmatched.js";
export { Automata, type Order } from "../standalone/automata.js";
export { type PackedTables, unpack } from "../standalone/unpack.js";
export { Input, NEEDS_INPUT } from "../stream/input.js";
export { comparesData, movedState, NOWHERE, samePlainData, sameRunState } from "../stream/same-state.js";
export type { RunState } from "../stream/state.js";
export { INITIAL_STATE } from "../stream/state.js";
export type { StreamHost } from "../stream/stream-host.js";
export { obstacle } from "../syntax/analyze.js";
export type { CharSet, RegexText } from "../syntax/char-set.js";
export { membersIn } from "../syntax/members.js";
export { parseRegex } from "../syntax/parse-regex.js";
export { literal, type Syntax } from "../syntax/tree.js";
export type { Tables } from "../tables/layout.js";
export { ChunkDecoder } from "../text/chunk-decoder.js";
export { detach } from "../text/detach.js";
export { excerptInside } from "../text/excerpt.js";
export { BOM, charAt, charLength, isLead, isTrail } from "../text/unicode.js";
export { isInsideWord, WORD_CHAR } from "../text/words.js";
