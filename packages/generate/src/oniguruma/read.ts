// From a JavaScript regex to one that means the same to Oniguruma.

import { literal, parseRegex, type RegexText, type Syntax } from "@toks/core/internal";
import { canBeEmpty, cannotFail, contains, widthOf } from "./analyze.js";
import { joinHalves, overWholeCharacters } from "./halves.js";
import { membersOf } from "./members.js";
import {
  chars,
  choice,
  EMPTY,
  type Group,
  group,
  look,
  NEVER,
  type Regex,
  reference,
  repeat,
  sequence,
  type Warn,
} from "./regex.js";

/** Oniguruma refuses a higher count. */
const MAX_COUNT = 100_000;

/** The groups that are sure to have matched, by number and by name. */
export type Groups = Map<string, Group>;

/** Groups are kept if the regex refers to them, or if there are `groups` to fill. */
export function readRegex(regex: RegexText, warn: Warn, groups?: Groups): Regex {
  const refers = /\\[1-9k]/.test(regex.source.replaceAll("\\\\", ""));
  if (refers && regex.flags.includes("i"))
    warn("its backreference matches only in the same letter case", "Drop the i flag if that will do");
  return readTree(parseRegex(regex, refers || groups !== undefined).tree, warn, groups);
}

export function readText(text: string, ignoreCase: boolean, warn: Warn): Regex {
  return readTree(literal(text, ignoreCase), warn);
}

export function readTree(tree: Syntax, warn: Warn, groups: Groups = new Map()): Regex {
  return overWholeCharacters(convert(tree, groups, warn), warn);
}

function convert(tree: Syntax, groups: Groups, warn: Warn): Regex {
  // A group in a part that may be passed over is not sure to have matched after it.
  const apart = (part: Syntax): Regex => convert(part, new Map(groups), warn);
  switch (tree.shape) {
    case "set": {
      const names = tree.set.atom?.source.match(/(?<=\\[pP]\{)\w+(?=\})/g);
      return chars(membersOf(tree.set), names ?? []);
    }
    case "sequence": {
      const body = joinHalves(sequence(...tree.items.map((item) => convert(item, groups, warn))));
      if (!tree.group) return body;
      const kept = group(
        body,
        undefined,
        tree.group.flatMap((name) => name || []),
      );
      for (const name of kept.names) groups.set(name, kept);
      return kept;
    }
    case "choice":
      return choice(...tree.items.map(apart));
    case "repeat":
      return repeated(apart(tree.body), tree, warn);
    case "look": {
      const body = apart(tree.body);
      // Oniguruma refuses some lookbehinds that always hold.
      if (cannotFail(body)) return tree.negated ? NEVER : EMPTY;
      if (tree.direction === "ahead" || !contains(body, isBarredBehind))
        return look(tree.direction, tree.negated, body);
      warn(
        "Oniguruma allows no lookaround or group inside a lookbehind, so the lookbehind is taken to hold",
        "Move that out of the lookbehind",
      );
      return EMPTY;
    }
    case "opaque": {
      const target = groups.get(tree.refersTo ?? "");
      if (target) return reference(target);
      const what =
        tree.refersTo === undefined ? tree.what : "a backreference to a group that may not have matched";
      warn(`its regex has ${what}, and that part is left out`, "Write each alternative out, without it");
      return NEVER;
    }
  }
}

function repeated(body: Regex, { min, max, lazy }: Syntax & { shape: "repeat" }, warn: Warn): Regex {
  if (widthOf(body).max === 0) return min === 0 ? EMPTY : body;
  if (canBeEmpty(body) && (min > 1 || (max > min && !triesEmptyLast(body))))
    warn(
      "its regex repeats a part that may match nothing, which Oniguruma treats in another way",
      "Make each round take a character",
    );
  if (min <= MAX_COUNT && (max <= MAX_COUNT || max === Infinity)) return repeat(body, min, max, lazy);
  warn(`Oniguruma counts no further than ${MAX_COUNT}`, "Use + or * instead");
  return repeat(body, Math.min(min, MAX_COUNT), Infinity, lazy);
}

/** Whether an empty match is the last that it tries. After an empty round, JavaScript backtracks and Oniguruma does not. */
function triesEmptyLast(regex: Regex): boolean {
  if (!canBeEmpty(regex) || widthOf(regex).max === 0) return true;
  if (regex.shape === "repeat") return !regex.lazy && triesEmptyLast(regex.body);
  if (regex.shape === "choice" && regex.items.slice(0, -1).some(canBeEmpty)) return false;
  return "items" in regex && regex.items.every(triesEmptyLast);
}

function isBarredBehind({ shape }: Regex): boolean {
  return shape === "look" || shape === "group" || shape === "reference";
}
