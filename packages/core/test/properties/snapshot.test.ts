import type { Snapshot, Token, Toks } from "@toks/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { build } from "../reference/build.js";
import { byFeed, byTokenize, split } from "../runs.js";
import { expectSame } from "./agreement.js";
import { grammars, inputs, pairInputs, pairs, shortParsers } from "./grammars.js";
import { cases, UNHURRIED } from "./settings.js";

test("a run resumed before any token gives the rest of the whole run", UNHURRIED, () => {
  const property = fc.property(
    grammars(shortParsers),
    inputs,
    fc.boolean(),
    fc.boolean(),
    (spec, source, trivia, peeks) => {
      const toks = build(spec);
      const whole = byTokenize(toks, source, { trivia, recover: true }).tokens;
      const cursor = toks.cursor(source, { trivia, onError() {} });
      for (let index = 0; index < whole.length; index++) {
        if (peeks) cursor.peek(2);
        const snapshot = cursor.snapshot();
        const rest = source.slice(snapshot.offset);
        const options = { trivia, recover: true, snapshot };
        expectSame(byTokenize(toks, rest, options).tokens, whole.slice(index), `tokenize from ${index}`);
        expectSame(byFeed(toks, split(rest, [2]), options).tokens, whole.slice(index), `feed from ${index}`);
        cursor.next();
      }
      expect(cursor.next()).toBeUndefined();
    },
  );
  fc.assert(property, cases(300));
});

function inParts(toks: Toks, parts: string[]): Token[] {
  let snapshot: Snapshot | undefined;
  return parts.flatMap((part, index) => {
    const cursor = toks.cursor(part, { snapshot, trivia: true, partial: index < parts.length - 1 });
    const tokens = [...cursor];
    snapshot = cursor.snapshot();
    return tokens;
  });
}

/** The type and place of every code unit, which do not depend on where a token is cut. */
function painted(tokens: Token[]): string[] {
  return tokens.flatMap(({ type, text, offset }) =>
    text.split("").map((unit, at) => `${offset + at} ${unit} ${type}`),
  );
}

test("line by line with partial, each character is in a token of the same type", UNHURRIED, () => {
  // A pair that may decline, and the longest of several pairs, cannot be known before the closer is seen.
  const accepting = pairs.map((pair) => ({
    ...pair,
    options: { ...pair.options, unclosed: "accept" as const },
  }));
  const property = fc.property(grammars(accepting), pairInputs, (spec, source) => {
    const { main, inner } = spec.modes;
    const lenient = { fallback: "word-parts", unclosed: "accept" } as const;
    const rules = (mode: typeof main) =>
      mode.rules.map(({ priority: _, invalid: __, ...rule }) =>
        rule.move && "leave" in rule.move ? { ...rule, move: undefined } : rule,
      );
    const toks = build({
      options: {},
      modes: { main: { ...lenient, rules: rules(main) }, inner: { ...lenient, rules: rules(inner) } },
    });
    const lines = source.split(/(?<=\n|\r(?!\n))/);
    expect(painted(inParts(toks, [...lines, ""]))).toEqual(painted(toks.tokenize(source, { trivia: true })));
  });
  fc.assert(property, cases(500));
});
