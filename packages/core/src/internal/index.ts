// For `toks/editor` and `toks/generate`. The root package does not export it, so it is no promise to users.

export { requireSource, show } from "../contract/check-options.js";
export { MADE } from "../program/actions.js";
export type { Callbacks, ModeProgram, Program, Rule, RuleCase } from "../program/program.js";
export { TUNING, type Tuning } from "../run/tuning.js";
export { comparesData, samePlainData } from "../stream/same-state.js";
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
