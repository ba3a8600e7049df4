import { GrammarError, Toks } from "toks";
import { expect, test } from "vitest";
import { brief, types } from "../../core/test/runs.js";

test("a source string takes flags, and a regex keeps its own", () => {
  expect(types(new Toks().addRegex("\\p{Lu}", "t", { flags: "iu" }), "é")).toEqual(["t"]);
  expect(() => new Toks().addRegex(/a/, "t", { flags: "i" })).toThrow(GrammarError);
  expect(() => new Toks().addRegex("a", "t", { flags: "q" })).toThrow(GrammarError);
});

test("an escaped backslash before p{ is no property", () => {
  expect(types(new Toks().addRegex("\\\\p{2}", "t"), "\\pp")).toEqual(["t"]);
});

test("g, y and lastIndex make no difference", () => {
  const regex = Object.assign(/(a)\1/gy, { lastIndex: 1 });
  expect([types(new Toks().addRegex(regex, "t"), "aaaa"), regex.lastIndex]).toEqual([["t", "t"], 1]);
});

test("^ is the start of the input, or of a line under m", () => {
  expect(types(new Toks().addRegex(/^a/, "t"), "\uFEFFa a\na")).toEqual(["t", "default", "default"]);
  expect(types(new Toks().addRegex(/^a/m, "t"), "a a\na")).toEqual(["t", "default", "t"]);
});

test("an alternative that matches nothing declines for the whole rule", () => {
  expect(brief(new Toks().addRegex(/b*|a/, "first").addRegex(/a/, "second").tokenize("ab"))).toEqual([
    "second:a",
    "first:b",
  ]);
});

test.each([
  ["compiled", /(?<name>\w+)=(\d+)?/, true],
  ["called, since it looks around", /(?<!\w)(?<name>\w+)=(\d+(?=;))?/, false],
])("valueFromMatch, %s", (_, regex, compiled) => {
  const toks = new Toks().addRegex(regex, "setting", {
    valueFromMatch: ({ groups, index, 2: digits }) => [groups?.name, digits, index],
  });
  expect(toks.tokenize(" a=1; b=").map(({ value }) => value)).toEqual([
    ["a", "1", 0],
    ";",
    ["b", undefined, 0],
  ]);
  expect(toks.explain()[0].compiled).toBe(compiled);
});
