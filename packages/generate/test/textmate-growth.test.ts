import { defineLanguage, Toks } from "toks";
import { expect, test } from "vitest";
import { UNHURRIED } from "../../core/test/properties/settings.js";
import { toTextMate } from "../src/index.js";
import { differences, stylesByTokens, withEditor } from "./editor.mjs";

/** Each word is a keyword unless it follows the next one. */
const choosy = (count: number, rest: object = {}) =>
  defineLanguage({
    rules: Array.from({ length: count }, (_, index) => ({
      type: `t${index}`,
      regex: `k${index}x`,
      category: "keyword",
      notAfter: [`t${(index + 1) % count}`],
    })),
    ...rest,
  });
const interpolating = { strings: [{ begin: '"', interpolate: ["${", "}"] }] };
const grammarOf = (toks) => toTextMate(toks, { name: "toy" }).grammar;
const sizeOf = (toks) => JSON.stringify(grammarOf(toks)).length;
const refusal = (message: string) =>
  expect.objectContaining({ name: "GrammarError", code: "limit", message: expect.stringContaining(message) });

test.each([{}, interpolating])(
  "twice the conditions give about twice the grammar, with %j",
  UNHURRIED,
  (rest) => {
    expect(sizeOf(choosy(160, rest)) / sizeOf(choosy(80, rest))).toBeLessThan(2.3);
  },
);

test("a grammar whose lists are shared colours as its tokenizer does", UNHURRIED, async () => {
  const toks = choosy(40, { ...interpolating, comments: ["#"] });
  const line = (a: number, b: number) => `k${a}x k${b}x "\${k${a}x # c\nk${b}x kk k${b}x}" k${b}x z`;
  const text = Array.from({ length: 1600 }, (_, index) => line(index % 40, Math.floor(index / 40))).join(
    "\n",
  );
  const colours = await withEditor(grammarOf(toks), (colour) => colour(text));
  expect(differences(colours, stylesByTokens(toks, text))).toEqual([]);
});

test("embedding twice as deep gives about twice the grammar", UNHURRIED, () => {
  const nested = (depth: number): object =>
    depth === 0 ? {} : { embed: [{ begin: ["<%", "<?"], end: "%>", language: nested(depth - 1) }] };
  expect(sizeOf(defineLanguage(nested(30))) / sizeOf(defineLanguage(nested(15)))).toBeLessThan(2.6);
});

test("too many different conditions are refused", UNHURRIED, () => {
  expect(() => grammarOf(choosy(400))).toThrow(refusal('fewer different "after" and "notAfter"'));
});

/** Modes that each have a cut, and may enter the others in any order. */
function cutting(count: number, word = "w"): Toks {
  const names = Array.from({ length: count }, (_, index) => `m${index};`);
  const toks = new Toks().addKeyword("<", "in", { enter: names[0] });
  const fill = (mode: Toks): void => {
    mode.addKeyword(word, "word");
    for (const enter of names) mode.addKeyword(enter, "in", { enter });
  };
  for (const name of names) toks.addMode(name, fill, { cut: `w/${name}` });
  return toks;
}

test("cuts that combine in too many ways, or make too long a grammar, are refused", UNHURRIED, () => {
  expect(() => grammarOf(cutting(12))).toThrow(refusal("2,000 combinations"));
  expect(() => grammarOf(cutting(6, "w".repeat(1000)))).toThrow(refusal("10,000,000 characters"));
});
