// The loop, which gives a tokenizer its meaning. The library and generated lexers both run this code. At each position:
//
//   1. the rules are tried in order, and the first that matches makes the token;
//   2. if none does and the character is whitespace, that is skipped;
//   3. otherwise the fallback makes a default token, or an error.

import { best } from "./choose.js";
import type { Attempt, Run } from "./machine.js";
import { endOfText, isFinal } from "./place.js";
import { take } from "./take.js";
import { readUnmatched } from "./unmatched.js";

/** One round. It changes nothing before it has all the text it needs, and says whether there was anything to do. */
export function round(run: Run): boolean {
  const { readUpToCut = read, startWaiter } = run.lexer;
  const wentOn = readUpToCut(run);
  if (wentOn && run.state.pending) startWaiter?.(run);
  return wentOn;
}

/** A round, in a text that no cut shortens any further. */
export function read(run: Run): boolean {
  const { lexer, offset, state } = run;
  const isAtEnd = offset >= endOfText(run.input);
  if (isAtEnd && !isFinal(run)) return false;
  if (state.open) lexer.resume?.(run);
  else if (!lexer.readPiece?.(run)) return act(run, best(run, offset, state), isAtEnd);
  return true;
}

/** The three steps, given what the rules match. At the end of the input only a rule with `empty` can. */
export function act(run: Run, match: Attempt, isAtEnd = false): boolean {
  if (match) take(run, match);
  else if (isAtEnd) return false;
  else readUnmatched(run);
  return true;
}
