// The loop that gives a tokenizer its meaning. At each position:
//
//   1. the rules are tried in order, and the first that matches makes the token;
//   2. if none does and the character is whitespace, that is skipped;
//   3. otherwise the fallback makes a default token, or an error.
//
// It is correct alone. accelerate.ts only takes stretches of work off it.

import { GrammarError } from "../contract/errors.js";
import { ERROR, WHITESPACE } from "../program/actions.js";
import { type ModeFrame, NO_OPENER } from "../program/moves.js";
import type { Rule } from "../program/program.js";
import { neverClosed, type RunState } from "../stream/state.js";
import { BOM } from "../text/unicode.js";
import type { Match } from "./attempts.js";
import type { Run } from "./run.js";
import { apply, take, withMove } from "./take.js";
import { endOfWhitespace, fallBack } from "./unmatched.js";

/** One round. It changes nothing before it knows that it has all the text it needs. */
export function step(run: Run): void {
  const { input, offset, state } = run;
  if (offset < input.base || offset >= input.end || state.open) {
    stepAtEdge(run);
    return;
  }
  const match = run.attempts.best(run.lineup(state), offset, state);
  if (match) take(run, match);
  else stepUnmatched(run);
}

/** The rest of a round, once no rule has matched. */
export function stepUnmatched(run: Run): void {
  const { input, offset } = run;
  if (run.mode.whitespace.at(input.text, offset - input.base)) {
    advance(run, WHITESPACE, endOfWhitespace(run));
  } else {
    const { end, error } = fallBack(run);
    if (error) run.report(error);
    advance(run, error ? ERROR : run.mode.program.defaultOutcome, end);
  }
}

function advance(run: Run, outcome: number, end: number): void {
  run.output.add(outcome, run.offset, end);
  run.offset = end;
}

/** A round at a byte-order mark, inside a token that an earlier text left open, or at the end of the text. */
function stepAtEdge(run: Run): void {
  const { input, offset, state } = run;
  const atEnd = offset >= input.end;
  if (offset < input.base) {
    run.output.addMade({ type: "whitespace", value: BOM, text: BOM, offset, line: 1, column: 1 }, true);
    run.offset = input.base;
  } else if (atEnd && !input.complete) {
    run.status = "starved";
  } else if (offset > input.end) {
    throw new RangeError(`startOffset is ${run.options.startOffset}, which is past the end of the source.`);
  } else if (state.open && !(atEnd && run.partial)) {
    resume(run);
  } else {
    const goesOn = run.partial || (run.options.partialInMode && endsInMode(run));
    if (!goesOn && run.finishedAt !== offset) finish(run);
    run.status = "done";
  }
}

function resume(run: Run): void {
  const { state, offset, grammar } = run;
  const rule = run.mode.program.rules.find(({ id }) => grammar.callbacks[id].parser === state.open?.parser);
  if (!rule) throw new GrammarError("The snapshot has a token open whose parser this tokenizer lacks.");
  const match = run.attempts.call(rule, "resume", offset, state);
  if (match) apply(run, withMove(run, match), true);
  else run.state = { ...state, open: undefined };
}

/** Gives the parsers their last word, and then makes sure that no mode is left open. */
function finish(run: Run): void {
  const { grammar, input } = run;
  for (const rule of grammar.finishers) {
    const { state } = run;
    // A parser that has put its data right before it failed may have tokens left to make.
    if (callFinish(run, rule)?.error && run.state !== state) callFinish(run, rule);
  }
  const frame = unclosedMode(run, run.state);
  if (frame) {
    run.report(input.error("unclosed", neverClosed(frame), frame));
    advance(run, ERROR, run.offset);
  }
  if (grammar.program.eof !== undefined) advance(run, grammar.program.eof, run.offset);
  run.finishedAt = run.offset;
}

function callFinish(run: Run, rule: Rule): Match | undefined {
  const match = run.attempts.call(rule, "finish", run.offset, run.state);
  if (match) apply(run, match, false);
  return match;
}

/** Whether something would still be open here, even after the parsers' last word. It changes nothing. */
function endsInMode(run: Run): boolean {
  let { state } = run;
  for (const rule of run.grammar.finishers) {
    const match = run.attempts.call(rule, "finish", run.offset, state);
    if (match?.error) return match.error.code === "unclosed";
    state = match?.state ?? state;
  }
  return unclosedMode(run, state) !== undefined;
}

/** The innermost mode in which the input may not end. */
function unclosedMode({ grammar }: Run, state: RunState): ModeFrame | undefined {
  for (let { frame } = state; frame.parent; frame = frame.parent) {
    if (frame.closer !== undefined || frame.offset === NO_OPENER.offset) continue;
    if (!grammar.mode(frame.name).program.acceptsEnd) return frame;
  }
  return undefined;
}
