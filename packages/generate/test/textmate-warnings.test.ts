import { defineLanguage, type LanguageSpec, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { toTextMate } from "../src/index.js";
import {
  differences,
  shikiEngines,
  standardTypes,
  stylesByTokens,
  withEditor,
  withShiki,
} from "./editor.mjs";
import { expectExactly, warningsOf } from "./painted.js";

const grammarOf = (toks, name = "toy") => toTextMate(toks, { name }).grammar;
const differs = (toks, text: string) => (colour) =>
  differences(colour(text), stylesByTokens(toks, text)).length > 0;

describe.each(shikiEngines)("in Shiki with %s", (engine) => {
  const line = { identifiers: false, rules: [{ type: "s", category: "string", regex: "[a-z]|\\\\\\n" }] };
  const directive = (mode: object): LanguageSpec => ({
    rules: [{ type: "#", keyword: "#", enter: "line" }],
    modes: { line: { unclosed: "accept", ...line, ...mode } },
  });
  const ending = { type: "end", regex: "\\n", leave: true };

  test.each<[LanguageSpec, string, string]>([
    [{ comments: [{ begin: "@", end: "\n\n" }] }, "@ a\n\nb", "ends its token"],
    [{ comments: [{ begin: "//", end: "\n", escape: "\\" }] }, "// a\\\n\nb", "ends its token"],
    [
      { rules: [{ type: "c", category: "comment", regex: "//(?:\\\\\\n|.)*" }] },
      "// a\\\n\nb",
      "ends its token",
    ],
    [directive({ rules: [...line.rules, ending] }), "#a\\\n\nb", "ends a mode"],
    [directive({ cut: { source: "^$", flags: "m" } }), "#a\n\nb", 'is the "cut"'],
    [
      {
        rules: [{ type: "gap", regex: "^\\n", flags: "m", enter: "line" }],
        modes: { line: { unclosed: "accept", ...line } },
      },
      "a\n\nb",
      "starts a mode",
    ],
  ])("an empty line that %j needs has a warning", async (spec, text, what) => {
    const toks = defineLanguage(spec);
    expect(await withEditor(grammarOf(toks), differs(toks, text))).toBe(false);
    expect(await withShiki(engine, grammarOf(toks), differs(toks, text))).toBe(true);
    expect(warningsOf(toks)).toEqual([
      expect.stringContaining(`Shiki skips empty lines, and so misses one that ${what}`),
    ]);
  });

  test.each<[LanguageSpec, string]>([
    [{ comments: ["//", { begin: "#", end: "\n" }, { begin: "/*", end: "*/" }] }, "// a\n\n# b\n\n/*\n\n*/c"],
    [
      { strings: ['"', { begin: "`", multiline: true, interpolate: ["{", "}"] }] },
      '"a\\\nb"\n\n`\n\n{\n\na}`',
    ],
    [directive({ rules: [{ ...line.rules[0], regex: "[a-z]" }, ending] }), "#a\n\nb"],
    [{ indentation: true }, "a\n\n  b\n\nc"],
  ])("%j needs none", async (spec, text) => {
    const toks = defineLanguage(spec);
    expect([warningsOf(toks), await withShiki(engine, grammarOf(toks), differs(toks, text))]).toEqual([
      [],
      false,
    ]);
  });

  test("a regex with ten groups or more matches", async () => {
    const toks = new Toks({ fallback: "word-parts" })
      .addRegex(new RegExp(`${"(a)".repeat(10)}\\10`), "s", { category: "string" })
      .addRegex(/b/, "k", { category: "keyword" });
    expect(await withShiki(engine, grammarOf(toks), differs(toks, `b ${"a".repeat(11)}`))).toBe(false);
  });
});

describe("a warning is given just where a colour can differ", () => {
  const tag = { type: "tag", category: "keyword", regex: "<a(?=\\s)" };
  const mark = { type: "mark", category: "symbol", regex: "(?<=[\\w/])!", after: ["identifier"] };
  const other = { type: "other", category: "string", keyword: "!" };

  test.each<[LanguageSpec, string]>([
    [{ rules: [tag], symbols: ["<"] }, "<a"],
    [{ rules: [{ ...tag, regex: "[a-z]+(?=\\s)" }] }, "ab"],
    [{ rules: [{ ...tag, category: undefined, regex: "[a-z]+", when: () => false }] }, "a"],
    [{ indentation: true, comments: [{ begin: "/*", end: "*/" }], rules: [mark, other] }, "a\n/**/!"],
  ])("%j differs on %j", async (spec, text) => {
    const toks = defineLanguage(spec);
    expect([warningsOf(toks).length, await withEditor(grammarOf(toks), differs(toks, text))]).toEqual([
      1,
      true,
    ]);
  });

  test.each<LanguageSpec>([
    { rules: [tag] },
    { rules: [{ ...tag, regex: "<[a-z]+(?=[\\s>])" }] },
    { rules: [{ type: "plain", regex: "@+", when: () => true }] },
    { indentation: true, comments: ["#", { begin: "(*", end: "*)" }], rules: [mark, other] },
    { embed: [{ begin: "<", end: { source: "</(?=a\\s)" }, cut: true, language: {} }] },
  ])("%j has none", (spec) => expect(warningsOf(defineLanguage(spec))).toEqual([]));

  test("a tokenizer without colours has none", () =>
    expect(warningsOf(new Toks().addRegex(/<a(?=\s)/, "tag"))).toEqual([]));

  test("the remedy for a lookahead ends its warning", () =>
    expectExactly(
      defineLanguage({ rules: [{ ...tag, regex: "<a(?!\\S)" }], symbols: ["<"] }),
      "<ab <a",
      "ovv kk",
    ));

  test("an escape may skip the whitespace of later lines", () =>
    expectExactly(
      defineLanguage({ strings: [{ begin: '"', escapes: { z: { skip: " \n" } } }] }),
      '"a\\z \n\n b" c',
      "sssss\n\nsss v",
    ));

  test("a closer may start with whitespace on an earlier line", () =>
    expectExactly(defineLanguage({ comments: [{ begin: "(", end: /\s*\)/ }] }), "(a \n )b", "ccc\nccv"));
});

test.each(["my-regex", "comment", "string.x", "embedded", "meta.embedded"])(
  "the name %s does not make code count as a string or a comment",
  async (name) => {
    const toks = defineLanguage({ strings: ['"'], rules: [{ type: "at", category: "meta", keyword: "@" }] });
    const typesAs = (name: string) => standardTypes(grammarOf(toks, name), 'a "b" @');
    expect(await typesAs(name)).toEqual(await typesAs("toy"));
    expect(JSON.stringify(grammarOf(toks, name).repository)).not.toMatch(/\bmeta\.embedded\b/);
  },
);
