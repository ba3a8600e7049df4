export { type DocumentOptions, TokenDocument } from "./document/token-document.js";
export type { TextEdit, TextRange } from "./engine/edit.js";
export { type HighlightOptions, highlight } from "./highlight.js";
export { type MonacoState, type MonacoTokenizer, toMonacoTokenizer } from "./monaco.js";
export { type ProtocolRange, semanticLegend, semanticTokens } from "./semantic-tokens.js";
