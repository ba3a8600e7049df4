import { filledIn, type Groups } from "../program/groups.js";
import type { LonePattern } from "../program/program.js";
import { parseRegex } from "../syntax/parse-regex.js";
import { look, sequence } from "../syntax/tree.js";
import type { Tables } from "../tables/layout.js";
import { compileAlone } from "./dfa.js";

/** The input says how many different groups there are, so the tables for them start afresh at this number. */
const MOST_KEPT = 256;

/** Gives the tables of a pattern that is not native, with these groups in the places of its references. */
export type LoneTables = (groups: Groups | undefined) => Tables;

/** For a pattern with references. The same texts give the same tables, as long as those are kept. */
export function tablesByGroups({
  regex,
  notFollowedBy,
}: Pick<LonePattern, "regex" | "notFollowedBy">): LoneTables {
  const byGroups = new WeakMap<Groups, Tables>();
  const bySource = new Map<string, Tables>();
  const boundary = notFollowedBy ? [look("ahead", true, parseRegex(notFollowedBy).tree)] : [];
  return (groups) => {
    let tables = byGroups.get(groups as Groups);
    if (tables) return tables;
    const filled = filledIn(regex, groups);
    if (bySource.size === MOST_KEPT) bySource.clear();
    tables =
      bySource.get(filled.source) ?? compileAlone(sequence([parseRegex(filled).tree, ...boundary]), "regex");
    bySource.set(filled.source, tables);
    byGroups.set(groups as Groups, tables);
    return tables;
  };
}

const known = new WeakMap<LonePattern, LoneTables>();

/** For any pattern that is not native. */
export function loneTables(pattern: LonePattern): LoneTables {
  let tablesOf = known.get(pattern);
  if (!tablesOf) {
    const fixed = pattern.regex.parts.length === 1 && compileAlone(pattern.tree, "regex");
    tablesOf = fixed ? () => fixed : tablesByGroups(pattern);
    known.set(pattern, tablesOf);
  }
  return tablesOf;
}
