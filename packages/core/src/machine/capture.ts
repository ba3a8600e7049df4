// Handing the groups of a match on to the modes that it enters.

import type { RegexText } from "../contract/regex.js";
import { detach } from "../text/detach.js";
import { type Capture, filledIn, type Groups } from "./groups.js";
import type { Action, Run } from "./machine.js";

/** Comparing a group at each place of a text takes time in proportion to its length. */
const MAX_GROUP_LENGTH = 1000;

/** What a regex matches at an offset. */
export type Exec = (run: Run, regex: RegexText, start: number) => RegExpExecArray | null;

/**
 * Gives the groups of a match, or the reason why they are too long. A group that took no part in it is empty, and one of
 * its mode that is not asked for stays as it is. `make` is the user's function for them.
 */
export function capturing(
  { names, regexes }: Capture,
  exec?: Exec,
  make?: (match: RegExpExecArray) => Groups,
): Action["groupsOf"] {
  return (run, { end }, start, { frame: { groups: current } }) => {
    const matches = regexes.map((regex) => exec?.(run, filledIn(regex, current), start));
    const match = matches.find((each) => each?.[0].length === end - start) ?? matches.find(Boolean);
    const made = match && make?.(match);
    const textOf = (name: string): string =>
      made?.[name] ??
      (name === "0" ? run.input.slice(start, end) : (match?.groups?.[name] ?? match?.[+name] ?? ""));
    const entries = names.map((name) => [name, detach(textOf(name))]);
    return entries.some(([, text]) => text.length > MAX_GROUP_LENGTH)
      ? `a group that the next mode refers to is longer than ${MAX_GROUP_LENGTH} code units`
      : { ...current, ...Object.fromEntries(entries) };
  };
}
