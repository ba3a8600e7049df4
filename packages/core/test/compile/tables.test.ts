import { Toks } from "toks";
import { expect, test, vi } from "vitest";
import { BUDGET } from "../../src/compile/dfa.js";
import { LOOP_ALONE, noise } from "../kernel/watch.js";
import { expectEverywhere } from "../properties/agreement.js";
import { UNHURRIED } from "../properties/settings.js";
import { build } from "../reference/build.js";
import { plainLoop } from "../reference/loop.js";
import type { GrammarSpec } from "../reference/spec.js";

function grammarOf(...regexes: RegExp[]): GrammarSpec {
  const rules = regexes.map((regex, index) => ({ kind: "regex" as const, regex, type: `t${index}` }));
  return { options: { fallback: "word-parts" }, modes: { main: { rules } } };
}

test("the tables start afresh when a pattern has more states than they hold", UNHURRIED, () => {
  const grammar = grammarOf(/[ab]*a[ab]{22}c/, /(?<=b)a(?=b+a)/, /[ab]{1,90}/);
  const source = noise(1200, [..."ab".repeat(100), "c", " "]);
  const toks = build(grammar);
  const { dfa } = toks.compiled();
  // With most of the budget spent from the start, a few hundred states fill the tables.
  const restart = dfa.restart.bind(dfa);
  dfa.restart = () => {
    restart();
    dfa.cost = BUDGET;
  };
  dfa.restart();
  expectEverywhere(toks, source, {}, [500], plainLoop(grammar, source));
  expect(dfa.generation).toBeGreaterThan(20);
});

const HAN = Array.from({ length: 3000 }, (_, index) => String.fromCharCode(0x4e00 + index));
const LATIN = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];

test.each([
  [10_000, 12, LATIN],
  [2000, 3, HAN],
])("they keep all of a vocabulary of %i words of %i letters", UNHURRIED, (count, length, letters) => {
  const words = noise(count * length, letters).match(new RegExp(`.{${length}}`, "g")) as string[];
  const toks = new Toks().addIdentifier("name", { keywords: words });
  const source = words.join(" ");
  toks.scan(source, LOOP_ALONE as object);
  const { dfa } = toks.compiled();
  const fill = vi.spyOn(dfa, "fill");
  expect(toks.tokenize(source).map(({ type }) => type)).toEqual(words);
  expect([dfa.generation, fill.mock.calls.length]).toEqual([0, 0]);
});

test("the rows grow when the input has more classes of character than they have columns", UNHURRIED, () => {
  const letters = Array.from({ length: 600 }, (_, index) =>
    String.fromCodePoint((index % 2 ? 0x4e00 : 0x20000) + index),
  );
  const grammar = grammarOf(
    /[^ ]*!/,
    /a(?=[^ ]*\.)/,
    ...letters.map((letter) => new RegExp(`${letter}+`, "u")),
  );
  const source = noise(1500, [...letters, ..."aaaaaaaaaaaa!. "]);
  expectEverywhere(build(grammar), source, {}, [100], plainLoop(grammar, source));
});

test("the memo is right across its blocks", UNHURRIED, () => {
  const grammar = grammarOf(/(?:aaa)+b/, /a(?=a*c)/, /a{1,50}/);
  const source = ["b", "ab", "c", "aab", ""].map((end) => "a".repeat(4500) + end).join(" ");
  expectEverywhere(build(grammar), source, {}, [5000], plainLoop(grammar, source));
});

test.each([false, true])(
  "tokens of every origin cross the ends of batches, trivia %s",
  UNHURRIED,
  (trivia) => {
    const grammar: GrammarSpec = {
      options: { fallback: "word-parts", forbidden: "@" },
      modes: {
        main: {
          rules: [
            { kind: "hand", name: "split", hinted: true, type: "split" },
            { kind: "hand", name: "count", hinted: true, type: "count" },
            { kind: "keyword", text: ";", options: {}, type: "skipped", skip: true },
            { kind: "keyword", text: "x", options: {}, type: "first-x", guard: "word" },
            { kind: "regex", regex: /[x-z]/, type: "word", convert: true },
          ],
        },
      },
    };
    const source = noise(11_000, [..."xyyzzz;; \n1?", "a b", "\r\n", "??", "y@"]);
    const options = { trivia, recover: true };
    const expected = plainLoop(grammar, source, options);
    expect(expected.tokens.length).toBeGreaterThan(2 * 4096);
    expectEverywhere(build(grammar), source, options, [9000, 1, 700], expected);
  },
);
