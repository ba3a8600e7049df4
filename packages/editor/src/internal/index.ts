// For the command, the CodeMirror adapter and TextMate grammars. The root package does not export it, so it is no promise to users.

export { FIRST_LINE, type LineState, readLine } from "../lines/read-line.js";
export { escapeHtml, Highlighter, MARKS, paint, styleOf } from "../markup.js";
export { PUNCTUATION, STYLES, styleName } from "../styles.js";
