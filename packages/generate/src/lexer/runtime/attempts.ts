// Choosing the rule that wins at a place.

import { isInsideWord, match } from "@toks/core/internal";
import { CLOSING_BRACKET } from "@toks/parsers/internal";
import type { Action, Chooser, Match, Probe, Reader, Run } from "./run.js";

/** Whether a rule may be tried at a place. */
export type Guard = (run: Run, start: number) => boolean;

/** The action of what the tables match from this entry on. Its end is in `run.end`. */
function scan(run: Run, entry: number, start: number): Action | undefined {
  const outcome = match(run.tables, entry, run, start, run);
  return outcome ? run.actions[outcome] : undefined;
}

export function complete(run: Run, start: number, action: Action): Match | undefined {
  return action.read ? action.read(run, start, action) : { action, end: run.end };
}

/** `later` holds, by the index of a rule that may decline, the entry for the rules after it. */
export function firstMatch(entry: number, later: ReadonlyMap<number | undefined, number>): Chooser {
  return function best(run, start, asker): Match | undefined {
    for (let from = asker === undefined ? entry : later.get(asker); ; ) {
      const action = scan(run, from as number, start);
      const found = action && complete(run, start, action);
      if (found || !action) return found;
      from = later.get(action.index);
    }
  };
}

/** A rule that is tried on its own. */
export type Gated = readonly [index: number, gate: number, isFirst: boolean];

/**
 * For `match: "longest"`. `gated` names the outcomes of gates, which come first in `entry`, and `ranks` holds the
 * indexes of the rules in the order in which they win ties.
 */
export function longestMatch(
  entry: number,
  ungated: number,
  gated: readonly Gated[],
  ranks: readonly number[],
): Chooser {
  const rankOf = ({ action }: Match): number => ranks.indexOf(action.index as number);
  return (run, start, asker = -1) => {
    const first = scan(run, entry, start);
    if (!first?.read) return first && complete(run, start, first);
    let best: Match | undefined;
    let bestEnd = -1;
    const compete = (match: Match | undefined): void => {
      if (!match) return;
      const { end } = run.machine?.joinedBy(start, match) ?? match;
      if ((bestEnd - end || rankOf(match) - rankOf(best as Match)) < 0) [best, bestEnd] = [match, end];
    };
    for (const [index, gate, isFirst] of gated) {
      const found = index > asker ? complete(run, start, run.actions[gate]) : undefined;
      if (found && isFirst) return found;
      compete(found);
    }
    const action = scan(run, ungated, start);
    compete(action && complete(run, start, action));
    return best;
  };
}

/** `choosers` has two for each class of previous token: outside the mode's brackets, and inside. */
export function byContext(
  classes: ReadonlyMap<string | undefined, number>,
  choosers: readonly Chooser[],
): Chooser {
  return (run, start, asker) => {
    const index = 2 * (classes.get(run.previous?.type) ?? 0) + (run.frame?.closer === undefined ? 0 : 1);
    return choosers[index](run, start, asker);
  };
}

/** Tries one rule alone, from its own entry, where its guards allow. */
export function gate(entry: number, guards: readonly Guard[]): Reader {
  return (run, start) => {
    const action = guards.every((allows) => allows(run, start)) ? scan(run, entry, start) : undefined;
    return action && complete(run, start, action);
  };
}

export const outsideUnknownWord: Guard = (run, start) => start <= run.start || !isInsideWord(run.text, start);

/** `inside` is for the places inside a word of a default token. */
export function byWord(outside: Chooser, inside: Chooser): Chooser {
  return (run, start, asker) =>
    (asker !== undefined || outsideUnknownWord(run, start) ? outside : inside)(run, start, asker);
}

export function notAfterCloser(types: readonly string[]): Guard {
  return ({ previous }) =>
    !(previous && types.includes(previous.type) && CLOSING_BRACKET.test(previous.text));
}

/** Holds where `whole` matches, unless a name reads on from the last word of that match. */
export function unlessLongerName(whole: Probe, lastWord: RegExp, name: Probe): Guard {
  return (run, start) => {
    const end = whole(run, start);
    return end > start && name(run, start + run.text.slice(start, end).search(lastWord)) <= end;
  };
}
