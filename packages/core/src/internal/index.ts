// For `toks/editor` and `toks/generate`. The root package does not export it, so it is no promise to users.

export type { Callbacks, ModeProgram, Program, Rule, RuleCase } from "../program/program.js";
export { grammarOf } from "../toks.js";
export { cssClass, PUNCTUATION, STYLES, type Style, styleName } from "./styles.js";
