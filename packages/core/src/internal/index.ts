// For `toks/editor` and `toks/generate`. The root package does not export it, so it is no promise to users.

export type { Grammar } from "../compile/grammar.js";
export { byPriority } from "../compile/mode.js";
export { requireSource, show } from "../contract/check-options.js";
export { MADE } from "../program/actions.js";
export { readHints } from "../program/hints.js";
export { MAIN, type Move, moveOf } from "../program/moves.js";
export type { Callbacks, ModeProgram, Program, Rule, RuleCase } from "../program/program.js";
export { rulesInPlay } from "../program/rules-in-play.js";
export { TUNING, type Tuning } from "../run/tuning.js";
export { comparesData, samePlainData } from "../stream/same-state.js";
export type { CharSet, RegexText } from "../syntax/char-set.js";
export { parseRegex } from "../syntax/parse-regex.js";
export { literal, type Syntax } from "../syntax/tree.js";
export { detach } from "../text/detach.js";
export { BOM } from "../text/unicode.js";
export { grammarOf } from "../toks.js";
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
