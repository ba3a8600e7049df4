// Tokenizes a document a line at a time, and after an edit starts again from that line: npm run example editor

import type { Snapshot, Token } from "toks";
import { javascript } from "./grammars/javascript.js";

class Document {
  /** Each with its line break. */
  private readonly lines: string[];
  /** For each line that is up to date, its tokens and the state at its end. */
  private readonly done: { tokens: Token[]; end: Snapshot }[] = [];

  constructor(text: string) {
    this.lines = text.split(/(?<=\n|\r(?!\n))/);
  }

  replaceLine(index: number, text: string): void {
    this.lines[index] = text;
    this.done.splice(index);
  }

  /** Reads no further than the line asked for, so what is below the window costs nothing. */
  tokensOf(index: number): Token[] {
    while (this.done.length <= index) {
      const line = this.lines[this.done.length];
      const snapshot = this.done.at(-1)?.end;
      const cursor = javascript.cursor(line, { snapshot, partial: true, trivia: true, onError: () => {} });
      const tokens = [...cursor];
      this.done.push({ tokens, end: cursor.snapshot() });
    }
    return this.done[index].tokens;
  }
}

function draw(document: Document, lineCount: number): void {
  for (let index = 0; index < lineCount; index++) {
    const visible = document.tokensOf(index).filter(({ type }) => type !== "whitespace");
    console.log(`${index + 1}:`, ...visible.map(({ type }) => type));
  }
}

const document = new Document("a = 1;\nb = 2;\nc = 3; // */ d\n@ `e\n");
draw(document, 4);
console.log("Line 2 opens a comment:");
document.replaceLine(1, "b /* = 2;\n");
draw(document, 4);
