import { Toks } from "@toks/core";
import { RegexParser } from "@toks/parsers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { regexes, regexInputs } from "../../core/test/properties/regexes.js";
import { cases, UNHURRIED } from "../../core/test/properties/settings.js";
import { toTextMate } from "../src/index.js";
import { differences, stylesByTokens, withEditor } from "./editor.mjs";
import { composed, defined, texts, withCuts, withReferences } from "./grammars.js";
import { joined } from "./joined-grammars.js";

/** Every grammar must load and run. Those without a warning must agree, and a fair share must be such. */
async function checkAgreement(tokenizers, inputs, count: number) {
  const settings = cases(count);
  const pool = fc.sample(inputs, { seed: settings.seed, numRuns: 1000, unbiased: true });
  let compared = 0;
  const agrees = async ({ build }, from: number) => {
    const toks = build();
    const { grammar, warnings } = toTextMate(toks, { name: "random" });
    await withEditor(grammar, (colour) => {
      for (const text of pool.slice(from, from + (warnings.length > 0 ? 2 : 60))) {
        const [inEditor, byTokens] = [colour(text), stylesByTokens(toks, text)];
        if (warnings.length > 0 || !byTokens) continue;
        compared++;
        if (differences(inEditor, byTokens).length > 0)
          expect.fail(`${JSON.stringify(text)}\ngives ${inEditor}\n  not ${byTokens}`);
      }
    });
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

test("modes with a cut colour alike", UNHURRIED, () => checkAgreement(withCuts, texts, 150));

test("modes that refer to groups colour alike", UNHURRIED, () => checkAgreement(withReferences, texts, 100));

test("defined languages colour alike", UNHURRIED, () => checkAgreement(defined, texts, 12));

test("joined modes colour alike", UNHURRIED, () => checkAgreement(joined, texts, 200));
