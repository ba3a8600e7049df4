import { best } from "./choose.js";
import { whole } from "./longest.js";
import type { Rank, Run } from "./machine.js";
import type { RunState } from "./state.js";

/** What other rules would match. */
export interface Glimpse {
  readonly type: string;
  readonly end: number;
  readonly skip: boolean;
  /** Whether it would enter, leave or switch a mode. */
  readonly changesMode: boolean;
}

/** What the rules after `asker` would match at `start`, if anything. It leaves no trace. */
export function preview(
  run: Run,
  start: number,
  state: RunState,
  asker: Rank | undefined,
): Glimpse | undefined {
  const found = best(run, start, state, asker);
  if (!found) return undefined;
  const { action, tokens, end, state: after, hasMoved, isSettled } = whole(run, found, start, state);
  const isYetToMove = !isSettled && !hasMoved && action.change?.move !== undefined;
  // A joined token that goes on in the next partial text has yet to leave its modes.
  const changesMode = !after.pending?.piece && (after.frame !== state.frame || isYetToMove);
  return { type: (tokens?.[0] ?? action).type, end, skip: action.skip === true, changesMode };
}
