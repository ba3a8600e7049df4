import type { ModeProgram, Rule } from "./program.js";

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
