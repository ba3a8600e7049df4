import type { Token } from "../contract/token.js";
import type { RunState } from "../machine/state.js";
import type { Unmade } from "./output.js";
import type { Run } from "./run.js";

/** Where a run stood before a token. */
export interface Mark {
  readonly offset: number;
  readonly state: RunState;
  readonly last: Token | Unmade | undefined;
  /** How many tokens of the round that starts here come before that token. */
  readonly delivered: number;
  readonly finished: boolean;
}

/** Where the run stands now. */
export function markOf({ offset, state, output, finishedAt }: Run): Mark {
  return { offset, state, last: output.last, delivered: output.delivered, finished: finishedAt === offset };
}

/** Has a run go on from a mark in its text, even if it has ended or failed since. */
export function returnTo(run: Run, { offset, state, last, delivered, finished }: Mark): void {
  run.moveTo(offset, state);
  run.output.last = last;
  run.output.delivered = delivered;
  run.finishedAt = finished ? offset : -1;
  run.idle = undefined;
  run.status = "running";
}
