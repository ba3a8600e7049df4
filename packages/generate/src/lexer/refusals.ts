import { GrammarError } from "@toks/core";
import type { Callbacks, Grammar, Rule } from "@toks/core/internal";

/** Throws one error that names every rule with a function or a hand-written parser, if there is any. */
export function refuseCode({ program, callbacks }: Grammar): void {
  // A parser's `value` and `validate` reach the rules of its own modes too.
  const named = new Map<unknown, string>();
  for (const rule of program.rules) {
    const own = callbacks[rule.id];
    const obstacle = obstacleOf(rule, own);
    if (obstacle && !named.has(own.parser)) named.set(own.parser, `${rule.name} ${obstacle}.`);
  }
  if (named.size === 0) return;
  const advice = "A generated lexer cannot hold a function. Do that work on its tokens, or use the library.";
  throw new GrammarError([...new Set(named.values()), advice].join("\n"));
}

function obstacleOf(
  { calls }: Rule,
  { parser, pattern = [], when, value, validate }: Callbacks,
): string | undefined {
  const own = functionIn({ value, validate, when });
  const ofCases = pattern.map(({ decode, groups }) => functionIn({ decode, groups })).find(Boolean);
  // A parser that makes its cases from a function which it was given is blamed by that one's name.
  const given = functionIn({ ...parser.options, value: undefined, validate: undefined, when: undefined });
  const name = ofCases
    ? (given ?? functionIn({ ...parser, parse: undefined, describe: undefined }) ?? ofCases)
    : calls
      ? given
      : own;
  if (name) return `has a function as "${name}"`;
  return calls || parser.finish ? "is a hand-written parser" : undefined;
}

function functionIn(holder: object): string | undefined {
  return Object.entries(holder).find(([, field]) => typeof field === "function")?.[0];
}
