import { GrammarError } from "../contract/errors.js";
import { DEFAULT_LIMITS } from "../contract/options.js";
import { filledIn, type Groups, referencesOf } from "../machine/groups.js";
import { byGroups, once } from "../machine/kept.js";
import type { LonePattern } from "../program/program.js";
import { obstacle } from "../syntax/analyze.js";
import { parseRegex } from "../syntax/parse-regex.js";
import { look, sequence } from "../syntax/tree.js";
import type { Tables } from "../tables/layout.js";
import { compileAlone } from "./dfa.js";

/** Gives the tables of a pattern that is not native, with these groups in the places of its references. */
export type LoneTables = (groups: Groups | undefined) => Tables;

/** For a pattern with references. The same texts give the same tables, as long as those are kept. */
export function tablesByGroups({
  regex,
  notFollowedBy,
}: Pick<LonePattern, "regex" | "notFollowedBy">): LoneTables {
  const boundary = notFollowedBy ? [look("ahead", true, parseRegex(notFollowedBy).tree)] : [];
  const names = referencesOf(regex);
  return byGroups((groups) => {
    const filled = filledIn(regex, groups);
    const { tree } = parseRegex(filled);
    const found = names.some((name) => name[0] === "/") && obstacle(tree, DEFAULT_LIMITS.states);
    if (found)
      throw new GrammarError(
        `A function has made the regex /${filled.source}/, but such a regex cannot have ${found}.`,
      );
    return compileAlone(sequence([tree, ...boundary]), "regex");
  }, names);
}

const known = new WeakMap<LonePattern, LoneTables>();

/** For any pattern that is not native. */
export function loneTables(pattern: LonePattern): LoneTables {
  let tablesOf = known.get(pattern);
  if (!tablesOf) {
    tablesOf =
      pattern.regex.parts.length === 1
        ? once(() => compileAlone(pattern.tree, "regex"))
        : tablesByGroups(pattern);
    known.set(pattern, tablesOf);
  }
  return tablesOf;
}
