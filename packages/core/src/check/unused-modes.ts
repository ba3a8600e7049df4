import { MAIN } from "../grammar/definition.js";
import type { Grammar } from "../grammar/grammar.js";
import type { Rule } from "../grammar/rule.js";
import { quote } from "../text/excerpt.js";
import type { Finding } from "./finding.js";

/** The findings for modes that no run can get into. There are none if code that can be reached might enter one. */
export function unusedModes({ modes, finishers }: Grammar): Finding[] {
  if (finishers.length > 0) return [];
  const reached = new Set([MAIN]);
  for (const name of reached) {
    for (const rule of modes.get(name)?.rules ?? []) {
      if (getsStream(rule)) return [];
      const target = rule.options.enter ?? rule.options.switchTo;
      if (target !== undefined) reached.add(target);
    }
  }
  return [...modes.keys()]
    .filter((mode) => !reached.has(mode))
    .map((mode) => ({
      code: "unused-mode",
      message: `Mode ${quote(mode)} is never used: no rule that a run can reach enters it.\nGive a rule the option enter: ${quote(mode)} or switchTo: ${quote(mode)}, or remove the mode.`,
      mode,
    }));
}

/** Whether the rule has code that is handed the stream, and so could call `enterMode`. */
function getsStream({ options, cases }: Rule): boolean {
  return options.when !== undefined || cases.some(({ opener }) => opener);
}
