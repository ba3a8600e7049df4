// A Monaco editor with a toy language, which notes each line that Monaco has it read.

import { editor, languages } from "monaco-editor/editor/editor.api.js";
import EditorWorker from "monaco-editor/editor/editor.worker.js?worker";
import { defineLanguage } from "toks";
import { toMonacoTokenizer } from "toks/editor";

const toy = defineLanguage({
  keywords: ["let"],
  symbols: ["=", "*", "/", ";"],
  numbers: true,
  strings: ['"'],
  comments: [{ begin: "/*", end: "*/" }],
  rules: [{ type: "raw", regex: /#(=*)#[\s\S]*?line14\b\1/, category: "string" }],
});

const provider = toMonacoTokenizer(toy);
globalThis.linesRead = [];
globalThis.MonacoEnvironment = { getWorker: () => new EditorWorker() };

languages.register({ id: "toy" });
languages.setTokensProvider("toy", {
  ...provider,
  tokenize(line, state) {
    globalThis.linesRead.push(line);
    return provider.tokenize(line, state);
  },
});

const lines = Array.from({ length: 2000 }, (_, index) => `let line${index + 1} = "text" * 2;`);
globalThis.view = editor.create(document.getElementById("editor"), {
  value: lines.join("\n"),
  language: "toy",
  minimap: { enabled: false },
});
