// Prints the blocks of a Python-like program as an outline: npm run example indented [FILE]

import { defineLanguage } from "toks";
import { withSource } from "./terminal/with-source.js";

const language = defineLanguage({
  keywords: ["def", "if", "elif", "else", "for", "in", "while", "return", "pass"],
  symbols: [..."()[]{}:,.=<>+-*/%", "==", "!=", "<=", ">=", "+=", "-=", "**", "//"],
  comments: ["#"],
  strings: ['"', "'", '"""', "'''"],
  numbers: true,
  indentation: true,
});

await withSource("indented.txt", (source, filename) => {
  let depth = 0;
  let words: string[] = [];
  for (const token of language.tokenize(source, { filename })) {
    switch (token.type) {
      case "indent":
        depth++;
        break;
      case "dedent":
        depth--;
        break;
      case "newline":
        console.log("| ".repeat(depth) + words.join(" "));
        words = [];
        break;
      default:
        words.push(token.type === "string" ? JSON.stringify(token.value) : token.text);
    }
  }
});
