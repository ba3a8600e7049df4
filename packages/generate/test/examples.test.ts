// A small sample of what scripts/check-textmate.mjs compares.

import { readFileSync } from "node:fs";
import { defineLanguage } from "@toks/language";
import { expect, test } from "vitest";
import { definitionIn, grammarFiles } from "../../../scripts/grammars.mjs";
import { UNHURRIED } from "../../core/test/properties/settings.js";
import { toTextMate } from "../src/index.js";
import { toVsCodeExtension } from "../src/internal/index.js";
import { differences, shikiEngines, stylesByTokens, withEditor, withShiki } from "./editor.mjs";

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

const sample = (extension: string) => read(`examples/samples/grammars/sample.${extension}`);

const PAGE = 'a {b} {# c\n#}{% if x is not {"}}": 1} -%}\n{{ y | z }}{% raw %}{{\n{% endraw %}';

const IN_JAVASCRIPT = ["identifier", "(", "regex", "number"];
const IN_CSS = ["url", "number", "identifier", "at-keyword", "hash"];
const IN_TAGS = ["<", ">", "tag-name", "string", "attribute-name", "</", "text"];

// The columns: a grammar, a text, the types of the rules that get a warning, and the characters that differ.
test.each([
  ["python", sample("py"), [], ""],
  ["javascript", sample("js") + read("../scripts/generate.mjs"), IN_JAVASCRIPT, ""],
  ["sql", sample("sql"), [], ""],
  ["template", sample("jinja") + PAGE, ["raw", "is not", "not in"], ""],
  ["lua", sample("lua"), [], ""],
  ["rust", sample("rs"), ["comment"], ""],
  ["go", sample("go"), [";"], ""],
  ["css", sample("css"), IN_CSS, ""],
  ["html", sample("html"), [...IN_TAGS, ...IN_JAVASCRIPT, ...IN_CSS], ""],
  ["yaml", sample("yaml"), ["block-header", "blank"], ""],
  // The second heredoc of one line is coloured as code.
  [
    "shell",
    sample("sh"),
    ["variable", "heredoc-start", "heredoc-text"],
    "\t$who stays as it is written.\tSECOND",
  ],
])("%s.json colours its sample as it tokenizes it", UNHURRIED, async (name, source, warned, missed) => {
  const toks = defineLanguage(definitionIn(grammarFiles.get(name)));
  const { grammar, warnings } = toTextMate(toks, { name });
  const compare = (colour): void => {
    for (const text of [source, source.replaceAll("\n", "\r\n")]) {
      const styles = colour(text);
      expect(new Set(styles).size).toBeGreaterThan(6);
      const offsets = differences(styles, stylesByTokens(toks, text));
      expect(offsets.map((offset) => text[offset]).join("")).toBe(missed);
    }
  };
  await withEditor(grammar, compare);
  for (const engine of shikiEngines) await withShiki(engine, grammar, compare);
  for (const warning of warnings) expect(warning).toMatch(/[a-z"]\. [A-Z].*\.$/);
  expect(new Set(warnings.map((warning) => /\(type "(.*?)"\)/.exec(warning)[1]))).toEqual(new Set(warned));
});

test.each([
  ["lua", { lineComment: "--" }, ['"', "'"]],
  ["rust", { lineComment: "//", blockComment: ["/*", "*/"] }, ['"', "'"]],
  ["html", { blockComment: ["<!--", "-->"] }, []],
  ["python", { lineComment: "#" }, ["'", '"', "'''", '"""']],
])("%s.json gives VS Code its usual comments and quotes", UNHURRIED, (name, comments, quotes) => {
  const toks = defineLanguage(definitionIn(grammarFiles.get(name)));
  const configuration = toVsCodeExtension(toks, { name, extensions: [".x"] }).files.get(
    "language-configuration.json",
  );
  expect(configuration.comments).toEqual(comments);
  expect(configuration.autoClosingPairs.flatMap(({ open, notIn }) => (notIn ? open : []))).toEqual(quotes);
});
