import { defineLanguage, Toks } from "toks";
import { expect, test } from "vitest";
import { brief } from "../../core/test/runs.js";

const read = (spec, source: string) => brief(defineLanguage(spec).tokenize(source)).join(" ");

test("a joined mode ends at a closer that repeats its opener's group, even inside a word", () => {
  const spec = {
    rules: [{ type: "raw", regex: "<(?<tag>\\w+):", enter: "raw" }],
    modes: { raw: { joined: true, rules: [{ type: "end", regex: "\\k<tag>", flags: "iu", leave: true }] } },
  };
  expect(read(spec, "<end: ? theEND a")).toBe("raw:<end: ? theEND identifier:a");
});

test("a mode may wait for the next line, and be cut by text or by a regex", () => {
  const spec = (cut) => ({
    rules: [{ type: "doc", regex: "<<(\\w+)", enterNextLine: "doc" }],
    modes: { doc: { joined: true, cut } },
  });
  for (const cut of ["A", { source: "^\\1$", flags: "mu" }])
    expect(read(spec(cut), "<<A b\n? c\nA")).toBe("doc:<<A identifier:b doc:? c\n identifier:A");
});

test("a rule may be empty, and enter several modes", () => {
  const spec = {
    rules: [
      { type: ";", regex: "\\r?\\n|$", empty: true, after: ["identifier"] },
      { type: "=", keyword: "=", enter: ["one", "one"] },
    ],
    modes: { one: { rules: [{ type: "digit", regex: "\\d", leave: true }] } },
  };
  expect(read(spec, "a\n=12b")).toBe("identifier:a ;:\n =:= digit:1 digit:2 identifier:b ;:");
});

test.each([
  [{ rules: [{ type: "t", keyword: "<", enter: ["main", "no"] }] }, 'rules[0].enter: there is no mode "no"'],
  [{ rules: [{ type: "t", keyword: "<", enterNextLine: "no" }] }, "rules[0].enterNextLine: there is no mode"],
  [{ modes: { m: { cut: { source: "(" } } } }, "modes.m.cut: Invalid regular expression"],
  [{ modes: { m: { rules: [{ type: "t", regex: "(\\1\\2" }] } } }, "modes.m.rules[0].regex"],
  [{ joined: true }, 'unknown option "joined"'],
  [{ rules: [{ type: "t", regex: "a\\1" }] }, "no match enters the first mode"],
  [
    { strings: [{ begin: '"', interpolate: ["{", "}"], enterNextLine: "main" }] },
    'cannot go with "interpolate"',
  ],
])("%j is refused", (spec, message) => {
  expect(() => defineLanguage(spec as never).tokenize("")).toThrow(message);
});

test("every built-in parser takes a regex as its source and flags", () => {
  const regex = (source: string) => ({ source, flags: "i" });
  const toks = new Toks()
    .addRegex(regex("#x"), "regex")
    .addBeginEndPair(regex("<a"), regex("a>"), "pair", { prefix: regex("r?") })
    .addNumber("number", { suffix: regex("u") })
    .addIdentifier("name", { regex: regex("[b-]+") });
  expect(brief(toks.tokenize("#X R<A 1A> 1U B-b"))).toEqual([
    "regex:#X",
    "pair:R<A 1A>",
    "number:1U",
    "name:B-b",
  ]);
});
