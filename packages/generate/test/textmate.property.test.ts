import { Toks } from "@toks/core";
import { RegexParser } from "@toks/parsers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { regexes, regexInputs } from "../../core/test/properties/regexes.js";
import { cases, UNHURRIED } from "../../core/test/properties/settings.js";
import { toTextMate } from "../src/index.js";
import { differences, shikiEngines, stylesByTokens, withEditor, withShiki } from "./editor.mjs";
import { atLineEnds, composed, defined, texts, withCuts, withReferences } from "./grammars.js";
import { joined } from "./joined-grammars.js";

/**
 * Every grammar must load and run. Those without a warning must agree, and a fair share must be such. Shiki's engines
 * take turns, on texts with more empty lines.
 */
async function checkAgreement(tokenizers, inputs, count: number) {
  const settings = cases(count);
  const pool = fc.sample(inputs, { seed: settings.seed, numRuns: 1000, unbiased: true });
  let compared = 0;
  let turn = 0;
  const agrees = async ({ build }, from: number) => {
    const toks = build();
    const { grammar, warnings } = toTextMate(toks, { name: "random" });
    const compare = (colour, texts: string[], isExact: boolean): number => {
      let count = 0;
      for (const text of texts.slice(0, isExact ? undefined : 2)) {
        const [inEditor, byTokens] = [colour(text), stylesByTokens(toks, text)];
        if (!isExact || !byTokens) continue;
        count++;
        if (differences(inEditor, byTokens).length > 0)
          expect.fail(`${JSON.stringify(text)}\ngives ${inEditor}\n  not ${byTokens}`);
      }
      return count;
    };
    const texts = pool.slice(from, from + 60);
    const isExact = warnings.every((warning) => warning.includes("Shiki skips"));
    compared += await withEditor(grammar, (colour) => compare(colour, texts, isExact));
    const spaced = texts
      .slice(0, 20)
      .map((text) => text.replace(/^[\r\n]+/, "").replace(/\r\n?|\n/g, "\n\n"));
    await withShiki(shikiEngines[turn++ % 2], grammar, (colour) =>
      compare(colour, spaced, warnings.length === 0),
    );
  };
  await fc.assert(fc.asyncProperty(tokenizers, fc.noShrink(fc.nat(940)), agrees), {
    ...settings,
    unbiased: true,
    includeErrorInReport: true,
  });
  expect(compared).toBeGreaterThan(settings.numRuns * 10);
}

test("a regex matches in Oniguruma what it does in JavaScript", UNHURRIED, async () => {
  const tokenizers = regexes(2).map((regex) => ({
    spec: regex,
    build: () =>
      new Toks({ fallback: "word-parts" }).addParser(new RegexParser(regex, "match", { category: "string" })),
  }));
  // An editor has no other line end to show, and no half of a character.
  await checkAgreement(
    tokenizers,
    regexInputs.filter((text) => !/[\r\p{Cs}]/u.test(text)),
    150,
  );
});

test("tokenizers made of parsers colour alike", UNHURRIED, () => checkAgreement(composed, texts, 100));

test("rules about line ends colour alike", UNHURRIED, () => checkAgreement(atLineEnds, texts, 100));

test("modes with a cut colour alike", UNHURRIED, () => checkAgreement(withCuts, texts, 150));

test("modes that refer to groups colour alike", UNHURRIED, () => checkAgreement(withReferences, texts, 100));

test("defined languages colour alike", UNHURRIED, () => checkAgreement(defined, texts, 12));

test("joined modes colour alike", UNHURRIED, () => checkAgreement(joined, texts, 200));
