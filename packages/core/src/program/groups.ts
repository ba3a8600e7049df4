// Regexes that refer to the groups of the match which entered their mode.

import type { RegexText } from "../syntax/char-set.js";
import { detach } from "../text/detach.js";

/** The texts of groups, by number or name. */
export type Groups = Readonly<Record<string, string>>;

/** A regex, cut at each reference to a group that it does not have. */
export interface Template {
  /** Pieces of its source, and between each two the number or name of a group. */
  readonly parts: readonly string[];
  readonly flags: string;
}

/** How a rule gets the groups that the modes which it enters refer to. */
export interface Capture {
  readonly names: readonly string[];
  /** Those of its cases. */
  readonly regexes: readonly Template[];
}

/** Comparing a group at each place of a text takes time in proportion to its length. */
const MAX_GROUP_LENGTH = 1000;

/** The reason of the error `limit`, if one of these groups is too long. */
export function whyTooLong(groups: Groups): string | undefined {
  return Object.values(groups).some(({ length }) => length > MAX_GROUP_LENGTH)
    ? `a group that the next mode refers to is longer than ${MAX_GROUP_LENGTH} code units`
    : undefined;
}

/** The groups that a template refers to. */
export function referencesOf({ parts }: Template): string[] {
  return parts.filter((_, index) => index % 2 === 1);
}

/** The regex with this source in the place of each reference. */
export function withReferencesAs({ parts, flags }: Template, sourceOf: (name: string) => string): RegexText {
  if (parts.length === 1) return { source: parts[0], flags };
  return { source: parts.map((part, index) => (index % 2 ? `(?:${sourceOf(part)})` : part)).join(""), flags };
}

/** The regex with the texts of the groups in their places. */
export function filledIn(template: Template, groups: Groups | undefined): RegexText {
  return withReferencesAs(template, (name) => exactSource((groups as Groups)[name]));
}

/** The source of a regex for exactly this text, under any flags. */
export function exactSource(text: string): string {
  return text.replace(/\W/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/**
 * The groups of a token of this length. `current` are those of the mode that it is in, and `exec` matches a regex at its
 * start. A group that took no part in the match is empty, and one that is not asked for stays as it is.
 */
export function groupsOf(
  { names, regexes }: Capture,
  length: number,
  current: Groups | undefined,
  exec: (regex: RegexText) => RegExpExecArray | null,
): Groups {
  const matches = regexes.map((regex) => exec(filledIn(regex, current)));
  const match = matches.find((each) => each?.[0].length === length) ?? matches.find(Boolean);
  const textOf = (name: string): string => detach(match?.groups?.[name] ?? match?.[+name] ?? "");
  return { ...current, ...Object.fromEntries(names.map((name) => [name, textOf(name)])) };
}
