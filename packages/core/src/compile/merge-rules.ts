import type { Rule, RuleCase } from "../program/program.js";
import { firstCharOf } from "../program/read-pattern.js";
import { literal, sequence } from "../syntax/tree.js";
import { Dfa } from "./dfa.js";
import { Nfa, type NfaNode } from "./nfa.js";

/** All the rules of a program in one automaton, whose outcomes are the numbers of actions. */
export interface MergedRules {
  readonly dfa: Dfa;
  /** By rule: the node by which it takes part in its mode, which is its gate if it has one. */
  readonly members: readonly NfaNode[];
  /** By rule: the entry that tries it and no other. */
  readonly entries: readonly number[];
}

type Case = Pick<RuleCase, "tree" | "outcome" | "keywords" | "ignoreCase">;
type Member = Pick<Rule, "gate" | "empty"> & { readonly cases: readonly Case[] };

/** As much of a program as its automaton follows from. */
export interface Patterns {
  readonly modes: readonly { readonly longest: boolean; readonly rules: readonly Member[] }[];
}

/** @param addMore Adds nodes of no rule, after those of the rules. */
export function mergeRules({ modes }: Patterns, addMore?: (nfa: Nfa) => void): MergedRules {
  const nfa = new Nfa();
  const nodes = modes.flatMap((mode) => mode.rules.map((rule) => addRule(nfa, mode.longest, rule)));
  addMore?.(nfa);
  const dfa = new Dfa(nfa, "tokens");
  return {
    dfa,
    members: nodes.map(({ member }) => member),
    entries: nodes.map(({ alone }) => dfa.addEntry([alone])),
  };
}

function addRule(
  nfa: Nfa,
  longest: boolean,
  { cases, gate, empty }: Member,
): { alone: NfaNode; member: NfaNode } {
  nfa.beginGroup();
  const branches = cases.flatMap((each) => branchesOf(nfa, each, longest, empty));
  const alone = branches.length === 1 ? branches[0] : nfa.split(branches);
  if (gate === undefined) return { alone, member: alone };
  return { alone, member: nfa.pattern(empty ? sequence([]) : firstCharOf(cases), gate, true, empty) };
}

/** The nodes of a case: one for each of its keywords, and then its own. */
export function branchesOf(
  nfa: Nfa,
  { tree, outcome, keywords, ignoreCase }: Case,
  longest: boolean,
  empty: boolean,
): NfaNode[] {
  const branches = keywords.map((word) => nfa.keyword(literal(word.text, ignoreCase), word.outcome, outcome));
  branches.push(nfa.pattern(tree, outcome, !longest, empty));
  return branches;
}
