import type { Grammar } from "../compile/grammar.js";
import type { Mode } from "../compile/mode.js";
import { localName, MAIN, targetsOf } from "../program/moves.js";
import { quote } from "../text/excerpt.js";
import type { Finding } from "./finding.js";

/** The findings for modes that no run can get into. There are none if code that can be reached might enter one. */
export function unusedModes({ modes, finishers, program }: Grammar): Finding[] {
  if (finishers.length > 0) return [];
  const reached = new Set([MAIN]);
  const lent = new Set<string>();
  for (const name of reached) {
    const { rules, included } = (modes.get(name) as Mode).program;
    for (const other of included) lent.add(other);
    for (const rule of rules) {
      // Code that is handed the stream could call `enterMode`.
      if (rule.guarded || rule.calls) return [];
      for (const target of targetsOf(rule)) reached.add(target);
    }
  }
  const localNameOf = (mode: string): string => {
    const owner = program.rules.find(({ privateModes }) =>
      [...(privateModes?.values() ?? [])].includes(mode),
    );
    return quote(owner ? localName(owner, mode) : mode);
  };
  return [...modes.keys()]
    .filter((mode) => !reached.has(mode) && !lent.has(mode))
    .map((mode) => ({
      code: "unused-mode",
      message: `Mode ${quote(mode)} is never used: no rule that a run can reach enters it.\nGive a rule the option enter: ${localNameOf(mode)} or switchTo: ${localNameOf(mode)}, or remove the mode.`,
      fix: "edit",
      rules: [],
      mode,
    }));
}
