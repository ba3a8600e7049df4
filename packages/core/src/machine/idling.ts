// Refusing a match of no width that would be made for ever.

import type { Match, Rank, Run } from "./machine.js";
import { previousType } from "./place.js";

/** How many matches of no width in a row a run allows of rules that are data. */
const IDLE_MATCHES = 1000;

export function checkProgress(run: Run, { action, tokens, state, fault }: Match): void {
  const { offset, idle } = run;
  const { depth } = state.frame;
  // Each match that leaves the stack lower than it was here starts the count afresh.
  if (idle?.offset === offset && depth >= idle.depth) idle.count++;
  else run.idle = { offset, depth, count: 0 };
  const earlier = run.idle?.count ?? 0;
  const type = fault ? "error" : action.skip ? undefined : (tokens ? tokens.at(-1) : action)?.type;
  // A token alone moves the run on only in that `previous` changes.
  const repeats = type === undefined || (earlier > 0 && type === previousType(run));
  // Code may have as many levels of its own to close as there can be modes.
  const allowed = IDLE_MATCHES + (tokens ? run.lexer.maxDepth : 0);
  if (earlier <= allowed && !(state === run.state && repeats)) return;
  const { line, column } = run.input.position(offset);
  throw run.errorOf(
    `${(action.rule as Rank).name} keeps matching at ${line}:${column} without moving the run on. It must consume something, change what is tried next, or not match.`,
  );
}
