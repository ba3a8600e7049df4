// `unclosed: "decline"`: a rule matches only if the joined mode that it enters is closed. What failed searches have
// found is remembered, or many unclosed openers would cost a search each.

import { BLOCK } from "./join.js";
import type { Attempt, Inside, Reader, Run } from "./machine.js";
import type { RunState } from "./state.js";
import { settle } from "./take.js";

/** Failed searches are remembered at one place for this many different modes and groups. */
const REMEMBERED = 64;

/** A place that a search has passed. */
interface Sample {
  readonly offset: number;
  readonly depth: number;
  readonly key: string;
}

/** Reads the match of an action that enters such a mode. */
export const declining: Reader = (run, start, state, action, end): Attempt => {
  const { input } = run;
  input.failures ??= new Map();
  const { failures } = input;
  /** The places since which the search has not left the frame that it was in. */
  const trail: Sample[] = [];
  const isHopeless = ({ offset, state: now, inside }: Run): boolean => {
    const { depth } = now.frame;
    const { fault, type, isAfterText } = inside as Inside;
    if (fault?.isOfWhole) return true;
    while (trail.length > 0 && trail[trail.length - 1].depth > depth) trail.pop();
    const isSampled = trail.length === 0 || offset - trail[trail.length - 1].offset >= BLOCK;
    const failed = failures.get(offset);
    if (!(isSampled || failed) || !isPlain(now, state)) return false;
    const key = JSON.stringify([now.frame.name, now.frame.closer, now.frame.groups, type, isAfterText]);
    if (failed?.includes(key)) return true;
    if (isSampled) trail.push({ offset, depth, key });
    return false;
  };
  const match = settle(run, { action, end, state, isWanted: true, isHopeless }, start, state);
  if (!match.fault?.isOfWhole) return { ...match, isSettled: true };
  for (const { offset, key } of trail)
    failures.set(offset, [key, ...(failures.get(offset) ?? [])].slice(0, REMEMBERED));
  return undefined;
};

/** Whether the frame at the top says all that the search has changed. */
function isPlain(now: RunState, before: RunState): boolean {
  return now.data === before.data && now.pending?.queue === undefined;
}
