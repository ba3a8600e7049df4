import type { Token } from "toks";

/** Prints each token on a line: its position, type and value. */
export function printTokens(tokens: Iterable<Token>): void {
  for (const { line, column, type, value } of tokens) {
    console.log(`${line}:${column}`.padEnd(7), type.padEnd(14), JSON.stringify(value));
  }
}
