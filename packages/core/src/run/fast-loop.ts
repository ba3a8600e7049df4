import { EMIT, type Grammar, SKIP } from "../grammar/grammar.js";
import { WHITESPACE } from "../grammar/kind.js";
import { BLANK, CONTESTED, type Mode } from "../grammar/mode.js";
import { ASK } from "../match/matcher.js";
import type { Input } from "../text/input.js";
import type { Batch } from "./batch.js";

/**
 * Adds tokens to the batch, up to `limit` in all, for as long as the tables alone decide them. Gives the index
 * at which it stopped. It does not track where to back up to: the few matches that need that are made again.
 */
export function fastLoop(
  grammar: Grammar,
  mode: Mode,
  input: Input,
  from: number,
  batch: Batch,
  limit: number,
  trivia: boolean,
): number {
  const { matcher, actions } = grammar;
  if (input.memos && from < matcher.horizon(input)) return from;
  const { tables } = matcher;
  const { text } = input;
  const { length } = text;
  const { blanks } = mode;
  const { kinds, starts, ends } = batch;
  const lastEmitted = trivia ? SKIP : EMIT;
  let first = tables.start(mode.entry);
  let { next, classes } = tables;
  let count = batch.length;
  let start = from;
  tokens: while (count < limit && start < length) {
    let index = start;
    let unit = text.charCodeAt(index);
    while (unit < 128 && blanks[unit] === BLANK) {
      if (++index === length) {
        if (!trivia) start = index;
        break tokens;
      }
      unit = text.charCodeAt(index);
    }
    if (trivia && index > start) {
      if (unit >= 128 || blanks[unit] === CONTESTED) break;
      kinds[count] = WHITESPACE;
      starts[count] = start;
      ends[count++] = index;
      start = index;
      continue;
    }
    start = index;
    let target = next[first + (unit < classes.length ? classes[unit] : 0)];
    while (target > 0 && ++index < length) {
      unit = text.charCodeAt(index);
      target = next[target + (unit < classes.length ? classes[unit] : 0)];
    }
    let kind = -1 - target;
    if (kind <= 0 || target <= ASK) {
      kind = matcher.match(mode.entry, input, start);
      index = matcher.end;
      if (kind === 0 && !trivia && mode.whitespace.has(text.charCodeAt(start))) index = start + 1;
      else if (kind <= 0) break;
      if (input.memos && index < matcher.horizon(input)) break;
      first = tables.start(mode.entry);
      ({ next, classes } = tables);
    }
    const action = actions[kind];
    if (action === 0 && kind > 0) break;
    if (action > 0 && action <= lastEmitted) {
      kinds[count] = kind;
      starts[count] = start;
      ends[count++] = index;
    }
    start = index;
  }
  batch.length = count;
  return start;
}
