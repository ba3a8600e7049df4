import { defineLanguage, GrammarError, type LanguageSpec } from "toks";
import { expect, test } from "vitest";
import { failure, thrown, types, values } from "../../core/test/runs.js";

const base = {
  strict: true,
  keywords: ["if", "in"],
  symbols: { Operator: ["+", "-"] },
  strings: ['"', "'"],
  numbers: ["integer"],
  rules: [
    { type: "tag", regex: /#\w+/ },
    { type: "open", keyword: "<", enter: "markup" },
  ],
  modes: { markup: { keywords: ["b"], rules: [{ type: "close", keyword: ">", leave: true }] } },
} as const;

test("lists are joined with ours first, words and modes merge, and other fields are replaced", () => {
  const lang = defineLanguage({
    extends: base,
    keywords: { Loop: "for", Operator: "in" },
    symbols: ["++"],
    strings: [{ begin: "'", type: "char" }],
    numbers: ["hex"],
    rules: [{ type: "colour", regex: /#[\da-f]{3}\b/ }],
    modes: { markup: { keywords: ["i"] } },
  });
  expect(types(lang, `if for in + ++ "a" 'b' 1 0x1 #fff #x <b i>`).join(" ")).toBe(
    "if Loop Operator Operator ++ string char integer hex colour tag open b i close",
  );
  expect(lang.check()).toEqual([]);
  expect(failure(lang, "1x")).toBe("invalid 1:1");
  expect(values(defineLanguage({ extends: { extends: base }, strict: false }), "1x")).toEqual(["1", "x"]);
});

test("a circle is named", () => {
  const first: { extends?: LanguageSpec } = {};
  first.extends = { extends: first };
  const { message } = thrown(GrammarError, () => defineLanguage({ extends: first } as LanguageSpec));
  expect(message).toContain("in a circle: extends → extends.extends → extends.extends.extends");
});

test("of a list, later ones win, and what several extend counts once, after them all", () => {
  const first = { extends: base, keywords: { First: ["a", "b"] }, strict: false } as const;
  const second = { extends: base, keywords: { Second: "b" }, comments: ["//"] } as const;
  const lang = defineLanguage({ extends: [first, second] });
  expect(types(lang, "a b if #x 1x // c").join(" ")).toBe("First Second if tag integer identifier");
  expect(lang.check()).toEqual([]);
  expect(types(defineLanguage({ extends: [] }), "a")).toEqual(["identifier"]);
});

test.each([
  [
    [{}, { keywords: 1 }],
    ["extends", 1, "keywords"],
  ],
  [
    [{}, null],
    ["extends", 1],
  ],
  [[[{}]], ["extends", 0]],
])("a mistake in the list %j has its place", (list, path) => {
  expect(thrown(GrammarError, () => defineLanguage({ extends: list } as LanguageSpec)).path).toEqual(path);
});
