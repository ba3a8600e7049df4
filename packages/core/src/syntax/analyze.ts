import { anyUnit, type CharSet, contains } from "./char-set.js";
import { fixedSets, LONGEST_LOOKBEHIND } from "./lookbehind.js";
import { choice, type Syntax, sequence } from "./tree.js";

export function children(tree: Syntax): readonly Syntax[] {
  if (tree.shape === "sequence" || tree.shape === "choice") return tree.items;
  return tree.shape === "repeat" || tree.shape === "look" ? [tree.body] : [];
}

function sum(tree: Syntax, measure: (child: Syntax) => number): number {
  return children(tree).reduce((total, child) => total + measure(child), 0);
}

/** What keeps the automaton from matching exactly as the native engine would, if anything. */
export function obstacle(tree: Syntax, stateBudget: number): string | undefined {
  return unsupported(tree) ?? (size(tree) > stateBudget ? `more than ${stateBudget} states` : undefined);
}

function unsupported(tree: Syntax): string | undefined {
  if (tree.shape === "opaque") return tree.what;
  if (tree.shape === "look" && tree.direction === "behind" && !fixedSets(tree.body)) {
    return `a lookbehind that is not a fixed sequence of up to ${LONGEST_LOOKBEHIND} characters`;
  }
  for (const child of children(tree)) {
    const found = unsupported(child);
    if (found) return found;
  }
  return undefined;
}

/** About how many NFA nodes the tree needs, with its counted repeats written out. */
function size(tree: Syntax): number {
  if (tree.shape !== "repeat") return Math.max(1, sum(tree, size));
  const copies = tree.max === Infinity ? tree.min + 1 : tree.max;
  return copies === 0 ? 1 : size(tree.body) * copies;
}

/** Whether the tree may match without consuming. It errs towards yes. */
export function canBeEmpty(tree: Syntax): boolean {
  if (tree.shape === "sequence") return tree.items.every(canBeEmpty);
  if (tree.shape === "choice") return tree.items.some(canBeEmpty);
  if (tree.shape === "repeat") return tree.min === 0 || canBeEmpty(tree.body);
  return tree.shape !== "set";
}

/** Sets that between them hold the first character of every non-empty match, and maybe more. */
export function firstSets(tree: Syntax): CharSet[] {
  if (tree.shape === "set") return [tree.set];
  if (tree.shape === "opaque") return [anyUnit];
  if (tree.shape === "look") return [];
  return leadingChildren(tree).flatMap(firstSets);
}

/** The lookarounds of one character with which the tree starts, such as `^`. */
export function leadingLooks(tree: Syntax): readonly Syntax[] {
  const items = tree.shape === "sequence" ? tree.items : [tree];
  const count = items.findIndex((item) => item.shape !== "look" || item.body.shape !== "set");
  return count < 0 ? items : items.slice(0, count);
}

/** At most how many code units before its start a match reads. */
export function reachBehind(tree: Syntax): number {
  const inner = children(tree).reduce((most, child) => Math.max(most, reachBehind(child)), 0);
  return tree.shape === "look" && tree.direction === "behind" ? inner + maxLength(tree.body) : inner;
}

/** At most how many code units a match has. */
export function maxLength(tree: Syntax): number {
  if (tree.shape === "set") return tree.set.unicode ? 2 : 1;
  if (tree.shape === "opaque") return Infinity;
  if (tree.shape === "look") return 0;
  if (tree.shape === "choice") return tree.items.reduce((most, item) => Math.max(most, maxLength(item)), 0);
  // Zero times infinity is not a number.
  return tree.shape === "repeat" ? maxLength(tree.body) * tree.max || 0 : sum(tree, maxLength);
}

/** Every set in the tree. */
export function setsIn(tree: Syntax): CharSet[] {
  return tree.shape === "set" ? [tree.set] : children(tree).flatMap(setsIn);
}

/** Whether a match may be one of these texts, or with `isStart` the start of one. It errs towards yes. */
export function mayMatch(tree: Syntax, texts: readonly string[], isStart = false): boolean {
  return texts.some((text) => endsIn(text, tree, [0]).some((end) => isStart || end === text.length));
}

/** The indexes of a short text at which a match may end that starts at one of these. Lookarounds are taken to hold. */
function endsIn(text: string, tree: Syntax, starts: readonly number[]): readonly number[] {
  if (starts.length === 0 || tree.shape === "look") return starts;
  if (tree.shape === "sequence") return tree.items.reduce((ends, item) => endsIn(text, item, ends), starts);
  if (tree.shape === "choice") return [...new Set(tree.items.flatMap((item) => endsIn(text, item, starts)))];
  if (tree.shape === "opaque") return Array.from({ length: text.length + 1 }, (_, index) => index);
  if (tree.shape === "set") {
    const { set } = tree;
    return starts.flatMap((at) => {
      const code = set.unicode ? text.codePointAt(at) : text.charCodeAt(at);
      return at < text.length && contains(set, code as number)
        ? at + ((code as number) > 0xffff ? 2 : 1)
        : [];
    });
  }
  const ends = new Set(tree.min === 0 ? starts : []);
  for (let round = 0, last = starts; round < Math.min(tree.max, text.length + 1); round++) {
    last = endsIn(text, tree.body, last);
    for (const end of last) ends.add(end);
  }
  return [...ends];
}

/** The sets against which a match may test the one character before its start. */
export function setsBehind(tree: Syntax): CharSet[] {
  const sets = setsOfLookbehind(tree);
  return sets?.length === 1 ? [...sets] : leadingChildren(tree).flatMap(setsBehind);
}

/** The sets of each lookbehind that has a fixed number of characters, and more than one. */
export function longLookbehinds(tree: Syntax): (readonly CharSet[])[] {
  const sets = setsOfLookbehind(tree);
  return sets && sets.length > 1 ? [sets] : children(tree).flatMap(longLookbehinds);
}

/** The bodies of the outermost lookaheads that test more than one character. */
export function lookaheads(tree: Syntax): Syntax[] {
  if (tree.shape !== "look") return children(tree).flatMap(lookaheads);
  return tree.direction === "ahead" && tree.body.shape !== "set" ? [tree.body] : [];
}

function setsOfLookbehind(tree: Syntax): readonly CharSet[] | undefined {
  return tree.shape === "look" && tree.direction === "behind" ? fixedSets(tree.body) : undefined;
}

/** The children that may match where the tree itself starts. */
function leadingChildren(tree: Syntax): readonly Syntax[] {
  const items = children(tree);
  const firstSolid = tree.shape === "sequence" ? items.findIndex((item) => !canBeEmpty(item)) : -1;
  return firstSolid < 0 ? items : items.slice(0, firstSolid + 1);
}

/**
 * A tree that matches the same, and also reads all that the groups in its lookaheads may hold. An automaton would
 * otherwise stop as soon as it knew that such a lookahead matches. The tree must have its groups.
 */
export function readingGroups(tree: Syntax): Syntax {
  if (!hasGroup(tree)) return tree;
  if (tree.shape === "sequence" || tree.shape === "choice")
    return { ...tree, items: tree.items.map(readingGroups) };
  if (tree.shape === "repeat") return { ...tree, body: readingGroups(tree.body) };
  if (tree.shape !== "look" || tree.negated || tree.direction === "behind") return tree;
  const body = readingGroups(tree.body);
  return sequence([{ ...tree, negated: true, body: sequence([body, choice([])]) }, tree]);
}

function hasGroup(tree: Syntax): boolean {
  return (tree.shape === "sequence" && tree.group !== undefined) || children(tree).some(hasGroup);
}
