// A small sample of what scripts/check-textmate.mjs compares.

import { readFileSync } from "node:fs";
import { defineLanguage } from "@toks/language";
import { expect, test } from "vitest";
import { UNHURRIED } from "../../core/test/properties/settings.js";
import { toTextMate } from "../src/index.js";
import { differences, stylesByTokens, withEditor } from "./editor.mjs";

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

const PAGE = 'a {b} {# c\n#}{% if x is not {"}}": 1} -%}\n{{ y | z }}{% raw %}{{\n{% endraw %}';

test.each([
  ["python", read("examples/samples/grammars/sample.py"), []],
  ["javascript", read("examples/samples/grammars/sample.js") + read("../scripts/generate.mjs"), []],
  ["sql", read("examples/samples/grammars/sample.sql"), []],
  // These rules have `\s*` or `\s+` in the middle.
  ["template", PAGE, ["raw", "raw", "is not", "not in"]],
])("%s.json colours its sample as it tokenizes it", UNHURRIED, async (name, sample, warned) => {
  const toks = defineLanguage(JSON.parse(read(`examples/grammars/${name}.json`)));
  const { grammar, warnings } = toTextMate(toks, { name });
  await withEditor(grammar, (colour) => {
    for (const text of [sample, sample.replaceAll("\n", "\r\n")]) {
      expect(new Set(colour(text)).size).toBeGreaterThan(6);
      expect(differences(colour(text), stylesByTokens(toks, text))).toEqual([]);
    }
  });
  expect(warnings.map((warning) => /\(type "(.*?)"\)/.exec(warning)[1])).toEqual(warned);
});
