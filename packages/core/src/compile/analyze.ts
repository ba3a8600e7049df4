import { anyUnit, type CharSet } from "./char-set.js";
import type { Syntax } from "./syntax.js";

function children(tree: Syntax): readonly Syntax[] {
  if (tree.kind === "sequence" || tree.kind === "choice") return tree.items;
  return tree.kind === "repeat" || tree.kind === "look" ? [tree.body] : [];
}

function sum(tree: Syntax, measure: (child: Syntax) => number): number {
  return children(tree).reduce((total, child) => total + measure(child), 0);
}

/** What keeps the automaton from matching exactly as the native engine would, if anything. */
export function obstacle(tree: Syntax, stateBudget: number): string | undefined {
  return unsupported(tree) ?? (size(tree) > stateBudget ? `more than ${stateBudget} states` : undefined);
}

function unsupported(tree: Syntax): string | undefined {
  if (tree.kind === "opaque") return tree.what;
  if (tree.kind === "look" && tree.direction === "behind" && tree.body.kind !== "set") {
    return "a lookbehind of more than one character";
  }
  for (const child of children(tree)) {
    const found = unsupported(child);
    if (found) return found;
  }
  return undefined;
}

/** About how many NFA nodes the tree needs, with its counted repeats written out. */
function size(tree: Syntax): number {
  if (tree.kind !== "repeat") return Math.max(1, sum(tree, size));
  const copies = tree.max === Infinity ? tree.min + 1 : tree.max;
  return copies === 0 ? 1 : size(tree.body) * copies;
}

/** Whether the tree may match without consuming. It errs towards yes. */
export function canBeEmpty(tree: Syntax): boolean {
  if (tree.kind === "sequence") return tree.items.every(canBeEmpty);
  if (tree.kind === "choice") return tree.items.some(canBeEmpty);
  if (tree.kind === "repeat") return tree.min === 0 || canBeEmpty(tree.body);
  return tree.kind !== "set";
}

/** Sets that between them hold the first character of every non-empty match, and maybe more. */
export function firstSets(tree: Syntax): CharSet[] {
  if (tree.kind === "set") return [tree.set];
  if (tree.kind === "opaque") return [anyUnit];
  if (tree.kind === "look") return [];
  const items = children(tree);
  const firstSolid = tree.kind === "sequence" ? items.findIndex((item) => !canBeEmpty(item)) : -1;
  return (firstSolid < 0 ? items : items.slice(0, firstSolid + 1)).flatMap(firstSets);
}

/** At most how many code units before its start a match reads. */
export function reachBehind(tree: Syntax): number {
  const inner = children(tree).reduce((most, child) => Math.max(most, reachBehind(child)), 0);
  return tree.kind === "look" && tree.direction === "behind" ? inner + maxLength(tree.body) : inner;
}

function maxLength(tree: Syntax): number {
  if (tree.kind === "set") return tree.set.unicode ? 2 : 1;
  if (tree.kind === "opaque") return Infinity;
  if (tree.kind === "look") return 0;
  // Zero times infinity is not a number.
  return tree.kind === "repeat" ? maxLength(tree.body) * tree.max || 0 : sum(tree, maxLength);
}
