import type { Grammar } from "../compile/grammar.js";
import { suggest } from "../contract/check-options.js";
import { quote } from "../text/excerpt.js";
import type { Finding } from "./finding.js";
import { inMode } from "./wording.js";

/** The findings for types in `after` and `notAfter` that no token has. There are none if a parser might make any. */
export function unknownTypes({ program, callbacks }: Grammar): Finding[] {
  if (callbacks.some(({ parser }) => parser.pattern === undefined && parser.types === undefined)) return [];
  const known = new Set(program.typeNames);
  return program.modes.flatMap((mode) =>
    mode.rules.flatMap((rule) =>
      (["after", "notAfter"] as const).flatMap((option) =>
        (rule.checked ? (rule[option] ?? []) : [])
          .filter((type) => !known.has(type))
          .map((type) => ({
            code: "shadowed" as const,
            message: `${rule.name}${inMode(mode)} has ${quote(type)} in "${option}", which can never match: no rule makes that type.\n${suggest(type, program.typeNames)}`,
            mode: mode.name,
            type: rule.type,
          })),
      ),
    ),
  );
}
