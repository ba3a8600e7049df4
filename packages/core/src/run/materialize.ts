import { type Kind, MADE } from "../grammar/kind.js";
import type { Input } from "../text/input.js";
import type { Token } from "../token.js";
import type { Batch } from "./batch.js";
import type { SharedTexts } from "./shared-texts.js";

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
 * Puts the batch's tokens into `tokens` from the index `at` on. It is `makeToken` with all that does not change
 * from token to token taken out of the loop. `shared` is given for the later tokens of a large result.
 */
export function materialize(
  batch: Batch,
  kindTable: readonly Kind[],
  input: Input,
  tokens: Token[],
  at: number,
  shared: SharedTexts | undefined,
): void {
  const { kinds, starts, ends, length, made } = batch;
  const { text: source, base, lines } = input;
  let madeCount = 0;
  let line = 0;
  let lineStart = 0;
  let lineEnd = 0;
  for (let index = 0; index < length; index++) {
    if (kinds[index] === MADE) {
      tokens[at + index] = made[madeCount++] as Token;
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
    const end = ends[index] | 0;
    const text = kind.text ?? (shared ? shared.slice(start, end) : source.slice(start, end));
    const value = kind.plain ? text : kind.valueFor(text);
    const column = offset - lineStart + 1;
    // V8 learns for each literal whether its objects last, and then allocates them where they need no copying.
    if (shared) tokens[at + index] = { type: kind.type, value, text, offset, line, column };
    else tokens[at + index] = { type: kind.type, value, text, offset, line, column };
  }
}
