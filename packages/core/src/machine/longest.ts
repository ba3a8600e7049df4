// `match: "longest"`. The tables find the longest match among most rules, and the others are tried one at a time.

import { complete, scan } from "./choose.js";
import type { Attempt, Lineup, Match, Rank, Run } from "./machine.js";
import type { RunState } from "./state.js";
import { settle } from "./take.js";

export function longest(run: Run, lineup: Lineup, start: number, state: RunState, asker?: Rank): Attempt {
  const { entry, gates = [], ungatedEntry = entry } = lineup;
  // The gates come first in this entry, so any other outcome shows that no gated rule can start here.
  const first = scan(run, entry, start);
  if (!first?.read) return first && complete(run, first, start, state);
  let winner: Attempt;
  const compete = (given: Attempt): void => {
    const match = given && whole(run, given, start, state);
    if (match && (!winner || (winner.end - match.end || byPriority(rankOf(match), rankOf(winner))) < 0))
      winner = match;
  };
  for (const outcome of gates) {
    const gate = run.lexer.actions[outcome];
    const { index, first: winsAnyway } = gate.rule as Rank;
    const match = asker && index <= asker.index ? undefined : complete(run, gate, start, state);
    if (match && winsAnyway) return match;
    compete(match);
  }
  const action = scan(run, ungatedEntry, start);
  compete(action && complete(run, action, start, state));
  return winner;
}

/** Orders rules by which wins a tie. */
export function byPriority(a: Rank, b: Rank): number {
  return (b.priority ?? 0) - (a.priority ?? 0) || a.index - b.index;
}

/** The match with all of a joined mode that it enters. Inside another joined token, that is not read ahead. */
export function whole(run: Run, match: Match, start: number, state: RunState): Match {
  return match.action.change?.joins && !run.inside ? settle(run, match, start, state) : match;
}

function rankOf({ action }: Match): Rank {
  return action.rule as Rank;
}
