import fc from "fast-check";
import { expect, test } from "vitest";
import { build } from "../reference/build.js";
import type { GrammarSpec } from "../reference/spec.js";
import { byCursor, byTokenize } from "../runs.js";
import { expectEverywhere, expectedOf, expectSame } from "./agreement.js";
import {
  chunkSizes,
  farParsers,
  grammars,
  inputs,
  longInputs,
  pairInputs,
  pairs,
  runOptions,
  shortParsers,
} from "./grammars.js";
import { cases, UNHURRIED } from "./settings.js";

function three(input: fc.Arbitrary<string>): fc.Arbitrary<string[]> {
  return fc.array(input, { minLength: 3, maxLength: 3 });
}

function agreement(grammar: fc.Arbitrary<GrammarSpec>, sources: fc.Arbitrary<string[]>, chunk: number) {
  return fc.property(grammar, sources, runOptions, chunkSizes(chunk), (spec, list, options, sizes) => {
    const toks = build(spec);
    for (const source of list)
      expectEverywhere(toks, source, options, sizes, expectedOf(spec, toks, source, options));
  });
}

test("every way to run gives what the plain loop gives", UNHURRIED, () => {
  fc.assert(agreement(grammars(shortParsers), three(inputs), 4), cases(200));
});

test("so it does for pairs with every option", UNHURRIED, () => {
  fc.assert(agreement(grammars(pairs), three(pairInputs), 4), cases(100));
});

test("so it does on long inputs, where rules read far and back up", UNHURRIED, () => {
  fc.assert(agreement(grammars(farParsers), fc.tuple(longInputs), 300), cases(15));
});

test("a pair that remembers its failures matches as one that does not", UNHURRIED, () => {
  const declining = pairs.map((pair): GrammarSpec => {
    const rule = { ...pair, type: "pair", options: { ...pair.options, unclosed: "decline" as const } };
    return { options: { fallback: "word-parts" }, modes: { main: { rules: [rule] } } };
  });
  const sources = fc
    .array(
      fc.tuple(
        pairInputs.map((text) => text.slice(0, 5)),
        fc.nat(40),
      ),
      { minLength: 2, maxLength: 6 },
    )
    .map((runs) => [runs.map(([text, count]) => text.repeat(count)).join("")]);
  fc.assert(agreement(declining, sources, 200), cases(40));
});

test("each built-in's parse gives what its pattern gives", UNHURRIED, () => {
  const sources = three(fc.oneof(inputs, pairInputs));
  const property = fc.property(grammars(shortParsers), sources, runOptions, (spec, list, options) => {
    const called = build(spec, false);
    for (const source of list)
      expectSame(byCursor(called, source, options), expectedOf(spec, called, source, options), "called");
  });
  fc.assert(property, cases(150));
});

test("with trivia, the texts joined are the input, and the other tokens stay as they are", UNHURRIED, () => {
  const property = fc.property(grammars(shortParsers), inputs, (spec, source) => {
    const toks = build(spec);
    const { tokens } = byTokenize(toks, source, { trivia: true, recover: true });
    expect(tokens.map(({ text }) => text).join("")).toBe(source);
    expect(tokens).toEqual(expect.arrayContaining(byTokenize(toks, source, { recover: true }).tokens));
  });
  fc.assert(property, cases(80));
});
