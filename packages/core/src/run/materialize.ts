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

/** Appends the batch's tokens to `tokens`. */
export function materialize(batch: Batch, kindTable: readonly Kind[], input: Input, tokens: Token[]): void {
  const { kinds, starts, ends, length, made } = batch;
  let madeCount = 0;
  for (let index = 0; index < length; index++) {
    const kind = kinds[index];
    tokens.push(
      kind === MADE ? made[madeCount++] : makeToken(kindTable[kind], input, starts[index], ends[index]),
    );
  }
}
