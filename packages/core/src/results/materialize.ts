// Turns batches into objects. In a large array, keeping the tokens costs more than finding them, so the later ones
// share repeated texts and come from an object literal of their own. Without both, a large C or JSON file takes 1.4 to
// 1.5 times as long.

import type { Token } from "../contract/token.js";
import { type TokenBatch, valueFor } from "../host/output.js";
import type { Run } from "../host/run.js";
import { innerText } from "../machine/take.js";
import { MADE } from "../program/actions.js";
import type { SharedTexts } from "./shared-texts.js";

/**
 * Puts the batch's tokens into `tokens` from the index `at` on. It is `makeToken` with all that does not change
 * from token to token taken out of the loop. Unless `converts`, no `value` function is called. `shared` is given
 * for the later tokens of a large result. It gives the number of tokens before the first that still needs converting.
 */
export function materialize(
  { grammar, input }: Run,
  { outcomes, starts, ends, length, made }: TokenBatch,
  tokens: Token[],
  at: number,
  converts: boolean,
  shared?: SharedTexts,
): number {
  const { actions } = grammar.program;
  const { text: source, base, lines } = input;
  let madeCount = 0;
  let finished = length;
  let line = 0;
  let lineStart = 0;
  let lineEnd = 0;
  // V8 takes ten instructions to test a value for truth, and one to compare it.
  const isLarge = shared !== undefined;
  for (let index = 0; index < length; index++) {
    const outcome = outcomes[index];
    if (outcome === MADE) {
      tokens[at + index] = made[madeCount++];
      continue;
    }
    const action = actions[outcome];
    const start = starts[index] | 0;
    const offset = base + start;
    if (offset >= lineEnd) {
      lines.seek(offset);
      line = lines.line;
      lineStart = lines.start;
      lineEnd = lines.end;
    }
    let { text } = action;
    if (text === undefined)
      text = isLarge ? shared.slice(start, ends[index] | 0) : source.slice(start, ends[index] | 0);
    let value: unknown = text;
    if (action.plain !== true) {
      value = converts ? valueFor(grammar, action, input, offset, text) : innerText(action, text);
      if (index < finished && !converts && action.rule?.converts) finished = index;
    }
    const column = offset - lineStart + 1;
    // V8 learns for each literal whether its objects last, and then allocates them where they need no copying.
    if (isLarge) tokens[at + index] = { type: action.type, value, text, offset, line, column };
    else tokens[at + index] = { type: action.type, value, text, offset, line, column };
  }
  return finished;
}
