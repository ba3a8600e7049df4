// What happens at the end of the input.

import { unclosedAbove, unclosedAt } from "./enclosure.js";
import type { Fault, Finisher, Run } from "./machine.js";
import { firstWaiter } from "./pending.js";
import type { RunState } from "./state.js";
import { ERROR, put } from "./take.js";

/** Makes sure that no mode is left open, once the parsers have had their last word, and adds the last token. */
export function finish(run: Run): void {
  const { requireClosed, eof } = run.lexer;
  requireClosed?.(run);
  if (eof) put(run, { action: eof, end: run.offset, state: run.state });
}

export function requireClosed(run: Run): void {
  for (const finisher of run.lexer.finishers ?? []) callFinisher(run, finisher);
  const { offset, state } = run;
  const fault = leftOpen(run, state);
  if (fault) put(run, { action: ERROR, end: offset, state, fault });
}

export function callFinisher(run: Run, { read, action }: Finisher): void {
  for (let calls = 0; calls < 2; calls++) {
    const { offset, state } = run;
    const match = read(run, offset, state, action, offset);
    if (match) put(run, match);
    // A parser that has put its data right before it failed may have tokens left to make.
    if (!match?.fault || match.state === state) return;
  }
}

/** The error for the innermost mode in which the input may not end, or else for the first that waits. */
export function leftOpen(run: Run, { frame, pending }: RunState): Fault | undefined {
  const waiter = firstWaiter(pending);
  return unclosedAbove(run, frame, 0) ?? (waiter && unclosedAt(run, waiter.frame));
}
