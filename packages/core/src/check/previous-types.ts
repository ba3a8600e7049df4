import type { Grammar } from "../compile/grammar.js";
import { suggest } from "../contract/check-options.js";
import type { Rule } from "../program/program.js";
import { follows } from "../program/queries.js";
import { quote } from "../text/excerpt.js";
import type { Finding } from "./finding.js";
import { inMode } from "./wording.js";

/** Says why no previous token has a type, and on a second line the fix. */
type Doubt = (type: string) => string | undefined;

/** The findings for lists in `after` and `notAfter` that cannot mean what they seem to. */
export function previousTypes(grammar: Grammar): Finding[] {
  const doubt = doubtOf(grammar);
  return grammar.program.modes.flatMap((mode) =>
    mode.rules.flatMap((rule) =>
      (rule.checked ? faultsOf(rule, doubt) : []).map((fault) => ({
        code: "shadowed" as const,
        message: `${rule.name}${inMode(mode)} ${fault}`,
        fix: "edit" as const,
        rules: [rule.id],
        mode: mode.name,
        type: rule.type,
      })),
    ),
  );
}

function faultsOf(rule: Rule, doubt: Doubt): string[] {
  if (rule.after && !rule.after.some((type) => follows(rule, type)))
    return [
      'can never match: it may follow no type.\nGive "after" a type that is not in "notAfter", or leave it out.',
    ];
  return (["after", "notAfter"] as const).flatMap((option) =>
    (rule[option] ?? []).flatMap((type) => {
      const why = doubt(type);
      return why ? `has ${quote(type)} in "${option}", which can never match: ${why}` : [];
    }),
  );
}

/** There is no doubt of any type if a parser might make any. */
function doubtOf({ program, callbacks }: Grammar): Doubt {
  if (callbacks.some(({ parser }) => parser.pattern === undefined && parser.types === undefined))
    return () => undefined;
  const kept = new Set([
    ...program.actions.flatMap(({ type, skip }) => (skip ? [] : type)),
    ...program.rules.flatMap(({ id, skip }) => (skip ? [] : (callbacks[id].parser.types ?? []))),
  ]);
  const known = new Set(program.typeNames);
  return (type) => {
    if (kept.has(type)) return undefined;
    return known.has(type)
      ? 'tokens of that type are skipped, and only those that are kept count.\nRemove it, or keep those tokens with "skip": false.'
      : `no rule makes that type.\n${suggest(type, [...kept])}`;
  };
}
