// What becomes of text where no rule matches.

import { charAt, charLength, describeChar } from "@toks/core/internal";
import { ERROR, type Fault, type Mode, type Run } from "./run.js";

type FallBack = Mode["fallBack"];

/** The whitespace of a mode that names none. */
export function isSpace(code: number): boolean {
  return code === 0x20 || /\s/.test(String.fromCodePoint(code));
}

/** The whitespace of a mode that names these characters. */
export function oneOf(chars: string): Mode["isBlank"] {
  const codes = new Set(Array.from(chars, (char) => char.codePointAt(0)));
  return (code) => codes.has(code);
}

export function isBlankAt({ mode, text }: Run, index: number): boolean {
  return mode.isBlank(text.codePointAt(index) as number);
}

/** The end of the character at `start` and of those after it that no rule matches, and that are all blank or all not. */
export function endOfStretch(run: Run, start: number, isBlank: boolean): number {
  let end = start;
  do end += charLength(run.text, end);
  while (end < run.text.length && isBlankAt(run, end) === isBlank && !run.mode.best(run, end));
  return end;
}

function unexpected({ text }: Run, at: number): Fault {
  const char = charAt(text, at);
  return ["unexpected-character", `unexpected character ${describeChar(char)}`, at, at + char.length];
}

/** The fallback `"error"`. */
export const refuse: FallBack = (run, start) => ({
  action: ERROR,
  end: run.onError ? endOfStretch(run, start, false) : start,
  fault: unexpected(run, start),
});

/** Any other fallback, whose token goes as far as `endOf` says. */
export function defaultToken(
  type: string,
  endOf: (run: Run, start: number) => number,
  forbidden: string,
): FallBack {
  const action = { type };
  const chars = new Set(forbidden);
  return (run, start) => {
    const end = endOf(run, start);
    for (let at = start; at < end && chars.size > 0; at += charLength(run.text, at)) {
      if (chars.has(charAt(run.text, at))) return { action, end, fault: unexpected(run, at) };
    }
    return { action, end };
  };
}

export function endOfWord(run: Run, start: number): number {
  let end = start;
  while (end < run.text.length && !isBlankAt(run, end)) end += charLength(run.text, end);
  return end;
}

export function endOfWordPart(run: Run, start: number): number {
  return endOfStretch(run, start, false);
}

export function endOfText(run: Run, start: number): number {
  let end = start;
  for (let at = start; at === start || (at < run.text.length && !run.mode.best(run, at)); ) {
    const isBlank = isBlankAt(run, at);
    at += charLength(run.text, at);
    if (!isBlank) end = at;
  }
  return end;
}
