import type { Snapshot, Token, Toks } from "@toks/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { build } from "../reference/build.js";
import type { GrammarSpec } from "../reference/spec.js";
import { byFeed, byTokenize, ENGINES, split } from "../runs.js";
import { expectSame } from "./agreement.js";
import { farParsers, grammars, inputs, longInputs, pairInputs, pairs, shortParsers } from "./grammars.js";
import { cases, UNHURRIED } from "./settings.js";

const engines = fc.constantFrom(...ENGINES).map(([, engine]) => engine as object);

/** Resumes before every token, or before about `most` of them. */
function resumption(
  grammar: fc.Arbitrary<GrammarSpec>,
  sources: fc.Arbitrary<string>,
  most: number,
  chunk: number,
) {
  const peeks = fc.constantFrom(-1, -1, 2, 40);
  return fc.property(grammar, sources, fc.boolean(), peeks, (spec, source, trivia, ahead) => {
    const toks = build(spec);
    const whole = byTokenize(toks, source, { trivia, recover: true }).tokens;
    const stride = Math.ceil(whole.length / most);
    for (const [name, engine] of ENGINES) {
      const cursor = toks.cursor(source, { ...engine, trivia, onError() {} });
      for (let index = 0; index < whole.length; index++, cursor.next()) {
        if (ahead >= 0) cursor.peek(ahead);
        if ((index + 1) % stride > 0) continue;
        const snapshot = cursor.snapshot();
        const rest = source.slice(snapshot.offset);
        const options = { ...engine, trivia, recover: true, snapshot };
        const [expected, label] = [whole.slice(index), `from ${index}, ${name}`];
        expectSame(byTokenize(toks, rest, options).tokens, expected, `tokenize ${label}`);
        expectSame(byFeed(toks, split(rest, [chunk]), options).tokens, expected, `feed ${label}`);
      }
      expect(cursor.next()).toBeUndefined();
    }
  });
}

test("a run resumed before any token gives the rest of the whole run", UNHURRIED, () => {
  fc.assert(resumption(grammars(shortParsers), inputs, 100, 2), cases(80));
});

test("so it does on long inputs", UNHURRIED, () => {
  fc.assert(resumption(grammars(farParsers), longInputs, 3, 700), cases(8));
});

function inParts(toks: Toks, parts: string[], engine: object): Token[] {
  let snapshot: Snapshot | undefined;
  return parts.flatMap((part, index) => {
    const cursor = toks.cursor(part, {
      ...engine,
      snapshot,
      trivia: true,
      partial: index < parts.length - 1,
    });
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
  const property = fc.property(grammars(accepting), pairInputs, engines, (spec, source, engine) => {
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
    expect(painted(inParts(toks, [...lines, ""], engine))).toEqual(
      painted(toks.tokenize(source, { trivia: true })),
    );
  });
  fc.assert(property, cases(200));
});
