// For the command and the CodeMirror adapter. The root package does not export it, so it is no promise to users.

export { STYLES } from "@toks/core/internal";
export { escapeHtml, highlighter, MARKS, paint, styleOf } from "../markup.js";
export { readSpans } from "../spans.js";
