// Regexes that refer to the groups of the match which entered their mode.

import type { RegexText } from "../contract/regex.js";
import { unitEscape } from "../text/unicode.js";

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
  /** Those of the cases that may have matched. None is needed for the group `0`, which is all of the match. */
  readonly regexes: readonly Template[];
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

/** The regex with the texts of the groups in their places. A group whose name starts with `/` is a regex with flags. */
export function filledIn(template: Template, groups: Groups | undefined): RegexText {
  let { flags } = template;
  const { source } = withReferencesAs(template, (name) => {
    const text = (groups as Groups)[name];
    if (name[0] !== "/") return exactSource(text);
    const end = text.lastIndexOf("/");
    flags = [...new Set(flags + text.slice(end + 1))].join("");
    return text.slice(1, end);
  });
  return { source, flags };
}

/** The source of a regex for exactly this text, under any flags. */
export function exactSource(text: string): string {
  return text.replace(/\W/g, unitEscape);
}
