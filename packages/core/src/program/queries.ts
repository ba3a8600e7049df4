// What the compiler, the hosts and the exporters ask of a program.

import { foldCase } from "../text/words.js";
import type { Callbacks, ModeProgram, Program, Rule, RuleCase } from "./program.js";

/** The cases that a rule's matches come from: those that are tried one at a time, if it has any. */
export function matchingCases({ cases, loneCases }: Rule): readonly RuleCase[] {
  return loneCases ?? cases;
}

/** Whether `after` and `notAfter` let the rule be tried after a token of this type. */
export function follows({ after, notAfter }: Pick<Rule, "after" | "notAfter">, previous: string): boolean {
  return (after?.includes(previous) ?? true) && !notAfter?.includes(previous);
}

/** The rules that are tried after a token of this type, inside or outside the mode's brackets and a word. */
export function rulesInPlay(
  mode: ModeProgram,
  previous: string,
  inBrackets: boolean,
  inWord = false,
): { ordinary: Rule[]; lastResorts: Rule[] } {
  const { rules, brackets } = mode;
  const allowed = rules.filter((rule) => follows(rule, previous) && !(inWord && rule.startsWord));
  const leaves = ({ move }: Rule): boolean => inBrackets && move?.leave !== undefined;
  // A `leave` rule may be the only one for a closing bracket. It then still makes that token, without leaving.
  const closes = ({ cases }: Rule): boolean =>
    cases.every(({ text }) => brackets.some(([, closer]) => closer === text));
  const lastResorts = allowed.filter((rule) => leaves(rule) && closes(rule));
  const ordinary = allowed.filter((rule) => !leaves(rule));
  return { ordinary, lastResorts };
}

/** One rule of each parser that has a last word at the end of the input, and the modes that have that parser. */
export function finishingRules(
  { modes }: Program,
  callbacks: readonly Callbacks[],
): { readonly rule: Rule; readonly modes: readonly string[] }[] {
  const byParser = new Map<object, { rule: Rule; modes: string[] }>();
  for (const { name, rules } of modes) {
    for (const rule of rules.filter(({ finishes }) => finishes)) {
      const { parser } = callbacks[rule.id];
      byParser.set(parser, { rule, modes: [...(byParser.get(parser)?.modes ?? []), name] });
    }
  }
  return [...byParser.values()];
}

export function commentTypes({ categories }: Program): string[] {
  return [...categories.keys()].filter((type) => categories.get(type) === "comment");
}

/** The outcomes of a case's keywords, by the word in upper case under `ignoreCase`. Of two alike, the first counts. */
export function wordsOf({ keywords, ignoreCase }: RuleCase): Map<string, number> | undefined {
  const entries = keywords.map(({ text, outcome }) => [ignoreCase ? foldCase(text) : text, outcome] as const);
  return entries.length > 0 ? new Map(entries.reverse()) : undefined;
}
