import { GrammarError } from "@toks/core";
import type { Callbacks, Rule } from "@toks/core/internal";
import { type Guard, guardsOf, type Workings, workingsOf } from "@toks/parsers/internal";

/** What a rule does besides matching its pattern, with no code of the user's in it. */
export interface PlainRule {
  readonly workings: Exclude<Workings, { kind: "function" }>;
  readonly guards: readonly Guard[];
}

/** By rule. It throws one error that names every rule with a function or a hand-written parser. */
export function plainRules(rules: readonly Rule[], callbacks: readonly Callbacks[]): PlainRule[] {
  const read = rules.map((rule) => plainRule(rule, callbacks[rule.id]));
  const refusals = rules.flatMap(({ id, name }) =>
    typeof read[id] === "string" ? `${name} ${read[id]}.` : [],
  );
  if (refusals.length === 0) return read as PlainRule[];
  const advice = "A generated lexer cannot hold a function. Do that work on its tokens, or use the library.";
  throw new GrammarError([...new Set(refusals), advice].join("\n"));
}

/** Or else what is in the way. */
function plainRule(
  { calls, finishes }: Rule,
  { parser, decoders, when, value, validate }: Callbacks,
): PlainRule | string {
  const workings = workingsOf(parser) ?? { kind: "data" };
  if (workings.kind === "data" && (calls || finishes)) return "is a hand-written parser";
  if (workings.kind === "data" && decoders.length > 0) return hasFunction("decode");
  const guards = when ? guardsOf(when) : [];
  if (workings.kind === "function") return hasFunction(workings.option);
  if (value) return hasFunction("value");
  if (validate) return hasFunction("validate");
  return guards ? { workings, guards } : hasFunction("when");
}

function hasFunction(option: string): string {
  return option === "truncate"
    ? 'has "truncate", which works by a function'
    : `has a function as "${option}"`;
}
