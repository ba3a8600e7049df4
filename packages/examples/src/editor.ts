// Keeps a document tokenized through an edit, and draws it before and after: npm run example editor

import { TokenDocument } from "toks/editor";
import { javascript } from "./grammars/javascript.js";

const document = new TokenDocument(javascript, "a = 1;\nb = 2;\nc = 3; // */ d\n@ `e\n");

function draw(lineCount: number): void {
  for (let line = 1; line <= lineCount; line++) {
    const from = document.offsetAt({ line, column: 1 });
    const to = document.offsetAt({ line, column: Infinity });
    const visible = document.tokens(from, to).filter(({ type }) => type !== "whitespace");
    console.log(`${line}:`, ...visible.map(({ type }) => type));
  }
}

draw(4);
const at = document.offsetAt({ line: 2, column: 3 });
const { from, to } = document.edit({ from: at, to: at, insert: "/* " });
const [first, last] = [from, to].map((offset) => document.positionAt(offset).line);
console.log(`Opening a comment changes lines ${first} to ${last}:`);
draw(4);
