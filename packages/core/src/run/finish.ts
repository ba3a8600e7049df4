// What happens at the end of the input.

import { unclosedAbove } from "../machine/enclosure.js";
import { waitersOf } from "../machine/pending.js";
import { ERROR } from "../program/actions.js";
import { type ModeFrame, neverClosed } from "../program/moves.js";
import type { Rule } from "../program/program.js";
import type { RunState } from "../stream/state.js";
import type { Match } from "./attempts.js";
import { advance } from "./read.js";
import type { Run } from "./run.js";
import { apply } from "./take.js";

/** Gives the parsers their last word, and then makes sure that no mode is left open. */
export function finish(run: Run): void {
  const { finishers, program } = run.grammar;
  callFinishers(run, finishers);
  const frame = unclosedMode(run, run.state);
  if (frame) reportUnclosed(run, frame);
  if (program.eof !== undefined) advance(run, program.eof, run.offset);
  run.finishedAt = run.offset;
}

/** Calls `finish` of each of these rules' parsers. */
export function callFinishers(run: Run, rules: readonly Rule[]): void {
  for (const rule of rules) {
    const { state } = run;
    // A parser that has put its data right before it failed may have tokens left to make.
    if (callFinish(run, rule)?.error && run.state !== state) callFinish(run, rule);
  }
}

/** Reports that the input has ended in a mode, or while that waited. */
export function reportUnclosed(run: Run, frame: ModeFrame): void {
  run.report(run.input.error("unclosed", neverClosed(frame), frame));
  advance(run, ERROR, run.offset);
}

function callFinish(run: Run, rule: Rule): Match | undefined {
  const match = run.attempts.call(rule, "finish", run.offset, run.state);
  if (match) apply(run, match, false);
  return match;
}

/** Whether something would still be open here, even after the parsers' last word. It changes nothing. */
export function endsInMode(run: Run): boolean {
  let { state } = run;
  for (const rule of run.grammar.finishers) {
    const match = run.attempts.call(rule, "finish", run.offset, state);
    if (match?.error) return match.error.code === "unclosed";
    state = match?.state ?? state;
  }
  return unclosedMode(run, state) !== undefined;
}

/** The innermost mode in which the input may not end, or else the first that waits. */
function unclosedMode({ grammar }: Run, { frame, pending }: RunState): ModeFrame | undefined {
  const unclosed = unclosedAbove(frame, 0, (mode) => grammar.mode(mode).program.acceptsEnd);
  return unclosed ?? (pending && waitersOf(pending).next().value?.[0].frame);
}
