import { GrammarError, type NumberOptions, Toks } from "toks";
import { expect, test } from "vitest";

test.each<[string, NumberOptions, string[]]>([
  [
    "0 42 1.5 1e3 1.5E-3 .5 5. 0xFf 0b10 0o17",
    {},
    ["0", "42", "1.5", "1e3", "1.5E-3", ".5", "5.", "0xFf", "0b10", "0o17"],
  ],
  ["1..2", {}, ["1", "2"]],
  ["5.times pair.0", {}, ["5", "0"]],
  ["1e 1e+ 0x 0b", {}, ["1", "1", "0", "0"]],
  ["-1 1_0", {}, ["1", "1", "0"]],
  ["-1 +.5 -0x1", { sign: true }, ["-1", "+.5", "-0x1"]],
  ["1_0.0_1 0xF_F 1__0 1_", { separator: true }, ["1_0.0_1", "0xF_F", "1", "0", "1"]],
  ["1'000", { separator: "'" }, ["1'000"]],
  ["1.5 0x1", { float: false, hex: false }, ["1", "5", "0", "1"]],
  [".5 5.", { leadingDot: false, trailingDot: false }, ["5", "5"]],
])("the numbers in %j with %j", (source, options, numbers) => {
  const tokens = new Toks({ fallback: "word-parts" }).addNumber("number", options).tokenize(source);
  expect(tokens.filter(({ type }) => type === "number").map(({ text }) => text)).toEqual(numbers);
});

test("some form must be on", () => {
  const none = { integer: false, float: false, hex: false, binary: false, octal: false };
  expect(() => new Toks().addNumber("number", none)).toThrow(GrammarError);
});

test("a suffix, decode and strict", () => {
  const toks = new Toks().addNumber("number", {
    sign: true,
    separator: true,
    suffix: /n/,
    decode: true,
    strict: true,
  });
  expect(toks.tokenize("-0x1_0n 1.5 1nn", { onError() {} }).map(({ value }) => value)).toEqual([
    -16,
    1.5,
    "1nn",
  ]);
  expect(() => new Toks().addNumber("number", { decode: true, value: Number })).toThrow(GrammarError);
});
