// The machine's operations, which a host links a program to.

export { capturing, type Exec } from "./capture.js";
export { best } from "./choose.js";
export { readUpToCut } from "./cut.js";
export { declining } from "./decline.js";
export { stringRules } from "./decode/escapes.js";
export { nameDecoder } from "./decode/name.js";
export { notation } from "./decode/notation.js";
export { numberDecoder } from "./decode/number.js";
export { type LoweredEscapes, stringDecoder } from "./decode/string.js";
export { finish, requireClosed } from "./finish.js";
export { readFlat } from "./flat.js";
export { type Condition, gate, previousIs } from "./gate.js";
export { checkProgress } from "./idling.js";
export {
  endOfIndentation,
  indentation,
  type LayoutRules,
  layoutIn,
  layoutRules,
} from "./indentation/layout.js";
export { Tally } from "./indentation/tally.js";
export { join, skipInside } from "./join.js";
export { byGroups, once } from "./kept.js";
export { byOutcome, lone, nativeProbe, tableProbe, unlessFollowed } from "./lone.js";
export { longest } from "./longest.js";
export { round } from "./loop.js";
export type {
  Action,
  Attempt,
  Fault,
  Finisher,
  Lexer,
  Lineup,
  Match,
  Mode,
  Operations,
  Probe,
  Reader,
  Run,
  Source,
} from "./machine.js";
export { move } from "./move.js";
export { noteUndecided, readPiece } from "./piece.js";
export { isInWord, previousType } from "./place.js";
export { INITIAL_STATE, type RunState, withData } from "./state.js";
export { innerOf } from "./take.js";
export { putTokens, tokenAt } from "./tokens.js";
export { text, unexpected, word, wordPart } from "./unmatched.js";
export { faultIn } from "./verdict.js";
export { startWaiter } from "./wait.js";
