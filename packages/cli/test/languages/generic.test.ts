import fc from "fast-check";
import { expect, test } from "vitest";
import { genericTokenizer } from "../../src/languages/generic.js";

const generic = genericTokenizer();

test.each([
  ["x1 >= 2.5e3 // c\n/* d */ 'a b'", "x1|>=|2.5e3|// c|/* d */|'a b'"],
  ["don't, it's", "don|'|t|,|it|'|s"],
  ["ftp://a src/*.c */", "ftp|:|/|/|a|src|/|*|.|c|*|/"],
  ['"a\n" /* 😀', '"|a|"|/|*|😀'],
])("reads %j", (source, texts) => {
  expect(generic.tokenize(source).map(({ text }) => text)).toEqual(texts.split("|"));
});

test("accepts any text, and streams", () => {
  const loses = (source: string) =>
    source !== generic.tokenize(source, { trivia: true }).reduce((all, { text }) => all + text, "");
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: "binary" })), (source) => !loses(source)),
    { seed: 1 },
  );
  expect(generic.explain().filter(({ compiled, buffers }) => buffers || !compiled)).toEqual([]);
});
