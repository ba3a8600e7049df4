// Starting a run and its kernel takes as long as reading a dozen tokens. So a short text is first read directly, and a
// run starts only if that leaves something to do.

import type { Grammar } from "../compile/grammar.js";
import type { Token } from "../contract/token.js";
import { reached, readDirectly } from "../host/direct.js";
import type { Input } from "../host/input.js";
import { makeToken } from "../host/output.js";
import type { Run } from "../host/run.js";
import { NO_OPTIONS, type RunOptions } from "../host/run-options.js";
import { tuningOf } from "../host/tuning.js";

/** In a longer text, a kernel wins back what it takes to start. */
const SHORT_TEXT = 256;

/** Whether a text is short, and is read from its start to its end in the usual way. */
export function isShort({ text }: Input, options: RunOptions): boolean {
  if (text.length > SHORT_TEXT) return false;
  if (options === NO_OPTIONS) return true;
  const { startOffset, mode, trivia, snapshot, partial, partialInMode } = options;
  return !(
    startOffset ||
    mode !== undefined ||
    trivia ||
    snapshot ||
    partial ||
    partialInMode ||
    tuningOf(options)
  );
}

/** The options that the run of a short text needs. It may start late, when the user has changed the object. */
export function keptOptions(options: RunOptions): RunOptions {
  return options === NO_OPTIONS ? options : { onError: options.onError, fallback: options.fallback };
}

/**
 * Reads a short text as `readDirectly` does, and says whether that gave all of its tokens. If so, they end in that of
 * the option `eof`, which `reached` does not count.
 */
export function readShort(grammar: Grammar, input: Input, tokens: Token[], outcomes: number[]): boolean {
  const { length } = input.text;
  const place = {
    grammar,
    input,
    offset: input.base,
    line: 1,
    lineStart: input.base,
    mode: grammar.main,
    inBrackets: false,
    lastType: undefined,
  };
  readDirectly(place, tokens, outcomes, 0, length);
  if (!reached.isAtEnd || grammar.finishes || grammar.main.matchesEmpty) return false;
  const { eof } = grammar.program;
  if (eof !== undefined) tokens[reached.count] = makeToken(grammar, input, eof, length, length);
  return true;
}

/** Moves a run past a token that was read directly. */
export function movePast(run: Run, { offset, text }: Token, outcome: number): void {
  const start = offset - run.input.base;
  run.output.setLast(outcome, start, start + text.length);
  run.offset = offset + text.length;
}
