export type { TextEdit, TextRange } from "./document/edit.js";
export { type DocumentOptions, TokenDocument } from "./document/token-document.js";
export { type HighlightOptions, highlight } from "./highlight.js";
export { type MonacoState, type MonacoTokenizer, toMonacoTokenizer } from "./monaco.js";
export { type ProtocolRange, semanticLegend, semanticTokens } from "./semantic-tokens.js";
