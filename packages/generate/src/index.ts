export { type GeneratedLexer, type GenerateLexerOptions, generateLexer } from "./lexer/generate-lexer.js";
export type { TextMateGrammar, TextMateRule } from "./textmate/format.js";
export { type TextMateOptions, type TextMateResult, toTextMate } from "./textmate/to-textmate.js";
