// What @messageformat/parser imports in place of its lexer, which is made with moo.

import { tokenize } from "generated-lexer";
import type { Token as Found } from "toks";

interface Token {
  type: string;
  value: string;
  text: string;
  offset: number;
  lineBreaks: number;
  line: number;
  col: number;
}

let tokens: readonly Found[] = [];
let index = 0;
let line = 1;
let col = 1;

/**
 * The parser may find a mistake before an error of the lexer, so that stays a token until its turn. The only trivia is a
 * byte-order mark, which the parser takes for content.
 */
const OPTIONS = { onError() {}, trivia: true };

function meaningOf(type: string, text: string): string {
  if (type === "doubleapos") return "'";
  if (type === "quoted") return text.slice(1, -1).replaceAll("''", "'");
  if (type === "argument" || type === "func-simple") return text.slice(1).trim();
  if (type === "select" || type === "func-args") return text.split(",")[1].trim();
  if (type === "offset") return text.split(":")[1].trim();
  return type === "case" ? text.slice(0, -1).trim() : text;
}

function next(): Token | undefined {
  if (index === tokens.length) return undefined;
  const { type, text, offset } = tokens[index++];
  // The original misses the line breaks before a closing brace. For equal trees, lines are counted here in its way.
  const lineBreaks = type !== "end" && text.includes("\n") ? text.split("\n").length - 1 : 0;
  const token = { type, value: meaningOf(type, text), text, offset, lineBreaks, line, col };
  if (type === "error") throw new Error(lexer.formatError(token, "invalid syntax"));
  line += lineBreaks;
  col = lineBreaks > 0 ? text.length - text.lastIndexOf("\n") : col + text.length;
  return token;
}

const iterator = {
  next(): IteratorResult<Token> {
    const value = next();
    return { value, done: !value } as IteratorResult<Token>;
  },
};

export const lexer = {
  next,
  [Symbol.iterator]: () => iterator,
  reset(source: string) {
    tokens = tokenize(source, OPTIONS);
    index = 0;
    line = col = 1;
    return this;
  },
  formatError(token: Token | null, reason: string): string {
    return `${reason} at line ${token?.line ?? line} col ${token?.col ?? col}`;
  },
};
