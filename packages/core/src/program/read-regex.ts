import { checkOptions, isRegex, show } from "../contract/check-options.js";
import { GrammarError } from "../contract/errors.js";
import type { RegexSource } from "../contract/regex.js";
import { referencesOf, type Template, withReferencesAs } from "../machine/groups.js";
import { parseRegex } from "../syntax/parse-regex.js";
import type { Syntax } from "../syntax/tree.js";

/** A reference, or else a group that captures, or else whatever may hold a `\` or `(` that is neither. */
const MARK = /\\(?:k<([^>]+)>|([1-9])(?!\d))|(\((?!\?))|\(\?<(?![=!])([^>]+)>|\\.|\[(?:\\.|[^\]\\])*\]/gs;

/** Checks a regex that the user gave, and finds its references. `owner` is for errors. */
export function readRegex(given: RegexSource, owner: string): Template {
  if (isRegex(given)) return templateOf(given.source, given.flags);
  checkOptions(owner, given, { source: "string", flags: "string" });
  const { source, flags = "" } = given;
  if (!source) throw new GrammarError(`${owner}: a regex needs a "source", not ${show(source)}.`);
  if (!/[uv]/.test(flags) && /\\[pP]\{/.test(source.replaceAll("\\\\", "")))
    throw new GrammarError(
      `${owner}: \\p{…} names a Unicode property only under the u flag. Add flags: "u".`,
    );
  const template = templateOf(source, flags);
  try {
    new RegExp(withReferencesAs(template, () => "").source, flags);
  } catch (error) {
    throw new GrammarError(`${owner}: ${(error as Error).message}. Escape what is meant literally.`);
  }
  return template;
}

/**
 * The groups that a regex refers to and does not have, which the match that enters its mode must then have. It throws a
 * {@link GrammarError} that starts with `owner` if the regex is not valid.
 */
export function outerGroupsOf(regex: RegexSource, owner: string): string[] {
  return referencesOf(readRegex(regex, owner));
}

/** Checks a regex in which no reference can be filled in. */
export function readPlainRegex(given: RegexSource, owner: string): Template {
  const template = readRegex(given, owner);
  if (template.parts.length > 1)
    throw new GrammarError(`${owner}: ${asWritten(template.parts[1])} refers to a group that it lacks.`);
  return template;
}

/** A tree that matches all that the regex does, whatever its references stand for. */
export function treeOf(template: Template): Syntax {
  return parseRegex(withReferencesAs(template, () => "[^]*")).tree;
}

/** The numbers and names of a regex's own groups. */
export function ownGroupsOf(template: Template): string[] {
  return groupsIn(withReferencesAs(template, () => "").source);
}

/** A reference to a group, for a message. */
export function asWritten(name: string): string {
  return /^[1-9]$/.test(name) ? `\\${name}` : `\\k<${name}>`;
}

function groupsIn(source: string): string[] {
  const groups = [...source.matchAll(MARK)].filter(([, , , plain, name]) => plain ?? name);
  return groups.flatMap(([, , , , name], index) => (name ? [`${index + 1}`, name] : `${index + 1}`));
}

function templateOf(source: string, flags: string): Template {
  if (!/\\[1-9k]/.test(source)) return { parts: [source], flags };
  const own = groupsIn(source);
  const parts: string[] = [];
  let from = 0;
  for (const { 0: mark, 1: name, 2: number, index } of source.matchAll(MARK)) {
    const group = name ?? number;
    if (group === undefined || own.includes(group)) continue;
    parts.push(source.slice(from, index), group);
    from = index + mark.length;
  }
  return { parts: [...parts, source.slice(from)], flags };
}
