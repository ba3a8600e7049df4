import type { Grammar } from "../compile/grammar.js";
import type { Mode } from "../compile/mode.js";
import { MAIN } from "../machine/frames.js";
import { localName, targetsOfRule } from "../program/names.js";
import type { Rule } from "../program/program.js";
import { quote } from "../text/excerpt.js";
import type { Finding } from "./finding.js";

/** The findings for modes that no run can get into. There are none if code that can be reached might enter one. */
export function unusedModes({ modes, callbacks, program }: Grammar): Finding[] {
  if (callbacks.some(({ parser }) => parser.finish)) return [];
  const reached = new Set([MAIN]);
  const lent = new Set<string>();
  for (const name of reached) {
    const { rules, included } = (modes.get(name) as Mode).program;
    for (const other of included) lent.add(other);
    for (const rule of rules) {
      // Code that is handed the stream could call `enterMode`.
      if (rule.guarded || rule.calls) return [];
      for (const target of targetsOfRule(rule)) reached.add(target);
    }
  }
  const ownerOf = (mode: string): Rule | undefined =>
    program.rules.find(({ privateModes }) => [...(privateModes?.values() ?? [])].includes(mode));
  const localNameOf = (mode: string): string => {
    const owner = ownerOf(mode);
    return quote(owner ? localName(owner, mode) : mode);
  };
  const isUsed = (mode: string): boolean => reached.has(mode) || lent.has(mode);
  // A parser's own modes are not to blame if the one to which it was added is unused.
  return [...modes.keys()]
    .filter((mode) => !isUsed(mode) && isUsed(ownerOf(mode)?.host ?? MAIN))
    .map((mode) => ({
      code: "unused-mode",
      message: `Mode ${quote(mode)} is never used: no rule that a run can reach enters it.\nGive a rule the option enter: ${localNameOf(mode)} or switchTo: ${localNameOf(mode)}, or remove the mode.`,
      fix: "edit",
      rules: [],
      mode,
    }));
}
