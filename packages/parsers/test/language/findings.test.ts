import { defineLanguage, type LanguageSpec, Toks } from "toks";
import { expect, test } from "vitest";
import { types } from "../../../core/test/runs.js";

const fixes = (spec: LanguageSpec) =>
  defineLanguage(spec)
    .clone()
    .check()
    .map(({ message }) => message.split("\n")[1]);
const operator = { type: "operator", regex: "[-+]+" };

test.each<[LanguageSpec, string]>([
  [
    { rules: [operator], comments: ["--"] },
    'Write comments[0] as an object with "begin" and "first": true, or narrow rules[0] so that it leaves "--" alone.',
  ],
  [
    { rules: [operator], symbols: ["=", "->"] },
    'Replace symbols[1] with an item at the start of "rules", or narrow rules[0] so that it leaves "->" alone.',
  ],
  [
    { rules: [operator, { type: "arrow", keyword: "->" }] },
    'Move rules[1] before rules[0], or narrow rules[0] so that it leaves "->" alone.',
  ],
  [
    { rules: [operator, operator] },
    'Remove rules[1] or rules[0], or give rules[0] the option "after" or "notAfter".',
  ],
  [
    { rules: [{ type: "if", keyword: "if" }], keywords: ["do"] },
    'Give rules[0] "wholeWord": true, or move the word to "keywords".',
  ],
  [
    {
      rules: [
        { type: "word", regex: "[a-z]+" },
        { type: "if", keyword: "if" },
      ],
    },
    'Replace rules[1] with an item of "keywords".',
  ],
  [
    { rules: [{ type: "word", regex: "/[a-z]+/i" }] },
    'Write {"source":"[a-z]+","flags":"i"}, or start it with "[/]" if the slashes are meant.',
  ],
  [{ identifiers: { source: "/\\w+/" } }, 'Write "\\\\w+", or start it with "[/]" if the slashes are meant.'],
  [{ strings: [{ begin: '"', prefix: "\br" }] }, 'Write "\\\\b" for a word boundary.'],
  [{ rules: [{ ...operator, notAfter: ["identifer"] }] }, 'Did you mean "identifier"?'],
])("the fix for %j is one that a grammar file can express", (spec, fix) => {
  expect(fixes(spec)).toEqual([fix]);
});

test("the fix for a comment works", () => {
  const lang = defineLanguage({ rules: [operator], comments: [{ begin: "--", first: true }] });
  expect([lang.check(), types(lang, "+ -- a")]).toEqual([[], ["operator"]]);
});

test.each(["/[^/\\n]+/", "/\\*[^]*?\\*/", "[/]a/", "#[\b]", "//"])(
  "the regex %j is as it was meant",
  (regex) => {
    expect(fixes({ rules: [{ type: "t", regex }] })).toEqual([]);
  },
);

test("any type may follow a parser that does not declare its own", () => {
  const toks = new Toks().addKeyword("!", "bang", { after: ["other"] });
  expect(toks.check()).toMatchObject([{ code: "shadowed", type: "bang" }]);
  expect(toks.addParser({ type: "own", parse: () => null }).check()).toEqual([]);
});
