// Cases that their mode's tables cannot match, and that are tried one at a time.

import { match as matchTables, STARVED } from "../kernel/matcher.js";
import { NO_OUTCOME, type Tables } from "../tables/layout.js";
import { foldCase } from "../text/words.js";
import type { Exec } from "./capture.js";
import { complete } from "./choose.js";
import { filledIn, type Groups, type Template } from "./groups.js";
import type { Action, Probe, Reader, Run } from "./machine.js";

/** A case of a rule. */
export interface LoneCase {
  readonly probe: Probe;
  /** The action for a match, which may be that of a keyword. */
  readonly actionFor: (run: Run, start: number, end: number) => Action;
  /** Whether the case is left out at a place. */
  readonly isBarred?: ((run: Run, start: number) => boolean) | undefined;
}

/** Gives the match of the first case that has one of at least this length. */
export function lone(cases: readonly LoneCase[], leastLength: number): Reader {
  return (run, start, state) => {
    for (const { probe, actionFor, isBarred } of cases) {
      const end = isBarred?.(run, start) ? -1 : probe(run, start, state.frame.groups);
      if (end >= start + leastLength) return complete(run, actionFor(run, start, end), start, state, end);
    }
    return undefined;
  };
}

/** The action of an outcome, or of a keyword's. `keywords` has their outcomes by word, in upper case under `ignoreCase`. */
export function byOutcome(
  outcome: number,
  keywords?: ReadonlyMap<string, number>,
  ignoreCase?: boolean,
  actions?: readonly Action[],
): LoneCase["actionFor"] {
  return ({ lexer, input }, start, end) => {
    const word = keywords ? input.slice(start, end) : "";
    return (actions ?? lexer.actions)[keywords?.get(ignoreCase ? foldCase(word) : word) ?? outcome];
  };
}

export function tableProbe(tablesOf: (groups: Groups | undefined) => Tables): Probe {
  const found = { end: 0 };
  return (run, start, groups) => {
    const { input } = run;
    const tables = tablesOf(groups);
    let outcome = matchTables(tables, 0, input, start - input.base, found);
    if (outcome === STARVED) outcome = run.lexer.scanOn?.(run, tables, 0, start, found) ?? STARVED;
    if (outcome === STARVED) input.requireEnd();
    return outcome === NO_OUTCOME ? -1 : input.base + found.end;
  };
}

export function nativeProbe(exec: Exec, regex: Template): Probe {
  return (run, start, groups) => {
    const match = exec(run, filledIn(regex, groups), start);
    return match ? start + match[0].length : -1;
  };
}

export function unlessFollowed(probe: Probe, boundary: Probe): Probe {
  return (run, start, groups) => {
    const end = probe(run, start, groups);
    return end >= 0 && boundary(run, end) < 0 ? end : -1;
  };
}
