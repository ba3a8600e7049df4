// All that follows from the match that has won.

import { charLength } from "../text/unicode.js";
import type { Action, Fault, Match, Run } from "./machine.js";
import { endOfText, moveTo } from "./place.js";
import { isMidToken, type RunState } from "./state.js";

export const ERROR: Action = { type: "error" };
export const WHITESPACE: Action = { type: "whitespace", skip: true };

/** Takes a match at the run's position. */
export function take(run: Run, winner: Match): void {
  const { input, offset, state } = run;
  let match = winner.action.settles || winner.tokens ? settle(run, winner, offset, state) : winner;
  if (match.end === offset) {
    const isStuck = match.fault && (winner.fault || match.state === state) && offset < endOfText(input);
    if (isStuck) match = { ...match, end: offset + charLength(input.text, offset - input.base) };
    else run.lexer.checkProgress?.(run, match);
  }
  put(run, match);
}

/** The match with its move made, with all of a joined mode that it enters, and with the error that it is. */
export function settle(run: Run, winner: Match, start: number, before: RunState): Match {
  return winner.fault || winner.isSettled ? winner : follow(run, winner, start, before);
}

/** The same for one change. A joined token may have another after it. */
function follow(run: Run, winner: Match, start: number, before: RunState): Match {
  const { readFlat, move, join, faultIn } = run.lexer;
  const { change } = winner.action;
  const whole = change?.flatMode === undefined ? undefined : readFlat?.(run, winner, start, before);
  const moved = whole ?? move?.(run, winner, start, before) ?? winner;
  const joined = whole ?? (moved.fault ? undefined : join?.(run, moved, start, before));
  const later = change?.later;
  if (later && joined && !whole && !joined.fault) {
    const action = { ...winner.action, change: later, groupsOf: undefined };
    return follow(run, { ...joined, action }, start, before);
  }
  const match = joined ?? moved;
  const fault = joined?.fault ?? faultIn?.(run, match, start, before);
  if (!fault) return match;
  // An error makes no move, unless the run could not otherwise get past it.
  const keepsMove = match.end === start || (joined ? isMidToken(match.state) : run.inside || fault.isOfWhole);
  return { ...match, state: keepsMove ? match.state : winner.state, fault };
}

/** Gives out the tokens of a match, or its error, and moves the run past it. */
export function put(run: Run, match: Match): void {
  const { offset, inside } = run;
  const { action, end, state, fault, tokens } = match;
  if (inside) {
    if (fault) noteFault(run, fault);
    const last = tokens ? tokens.at(-1) : action;
    if (fault || (last && !action.skip)) {
      inside.type = (fault ? ERROR : (last as Action)).type;
      inside.start = offset;
      inside.end = end;
    }
    inside.last = match;
    inside.lastStart = offset;
    inside.isAfterText = false;
  } else if (fault) {
    run.report(fault);
    run.add(offset, { action: ERROR, end, state });
  } else if (tokens) {
    run.lexer.putTokens?.(run, match);
  } else if (end > offset || !action.skip) {
    run.add(offset, match);
  }
  moveTo(run, end, state);
}

/** A joined token is its first error, unless a later one is about all of it. That of a token inside it has an `end`. */
function noteFault({ inside }: Run, fault: Fault): void {
  if (inside && (!inside.fault || (fault.isOfWhole && !fault.end && !inside.fault.isOfWhole)))
    inside.fault = fault;
}

/** Where the text of a match starts that goes into its value. */
export function innerStart(run: Run, { action, end }: Pick<Match, "action" | "end">, start: number): number {
  return Math.min(end, Math.max(start, action.prefix?.(run, start) ?? start + (action.dropStart ?? 0)));
}

/** That text. */
export function innerOf(run: Run, match: Match, start: number): string {
  const from = innerStart(run, match, start);
  return match.inner ?? run.input.slice(from, Math.max(from, match.end - (match.action.dropEnd ?? 0)));
}

/** The same for a token whose action says it all. */
export function innerText({ dropStart = 0, dropEnd = 0 }: Action, text: string): string {
  return text.slice(dropStart, Math.max(0, text.length - dropEnd));
}
