import { defineLanguage } from "toks";
import { expect, test } from "vitest";
import { definitionIn, grammarFiles } from "../../../../scripts/grammars.mjs";
import { EXTENSIONS, jsonDialectOf, languageOf, tokenizerOf } from "../../src/languages/built-in.js";

test.each([
  ["a.json", "json"],
  ["d.json5/a.JSONC", "cjson"],
  ["a.cjson", "cjson"],
  ["a.Json5", "json5"],
  ["a.c", undefined],
  ["-", undefined],
])("the dialect of %s is %s", (file, dialect) => {
  expect(jsonDialectOf(file)).toBe(dialect);
});

test.each([...grammarFiles])(
  "--lang %s and its extensions, in any case, choose its grammar",
  async (lang, file) => {
    const toks = await tokenizerOf("-", { lang });
    expect(toks.typeNames()).toEqual(defineLanguage(definitionIn(file)).typeNames());
    for (const extension of EXTENSIONS[lang])
      expect(languageOf(`a${extension.toUpperCase()}`, {})).toBe(lang);
  },
);
