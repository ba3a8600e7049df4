// For the command, the CodeMirror adapter and TextMate grammars. The root package does not export it, so it is no promise to users.

export { escapeHtml, highlighter, MARKS, paint, styleOf } from "../markup.js";
export { readSpans } from "../spans.js";
export { PUNCTUATION, STYLES, styleName } from "../styles.js";
