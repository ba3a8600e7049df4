import { Nfa, type NfaNode } from "../compile/nfa.js";
import { checkOptions } from "../contract/check-options.js";
import { GrammarError } from "../contract/errors.js";
import { longLookbehinds, obstacle } from "../syntax/analyze.js";
import { isUnicode } from "../syntax/char-set.js";
import { parseRegex } from "../syntax/parse-regex.js";
import type { Syntax } from "../syntax/tree.js";
import { MAX_OUTCOME } from "../tables/layout.js";
import { Automata, type Automaton, PATTERN_STATES } from "./automata.js";
import type { Packed, Part } from "./load.js";
import { LOAD_SOURCE } from "./load-source.generated.js";

/** How many NFA nodes one regex may need, with its counted repeats written out. */
const PATTERN_NODES = 10_000;
/** The states of an automaton that merges patterns. */
const MERGED_STATES = 20_000;

/** What {@link compileStandalone} gives. */
export interface Standalone {
  /** A JavaScript expression that needs no import, and whose value is a {@link StandaloneMatcher}. */
  readonly source: string;
  /** By index, the regexes that stay native and so may take more than linear time, with what each has. */
  readonly uncompiled: ReadonlyMap<number, string>;
}

/**
 * Compiles regexes into source text that holds their tables and the scan loop, for generators of lexers that run
 * without Toks. Each of `lists` names regexes that compete, by index, the preferred one first. The first that
 * matches wins, or the longest. A regex matches as it would at the start of `text.slice(from)`: it sees nothing
 * behind that, and an empty match counts.
 */
export function compileStandalone(
  regexes: readonly RegExp[],
  lists: readonly (readonly number[])[],
  options: { readonly match?: "first" | "longest" } = {},
): Standalone {
  checkOptions("compileStandalone", options, { match: { oneOf: ["first", "longest"] } });
  checkArguments(regexes, lists);
  const longest = options.match === "longest";
  const uncompiled = new Map<number, string>();
  const trees = regexes.map((regex, index) => {
    const { tree } = parseRegex(regex);
    const reason = isUnicode(regex.flags) ? "the u or v flag" : whyNative(tree);
    if (reason) uncompiled.set(index, reason);
    return reason ? undefined : tree;
  });
  const { automata, merge } = mergerOf(trees, longest);
  for (const [index, tree] of trees.entries()) {
    if (tree && !merge([index])) uncompiled.set(index, `more than ${PATTERN_STATES} states`);
  }

  function partsOf(list: readonly number[]): Part[] {
    if (list.length === 0) return [];
    const native = list.findIndex((index) => uncompiled.has(index));
    if (native >= 0 && list.length === 1) {
      const { source, flags } = regexes[list[0]];
      return [[list[0], source, `${flags.replace(/[gy]/g, "")}y`]];
    }
    const merged = native < 0 && merge(list);
    if (merged) return [automata.pack(merged)];
    // Patterns that are small alone can multiply each other's states, and then take turns instead.
    const cut = native < 0 ? list.length >> 1 : middleNative(list, uncompiled);
    return [...partsOf(list.slice(0, cut)), ...partsOf(list.slice(cut))];
  }

  const parts = lists.map(partsOf);
  const packed: Packed = { longest, tables: automata.tables(), lists: parts };
  return {
    source: `${LOAD_SOURCE}(${JSON.stringify(packed)})`,
    uncompiled,
  };
}

/** Tables cannot keep a long lookbehind from seeing the text before the match. */
function whyNative(tree: Syntax): string | undefined {
  return longLookbehinds(tree).length > 0
    ? "a lookbehind of more than one character"
    : obstacle(tree, PATTERN_NODES);
}

/** `merge` gives one automaton for some of the patterns, unless it is too large. An outcome is an index plus 1. */
function mergerOf(
  trees: readonly (Syntax | undefined)[],
  longest: boolean,
): { automata: Automata; merge: (indexes: readonly number[]) => Automaton | undefined } {
  const nfa = new Nfa();
  const patterns = trees.map((tree, index) => {
    nfa.beginGroup();
    return tree && nfa.pattern(tree, index + 1, !longest);
  });
  const automata = new Automata(nfa);
  const merge = (indexes: readonly number[]): Automaton | undefined =>
    automata.build([indexes.map((index) => patterns[index] as NfaNode)], {
      purpose: "regex",
      states: indexes.length > 1 ? MERGED_STATES : PATTERN_STATES,
      blindBehind: true,
    });
  return { automata, merge };
}

/** A place next to a native regex that cuts the list in two. Taking the middle one keeps recursion shallow. */
function middleNative(list: readonly number[], uncompiled: ReadonlyMap<number, string>): number {
  const places = list.flatMap((index, at) => (uncompiled.has(index) ? [at] : []));
  return Math.max(1, places[places.length >> 1]);
}

function checkArguments(regexes: readonly RegExp[], lists: readonly (readonly number[])[]): void {
  if (!Array.isArray(regexes) || !regexes.every((regex) => typeof regex?.source === "string")) {
    throw new GrammarError("compileStandalone: the first argument must be an array of regexes.");
  }
  if (regexes.length > MAX_OUTCOME) {
    throw new GrammarError(`compileStandalone: it takes at most ${MAX_OUTCOME} regexes.`, "limit");
  }
  const isIndex = (index: number): boolean => Number.isInteger(index) && index in regexes;
  if (!Array.isArray(lists) || !lists.every((list) => Array.isArray(list) && list.every(isIndex))) {
    throw new GrammarError("compileStandalone: each list must be an array of indexes of the regexes.");
  }
}
