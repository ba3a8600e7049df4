// The three steps that give a tokenizer its meaning. At each position:
//
//   1. the rules are tried in order, and the first that matches makes the token;
//   2. if none does and the character is whitespace, that is skipped;
//   3. otherwise the fallback makes a default token, or an error.

import { GrammarError } from "../contract/errors.js";
import { ERROR, WHITESPACE } from "../program/actions.js";
import type { Run } from "./run.js";
import { apply, take, withMove } from "./take.js";
import { endOfUnmatched, endOfWhitespace, fallBack } from "./unmatched.js";

/** The three steps. They change nothing before they know that they have all the text they need. */
export function read(run: Run): void {
  const { offset, state } = run;
  const match = run.attempts.best(run.lineup(state), offset, state);
  if (match) take(run, match);
  else readUnmatched(run);
}

/** The last two steps, once no rule has matched. */
export function readUnmatched(run: Run): void {
  const { input, offset } = run;
  if (run.isInner) {
    // It is just part of the joined token.
    run.offset = endOfUnmatched(run);
  } else if (run.mode.whitespace.at(input.text, offset - input.base)) {
    advance(run, WHITESPACE, endOfWhitespace(run));
  } else {
    const { end, error } = fallBack(run);
    if (error) run.report(error);
    advance(run, error ? ERROR : run.mode.program.defaultOutcome, end);
  }
}

/** Makes a token of no rule, from the run's position to `end`. */
export function advance(run: Run, outcome: number, end: number): void {
  run.output.add(outcome, run.offset, end);
  run.offset = end;
}

/** Goes on with the token that an earlier text left open. */
export function resume(run: Run): void {
  const { state, offset, grammar } = run;
  const rule = run.mode.program.rules.find(({ id }) => grammar.callbacks[id].parser === state.open?.parser);
  if (!rule) throw new GrammarError("The snapshot has a token open whose parser this tokenizer lacks.");
  const match = run.attempts.call(rule, "resume", offset, state);
  if (match) apply(run, withMove(run, match), true);
  else run.state = { ...state, open: undefined };
}
