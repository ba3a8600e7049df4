import { type Kind, MADE } from "../grammar/kind.js";
import type { Input } from "../text/input.js";
import type { Token } from "../token.js";
import type { Batch } from "./batch.js";

/** The token of this kind between two indexes of the input's text. */
export function makeToken(kind: Kind, input: Input, start: number, end: number): Token {
  const { lines } = input;
  const offset = input.base + start;
  const text = kind.text ?? input.text.slice(start, end);
  const value = kind.plain ? text : kind.valueFor(text);
  if (offset >= lines.end || offset < lines.start) lines.seek(offset);
  return { type: kind.type, value, text, offset, line: lines.line, column: offset - lines.start + 1 };
}

/**
 * Puts the batch's tokens into `tokens`, which has room for them. It is `makeToken` with all that does not change
 * from token to token taken out of the loop.
 */
export function materialize(batch: Batch, kindTable: readonly Kind[], input: Input, tokens: Token[]): void {
  const { kinds, starts, ends, length, made } = batch;
  const { text: source, base, lines } = input;
  let madeCount = 0;
  let line = 0;
  let lineStart = 0;
  let lineEnd = 0;
  for (let index = 0; index < length; index++) {
    if (kinds[index] === MADE) {
      tokens[index] = made[madeCount++] as Token;
      continue;
    }
    const kind = kindTable[kinds[index]];
    const start = starts[index] | 0;
    const offset = base + start;
    if (offset >= lineEnd) {
      lines.seek(offset);
      line = lines.line;
      lineStart = lines.start;
      lineEnd = lines.end;
    }
    const text = kind.text ?? source.slice(start, ends[index] | 0);
    const value = kind.plain ? text : kind.valueFor(text);
    tokens[index] = { type: kind.type, value, text, offset, line, column: offset - lineStart + 1 };
  }
}
