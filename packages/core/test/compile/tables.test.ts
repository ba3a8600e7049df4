import { expect, test } from "vitest";
import { expectEverywhere, expectSame } from "../properties/agreement.js";
import { UNHURRIED } from "../properties/settings.js";
import { build } from "../reference/build.js";
import { plainLoop } from "../reference/loop.js";
import type { GrammarSpec } from "../reference/spec.js";
import { byTokenize } from "../runs.js";

function grammarOf(...regexes: RegExp[]): GrammarSpec {
  const rules = regexes.map((regex, index) => ({ kind: "regex" as const, regex, type: `t${index}` }));
  return { options: { fallback: "word-parts" }, modes: { main: { rules } } };
}

function noise(length: number, pieces: readonly string[]): string {
  let seed = 1;
  return Array.from({ length }, () => {
    seed = (seed * 48271) % 0x7fffffff;
    return pieces[seed % pieces.length];
  }).join("");
}

test("the tables start afresh when a pattern has more states than they hold", UNHURRIED, () => {
  // Every set widens the rows, so that fewer states fill the tables.
  const wide = new RegExp(
    Array.from({ length: 130 }, (_, index) => String.fromCharCode(0x400 + index)).join(""),
  );
  const grammar = grammarOf(/[ab]*a[ab]{22}c/, /(?<=b)a(?=b+a)/, /[ab]{1,90}/, wide);
  const source = noise(60_000, [..."ab".repeat(100), "c", " "]);
  expectSame(byTokenize(build(grammar), source), plainLoop(grammar, source), "tokenize");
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
    const source = noise(20_000, [..."xyyzzz;; \n1?", "a b", "\r\n", "??", "y@"]);
    const options = { trivia, recover: true };
    const expected = plainLoop(grammar, source, options);
    expect(expected.tokens.length).toBeGreaterThan(3 * 4096);
    expectEverywhere(build(grammar), source, options, [9000, 1, 700], expected);
  },
);
