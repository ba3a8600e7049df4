import { bracketMatching, HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { RegexParser } from "toks";
import { toCodeMirrorParser } from "toks/adapters";
import { createTokenizer } from "toks/json";
import { LONG_LINE } from "./editor.js";

// This runs on the page's own thread, so it is a fixed tokenizer that takes linear time, and never the user's.
const json = createTokenizer({ mode: "json5" })
  .clone()
  .setFallback("word-parts")
  .addParser(new RegexParser(/(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\w$]+)(?= *:)/, "key"), {
    before: "string",
  });

const parser = toCodeMirrorParser(json, { key: tags.propertyName, symbol: tags.punctuation });

const style = HighlightStyle.define([
  { tag: tags.propertyName, class: "colour-key" },
  { tag: tags.string, class: "colour-string" },
  { tag: tags.number, class: "colour-number" },
  { tag: tags.keyword, class: "colour-keyword" },
  { tag: [tags.punctuation, tags.comment], class: "colour-comment" },
]);

/** Highlights the grammar's JSON5. */
export const grammarLanguage: Extension = [
  StreamLanguage.define({
    ...parser,
    // The adapter reads a whole line at each edit. So a long one is left plain.
    token(stream, state) {
      if (stream.string.length <= LONG_LINE) return parser.token(stream, state);
      stream.skipToEnd();
      return null;
    },
  }),
  syntaxHighlighting(style),
  bracketMatching(),
];
