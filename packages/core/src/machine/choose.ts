// Finding the rule that wins at a place. Nothing here changes the run.

import { match as matchTables, STARVED } from "../kernel/matcher.js";
import { NO_OUTCOME } from "../tables/layout.js";
import type { Action, Attempt, Rank, Run } from "./machine.js";
import { modeOf } from "./place.js";
import type { RunState } from "./state.js";

/** Where the tables' last match ended, as an index. */
const found = { end: 0 };

/** The match that wins at `start`, of all the rules or of those after `asker`. */
export function best(run: Run, start: number, state: RunState, asker?: Rank): Attempt {
  const mode = state.frame === run.state.frame ? run.mode : modeOf(run, state.frame);
  const lineup = mode.lineupAt(run, start, state, asker);
  if (lineup.gates) return run.lexer.longest?.(run, lineup, start, state, asker);
  let action = scan(run, asker ? lineup.entryAfter(asker) : lineup.entry, start);
  while (action?.read) {
    const match = complete(run, action, start, state);
    if (match) return match;
    action = scan(run, lineup.entryAfter(action.rule as Rank), start);
  }
  return action && complete(run, action, start, state);
}

/** The action of what the tables match from an entry on. */
export function scan(run: Run, entry: number, start: number): Action | undefined {
  const { lexer, input } = run;
  let outcome = matchTables(lexer.tables, entry, input, start - input.base, found);
  if (outcome === STARVED) outcome = lexer.scanOn?.(run, lexer.tables, entry, start, found) ?? STARVED;
  if (outcome === STARVED) input.requireEnd();
  return outcome === NO_OUTCOME ? undefined : lexer.actions[outcome];
}

/** The match of an action, by default the one that `scan` has just given. Its rule may yet decline. */
export function complete(
  run: Run,
  action: Action,
  start: number,
  state: RunState,
  end = run.input.base + found.end,
): Attempt {
  return action.read ? action.read(run, start, state, action, end) : { action, end, state };
}
