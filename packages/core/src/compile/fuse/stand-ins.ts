// Nodes that take the places of some rules in the fused tables.

import type { Callbacks, Program, Rule, RuleCase } from "../../program/program.js";
import { wordsOf } from "../../program/queries.js";
import { branchesOf } from "../merge-rules.js";
import type { Nfa, NfaNode } from "../nfa.js";
import { type FusedLayout, fusedLayout, layoutObstacle } from "./layout.js";

/** More keywords than this, or keywords with more different letters, are looked up and take no states. */
const MOST_KEYWORDS = 1000;
const MOST_LETTERS = 512;

export interface StandIns {
  /** By mode, the indentation that kernels can read. */
  readonly layouts: Map<string, FusedLayout>;
  /** For a rule with very many keywords; and under `match: "longest"`, for one that has a gate only for its openers. */
  readonly nodes: Map<Rule, NfaNode>;
  /** Where the latter's thread stays after an opener, whose token may have any length, until another of its cases matches. */
  readonly undecided: Set<NfaNode>;
  /** The cases of the former, each with the keywords that its node lacks. */
  readonly vocabularies: RuleCase[];
}

export function addStandIns(
  nfa: Nfa,
  program: Program,
  callbacks: readonly Callbacks[],
  classOf: (type: string) => number,
): StandIns {
  const standIns: StandIns = { layouts: new Map(), nodes: new Map(), undecided: new Set(), vocabularies: [] };
  // A run keeps one layout for each parser, and a pass over a batch follows only one.
  let parser: object | undefined;
  for (const mode of program.modes) {
    for (const rule of mode.rules) {
      const { id, indentation, gate, guarded, byText, first, empty, cases } = rule;
      if (indentation) parser ??= callbacks[id].parser;
      if (callbacks[id].parser === parser && !layoutObstacle(program, mode, rule))
        standIns.layouts.set(mode.name, fusedLayout(nfa, rule));
      if (guarded || byText || empty || (gate === undefined ? !cases.some(isLarge) : first)) continue;
      nfa.beginGroup();
      const waiting = gate === undefined ? undefined : nfa.endless();
      if (waiting) standIns.undecided.add(waiting);
      const branches = cases.flatMap((each) => {
        if (waiting && each.opener) return nfa.build(each.tree, waiting);
        const keywords =
          waiting || !isLarge(each) ? each.keywords : keptKeywords(each, program, classOf, standIns);
        return branchesOf(nfa, { ...each, keywords }, mode.longest, empty);
      });
      standIns.nodes.set(rule, nfa.split(branches));
    }
  }
  return standIns;
}

function isLarge(each: RuleCase): boolean {
  const { keywords } = each;
  if (keywords.length * 8 < MOST_LETTERS) return false;
  const isMany =
    keywords.length > MOST_KEYWORDS || new Set(keywords.map(({ text }) => text).join("")).size > MOST_LETTERS;
  return isMany && wordsOf(each)?.size === keywords.length;
}

/** The keywords after which the tables must go on in another way than after a name. It notes the others. */
function keptKeywords(
  each: RuleCase,
  { actions }: Program,
  classOf: (type: string) => number,
  { vocabularies }: StandIns,
): RuleCase["keywords"] {
  const isQuiet = ({ outcome, type }: Pick<RuleCase, "outcome" | "type">): boolean =>
    actions[outcome].listed && !actions[outcome].move && classOf(type) === classOf(each.type);
  if (!isQuiet(each)) return each.keywords;
  vocabularies.push({ ...each, keywords: each.keywords.filter(isQuiet) });
  return each.keywords.filter((word) => !isQuiet(word));
}
