// Highlights JavaScript as a CodeMirror editor would, before and after an edit: npm run example codemirror

import { ensureSyntaxTree, StreamLanguage } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { classHighlighter, highlightTree, tags } from "@lezer/highlight";
import { toCodeMirrorParser } from "toks/adapters";
import { javascript } from "./grammars/javascript.js";

const language = StreamLanguage.define(
  toCodeMirrorParser(javascript, {
    const: tags.keyword,
    comment: tags.comment,
    name: tags.variableName,
    number: tags.number,
    "template-text": tags.string,
  }),
);

function printSpans(state: EditorState): void {
  const tree = ensureSyntaxTree(state, state.doc.length, Infinity);
  if (tree)
    highlightTree(tree, classHighlighter, (from, to, name) => console.log(name, state.sliceDoc(from, to)));
}

// biome-ignore lint/suspicious/noTemplateCurlyInString: it is the text in the editor
const state = EditorState.create({ doc: "const a = `one\ntwo${3}`;\n@", extensions: language });
printSpans(state);
console.log("With a comment opened on line 2:");
printSpans(state.update({ changes: { from: 20, insert: "/*" } }).state);
