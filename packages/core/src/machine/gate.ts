// Rules that are tried on their own, because they have a condition that the tables do not know, or no fixed length.

import type { TokenKind } from "../contract/rule-options.js";
import { complete, scan } from "./choose.js";
import type { Reader, Run } from "./machine.js";
import type { RunState } from "./state.js";

/** Whether a rule may be tried at a place. */
export type Condition = (run: Run, start: number, state: RunState) => boolean;

/** Tries the rule that has this entry, where all of its conditions hold. */
export function gate(entry: number, conditions: readonly Condition[]): Reader {
  return (run, start, state) => {
    const action = conditions.every((holds) => holds(run, start, state))
      ? scan(run, entry, start)
      : undefined;
    return action && complete(run, action, start, state);
  };
}

/** Holds if the previous token is one of these, or under `isWanted: false`, if it is none of them. */
export function previousIs(kinds: readonly TokenKind[], isWanted: boolean): Condition {
  return (run) => {
    const { inside, input } = run;
    const previous = inside
      ? { type: inside.type, text: input.slice(inside.start, inside.end) }
      : run.previous();
    const isKind = (kind: TokenKind): boolean =>
      typeof kind === "string"
        ? kind === previous?.type
        : kind.type === previous?.type && kind.text === previous.text;
    return kinds.some(isKind) === isWanted;
  };
}
