import { filledIn, type Groups, referencesOf } from "../machine/groups.js";
import { byGroups, once } from "../machine/kept.js";
import type { LonePattern } from "../program/program.js";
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
  return byGroups(
    (groups) => compileAlone(sequence([parseRegex(filledIn(regex, groups)).tree, ...boundary]), "regex"),
    names,
  );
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
