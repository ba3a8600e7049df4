// Matches that bring tokens of their own, as those of indentation and of a parser's code do.

import type { Token } from "../contract/token.js";
import { charLength } from "../text/unicode.js";
import type { Action, Match, Run, Source } from "./machine.js";
import { WHITESPACE } from "./take.js";
import { isBlankAt } from "./unmatched.js";

export const TRIVIA: Action = { type: "trivia", skip: true };

/** Gives out the tokens, and as trivia whatever was consumed between them. */
export function putTokens(run: Run, match: Match): void {
  let from = run.offset;
  for (const token of match.tokens as readonly Token[]) {
    addGap(run, from, token.offset);
    run.addToken(token, match);
    from = token.offset + token.text.length;
  }
  addGap(run, from, match.end);
}

function addGap(run: Run, start: number, end: number): void {
  if (!run.trivia || start === end) return;
  const { text, base } = run.input;
  let index = start - base;
  while (index < end - base && isBlankAt(run, index)) index += charLength(text, index);
  run.add(start, { action: index >= end - base ? WHITESPACE : TRIVIA, end, state: run.state });
}

/** A token between two offsets, whose value is its text. */
export function tokenAt(input: Source, type: string, start: number, end: number): Token {
  const text = input.slice(start, end);
  const { line, column } = input.position(start);
  return { type, value: text, text, offset: start, line, column };
}
