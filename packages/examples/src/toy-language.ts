// A language in ten lines, with no thought for the order of rules: npm run example toy-language [FILE]

import { defineLanguage } from "toks";
import { printTokens } from "./terminal/print.js";
import { withSource } from "./terminal/with-source.js";

const toy = defineLanguage({
  keywords: ["program", "let", "if", "else"],
  symbols: ["=", "==", "<", "<=", "{", "}", ";"],
  comments: ["--", { begin: "(*", end: "*)", nested: true }],
  strings: ['"', { begin: "[[", end: "]]" }],
  numbers: ["integer", "float", "hex", "binary"],
  whitespace: " \t\r\n,",
  identifiers: true,
  unknown: "error",
});

await withSource("toy.txt", (source, filename) => {
  const cursor = toy.cursor(source, { filename });
  cursor.expect("program");
  console.log(`The program ${cursor.expect("identifier").value}:`);
  printTokens(cursor);
});
