// Cases that are matched one at a time, and the groups that they may refer to.

import { foldCase } from "@toks/core";
import {
  type Capture,
  filledIn,
  frameOn,
  groupsOf,
  type LoneTables,
  match,
  type RegexText,
  type Template,
  whyTooLong,
  withWaiter,
} from "@toks/core/internal";
import { complete, outsideUnknownWord } from "./attempts.js";
import type { mover } from "./modes.js";
import { nativeMatch, nativeProbe } from "./probes.js";
import { type Action, type Probe, positionAt, type Reader } from "./run.js";

/** A case of a rule. */
export interface Lone {
  readonly probe: Probe;
  readonly outcome: number;
  readonly startsWord?: boolean;
  /** The outcomes of its keywords, by word. */
  readonly words?: ReadonlyMap<string, number>;
  readonly ignoreCase?: boolean;
}

export function loneReader(cases: readonly Lone[], leastLength: number): Reader {
  return (run, start) => {
    for (const { probe, outcome, startsWord, words, ignoreCase } of cases) {
      const end = startsWord && !outsideUnknownWord(run, start) ? -1 : probe(run, start);
      if (end < start + leastLength) continue;
      const text = words ? run.text.slice(start, end) : "";
      run.end = end;
      return complete(run, start, run.actions[words?.get(ignoreCase ? foldCase(text) : text) ?? outcome]);
    }
    return undefined;
  };
}

export function groupsProbe(tablesOf: LoneTables): Probe {
  return (run, start) => (match(tablesOf(run.frame?.groups), 0, run, start, run) ? run.end : -1);
}

export function nativeGroupsProbe(regex: Template): Probe {
  return (run, start) => nativeProbe(sticky(filledIn(regex, run.frame?.groups)))(run, start);
}

export function unlessFollowed(probe: Probe, boundary: Probe): Probe {
  return (run, start) => {
    const end = probe(run, start);
    return end >= 0 && boundary(run, end) < 0 ? end : -1;
  };
}

export function fixedTables(tables: ReturnType<LoneTables>): LoneTables {
  return () => tables;
}

/** For a rule that hands on its groups, or has a mode wait for the next line. */
export function changer(
  move: ReturnType<typeof mover>,
  capture: Capture | undefined,
  nextLine: string | undefined,
  skip: boolean,
): Action["settle"] {
  return (run, start, end, type = "") => {
    const exec = (regex: RegexText): RegExpExecArray | null => nativeMatch(sticky(regex), run, start);
    const groups = capture && groupsOf(capture, end - start, run.frame?.groups, exec);
    const excess = groups && whyTooLong(groups);
    const fault = excess ? (["limit", excess, start, end] as const) : move(run, start, end, type, groups);
    if (fault || nextLine === undefined) return fault;
    const opener = { text: run.text.slice(start, end), groups, ...positionAt(run, start) };
    const frame = frameOn(undefined, nextLine, undefined, opener);
    run.pending = withWaiter(run.pending, { frame, piece: { type, skip, previous: type } });
    return undefined;
  };
}

function sticky({ source, flags }: RegexText): RegExp {
  return RegExp(source, `${flags.replace(/[gy]/g, "")}y`);
}
