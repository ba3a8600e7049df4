// In TextMate only the `end` of a rule can refer to the groups of its `begin`. Where another regex refers to the groups
// of its mode's opener, something else has to stand in for them.

import type { ModeProgram } from "@toks/core/internal";
import { canBeEmpty } from "../oniguruma/analyze.js";
import type { Groups } from "../oniguruma/read.js";
import { group, type Regex, rewritten, type Warn } from "../oniguruma/regex.js";
import { type Case, referencesOf, regexOf } from "./cases.js";
import { WITHOUT_REFERENCE } from "./warnings.js";

/** What a token passes on to the modes that it leads to. */
export interface Entry {
  /** Names the case whose groups it has. */
  readonly key: string;
  readonly groups: Groups;
  /** Whether the groups are those of the `begin` that pushes the mode. */
  readonly isDirect: boolean;
  /** Inside a joined token that starts on the next line, its type. */
  readonly joinedType: string | undefined;
}

/** What a case matches in a mode with this entry, and the entry of its targets if they need one. */
export function readCase(
  each: Case,
  targets: readonly ModeProgram[],
  host: Entry | undefined,
  warn: Warn,
): { regex: Regex; entry: Entry | undefined } {
  const { move, rule, type } = each;
  const needed = targets.flatMap(({ references }) => references);
  const outer = referencesOf(each);
  const groups: Groups = new Map([...(host?.groups ?? [])].filter(([name]) => outer.includes(name)));
  let regex = regexOf(each, warn, outer.length + needed.length > 0 ? groups : undefined);
  if (host && outer.length > 0) regex = inMode(regex, each, host, warn);
  const joinedType = host?.joinedType ?? (targets.some(({ joined }) => joined) ? type : undefined);
  if (needed.length === 0 && joinedType === undefined) return { regex, entry: undefined };
  if (needed.includes("0")) {
    regex = group(regex, undefined, ["0"]);
    groups.set("0", regex);
  }
  const own = needed.filter((name) => groups.has(name) && !outer.includes(name));
  const isDirect = move?.switchTo === undefined && own.length === needed.length;
  const key = own.length > 0 || !host ? `${rule.id} ${each.index}` : host.key;
  return {
    regex,
    entry: { key, groups: new Map([...(host?.groups ?? []), ...groups]), isDirect, joinedType },
  };
}

/** The regex with its references to the entry's groups as an `end` has them, or else with the groups' own regexes. */
export function resolved(regex: Regex, { groups }: Entry, isDirect: boolean): Regex {
  return rewritten(regex, (part) => {
    if (part.shape !== "reference") return undefined;
    const name = [...groups].find(([, each]) => each === part.group)?.[0];
    if (name === undefined) return part;
    return isDirect ? { ...part, outer: name } : rewritten(part.group.body, withoutNames);
  });
}

function withoutNames(part: Regex): Regex | undefined {
  return part.shape === "group"
    ? { ...part, names: [], body: rewritten(part.body, withoutNames) }
    : undefined;
}

function inMode(regex: Regex, { move }: Case, host: Entry, warn: Warn): Regex {
  if (!host.isDirect || (move && move.leave !== 1)) {
    warn(
      "TextMate does not know its opener's groups here, and takes any text that they could match",
      'Refer to them only in a rule with "leave", of the mode that the opener enters',
    );
    return resolved(regex, host, false);
  }
  if (move) return resolved(regex, host, true);
  warn(
    "in TextMate only a rule that leaves can refer to the opener's groups, so here they match nothing",
    WITHOUT_REFERENCE,
  );
  // A loop usually refers to them to stop before the closer. Between its rounds, TextMate tries the `end` anyway.
  const isLoop = regex.shape === "repeat" && regex.max === Infinity && !canBeEmpty(regex.body);
  return resolved(isLoop ? regex.body : regex, host, true);
}
