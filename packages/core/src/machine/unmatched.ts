// What becomes of the text at a run's position where no rule matches.

import { quote } from "../text/excerpt.js";
import { charAt, charLength } from "../text/unicode.js";
import { best } from "./choose.js";
import type { Fault, Match, Run } from "./machine.js";
import { startsLine } from "./pending.js";
import { noteRead } from "./place.js";
import { put, WHITESPACE } from "./take.js";

/** The last two steps of the loop. */
export function readUnmatched(run: Run): void {
  const { lexer, input, offset, state, options, mode } = run;
  const index = offset - input.base;
  if (run.inside) lexer.skipInside?.(run);
  else if (!isBlankAt(run, index))
    put(run, (lexer.fallbacks[options.fallback ?? mode.fallback] as (run: Run) => Match)(run));
  // Only a run that keeps whitespace needs to look past one character of it.
  else if (!run.trivia) run.offset += charLength(input.text, index);
  else put(run, { action: WHITESPACE, end: endOfStretch(run, true), state });
}

/** The fallback `"words"`. */
export function word(run: Run): Match {
  const { text, base } = run.input;
  let index = run.offset - base;
  while (index < text.length && !isBlankAt(run, index)) index += charLength(text, index);
  if (index === text.length) run.input.requireEnd();
  return defaultToken(run, base + index);
}

/** The fallback `"word-parts"`. */
export function wordPart(run: Run): Match {
  return defaultToken(run, endOfStretch(run, false));
}

/** The fallback `"text"`. */
export function text(run: Run): Match {
  const { text: all, base } = run.input;
  const limit = endOfStretch(run, undefined) - base;
  let end = 0;
  for (let index = run.offset - base; index < limit; index += charLength(all, index))
    if (!isBlankAt(run, index)) end = index + charLength(all, index);
  return defaultToken(run, base + end);
}

/** The fallback `"error"`. */
export function unexpected(run: Run): Match {
  const { offset, state, mode, options } = run;
  const end = options.onError ? endOfStretch(run, false) : offset;
  return { action: mode.defaultAction, end, state, fault: unexpectedAt(run, offset) };
}

export function isBlankAt({ mode, input }: Run, index: number): boolean {
  return mode.whitespace.has(input.text.codePointAt(index) as number);
}

function defaultToken(run: Run, end: number): Match {
  const { input, state, mode } = run;
  let at = mode.forbidden ? run.offset : end;
  while (at < end && !mode.forbidden?.has(charAt(input.text, at - input.base)))
    at += charLength(input.text, at - input.base);
  return { action: mode.defaultAction, end, state, fault: at < end ? unexpectedAt(run, at) : undefined };
}

/**
 * The end of the run's own character and of those after it that no rule matches, and that are all whitespace, all not,
 * or any. It is also where a mode that waits would start.
 */
function endOfStretch(run: Run, isBlank: boolean | undefined): number {
  const { input, state } = run;
  const { text: all, base } = input;
  let index = run.offset - base;
  do index += charLength(all, index);
  while (
    index < all.length &&
    isBlank !== !isBlankAt(run, index) &&
    !(state.pending?.queue && startsLine(all, index)) &&
    !best(run, base + index, state)
  );
  if (index === all.length) input.requireEnd();
  noteRead(input, base + index);
  return base + index;
}

function unexpectedAt({ input }: Run, at: number): Fault {
  const char = charAt(input.text, at - input.base);
  const reason = `unexpected character ${describeChar(char)}`;
  return { code: "unexpected-character", reason, at, end: at + char.length };
}

/** Outside printable ASCII a character may be invisible or look like another, so its number is given too. */
function describeChar(char: string): string {
  const code = char.codePointAt(0) as number;
  if (code > 0x20 && code < 0x7f) return char === "\\" ? `"${char}"` : quote(char);
  return `${quote(char)} (U+${code.toString(16).toUpperCase().padStart(4, "0")})`;
}
