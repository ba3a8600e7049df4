// Prints the tokens of a file, or of a bundled sample: npm start -- FILE

import { defineLanguage } from "toks";
import { printTokens } from "./terminal/print.js";
import { withSource } from "./terminal/with-source.js";

const language = defineLanguage({
  keywords: ["if", "else", "for", "while", "return"],
  symbols: [..."(){}[];,.=<>+-*/%!&|?:", "==", "!=", "<=", ">=", "&&", "||"],
  comments: ["//", { begin: "/*", end: "*/" }],
  strings: ['"', "'"],
  numbers: true,
  unknown: "token",
});

await withSource("greeting.txt", (source, filename) => printTokens(language.tokenize(source, { filename })));
