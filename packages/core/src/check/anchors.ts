import type { Grammar } from "../compile/grammar.js";
import type { Rule } from "../program/program.js";
import { matchingCases } from "../program/queries.js";
import { anyUnit } from "../syntax/char-set.js";
import { membersIn } from "../syntax/members.js";
import type { Look, Syntax } from "../syntax/tree.js";
import { soleChar } from "./code-points.js";
import type { Finding } from "./finding.js";
import { inMode } from "./wording.js";

/** What only the start of a file has begins with one of these: `#!`, `<?xml`, `%PDF`, front matter, a byte-order mark. */
const PREAMBLE = Array.from("#<%-+\uFEFF");

const START = ["at the start of the input", "^", "(?<![^])"];
const END = ["on the last line of the input", "$", "(?![^])"];

/** The findings for regexes whose `^` or `$` seems meant for a line, but that lack the flag `m`. */
export function anchors({ program }: Grammar): Finding[] {
  return program.modes.flatMap((mode) =>
    mode.rules.flatMap((rule): Finding | [] => {
      const [where, anchor, plainly] = (rule.checked && strayAnchor(rule)) || [];
      if (!where) return [];
      return {
        code: "anchored",
        message:
          `${rule.name}${inMode(mode)} matches only ${where}: without the flag "m", ^ and $ know nothing of lines.\n` +
          `Add the flag "m" to match on every line, or write ${plainly} for ${anchor} if the whole input is meant.`,
        fix: "edit",
        rules: [rule.id],
        mode: mode.name,
        type: rule.type,
      };
    }),
  );
}

function strayAnchor(rule: Rule): string[] | undefined {
  for (const { tree, error } of matchingCases(rule)) {
    const alternatives = (tree.shape === "choice" ? tree.items : [tree]).map(flattened);
    const starts = (items: Syntax[]): boolean => isAnchor(items[0], "behind");
    const ends = (items: Syntax[]): boolean => items.some((item) => isAnchor(item, "ahead"));
    if (alternatives.some((items) => starts(items) && (ends(items) || !mayBePreamble(items[1]))))
      return START;
    // Text that runs over lines, or that is an error, may well be meant to reach the end of the input.
    const isRestOfLine = (items: Syntax[]): boolean =>
      ends(items) && items.some(({ shape }) => shape === "repeat") && !items.some(mayHoldLineFeed);
    if (!error && alternatives.length > 0 && alternatives.every(isRestOfLine)) return END;
  }
  return undefined;
}

function flattened(tree: Syntax): Syntax[] {
  return tree.shape === "sequence" ? tree.items.flatMap(flattened) : [tree];
}

function isAnchor(tree: Syntax | undefined, direction: Look["direction"]): boolean {
  if (tree?.shape !== "look" || tree.direction !== direction || !tree.negated) return false;
  return tree.body.shape === "set" && tree.body.set === anyUnit;
}

/** An anchor alone is a rule for the start of the input too. */
function mayBePreamble(first: Syntax | undefined): boolean {
  return !first || (first.shape === "set" && PREAMBLE.includes(soleChar(first.set) ?? ""));
}

function mayHoldLineFeed(tree: Syntax): boolean {
  if (tree.shape === "look") return false;
  if (tree.shape === "repeat") return mayHoldLineFeed(tree.body);
  if (tree.shape !== "set") return tree.shape === "opaque" || tree.items.some(mayHoldLineFeed);
  const { atom, code } = tree.set;
  return atom ? membersIn([10, 10], atom).length > 0 : (code ?? 10) === 10;
}
