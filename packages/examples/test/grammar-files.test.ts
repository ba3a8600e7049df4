import { readdirSync, readFileSync } from "node:fs";
import { defineLanguage } from "toks";
import { compile } from "toks/json";
import { describe, expect, test } from "vitest";
import { javascript } from "../../../scripts/references/javascript.mjs";
import { python } from "../../../scripts/references/python.mjs";
import { sql } from "../../../scripts/references/sql.mjs";
import { brief, failure, values } from "../../core/test/runs.js";

const read = (path: string) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const load = (name: string) => defineLanguage(JSON.parse(read(`grammars/${name}`)));
const validate = compile(read("../../grammar.schema.json"));

test.each(readdirSync(new URL("../grammars", import.meta.url)))(
  "%s fits the schema and has no findings",
  (name) => {
    validate(read(`grammars/${name}`));
    expect(load(name).check()).toEqual([]);
  },
);

describe.each([
  [python, "sample.py"],
  [javascript, "sample.js"],
  [sql, "sample.sql"],
])("%#", (reference, sample) => {
  test.skipIf(reference.missing)(
    `${reference.grammar} agrees with ${reference.name}`,
    { timeout: 60_000 },
    async () => {
      const source = read(`samples/grammars/${sample}`);
      const sources = [source, source.replaceAll("\n", "\r\n")];
      const toks = load(reference.grammar);
      const tokensOf = (text: string) =>
        toks.tokenize(text, { trivia: true }).filter(({ type }) => !/^(?:whitespace|trivia)$/.test(type));
      expect(sources.map((text) => reference.actual(tokensOf(text)))).toEqual(
        await reference.expected(sources),
      );
    },
  );
});

test("the values of SQL's strings", () => {
  expect(
    values(
      load("sql.json"),
      String.raw`'it''s \n' e'it\'s\n' $a$ $$ \$a$ "a""
b"`,
    ),
  ).toEqual(["it's \\n", "it's\n", " $$ \\", 'a"\nb']);
});

describe("template.json", () => {
  const template = load("template.json");

  test.each([
    ["a { b } }} %}", ["text:a { b } }} %}"]],
    ["Hi {{ name }}!", ["text:Hi ", "embed-start:{{", "identifier:name", "embed-end:}}", "text:!"]],
    ["{{'}}'}}", ["embed-start:{{", "string:'}}'", "embed-end:}}"]],
    ["{{{a:{}}}}", ["embed-start:{{", "{:{", "identifier:a", ":::", "{:{", "}:}", "}:}", "embed-end:}}"]],
    [
      "{%- if a not\n in 1_0 % 2 -%}",
      [
        "embed-start:{%-",
        "if:if",
        "identifier:a",
        "not in:not\n in",
        "number:1_0",
        "%:%",
        "number:2",
        "embed-end:-%}",
      ],
    ],
    ["a{# {{ #}b", ["text:a", "text:b"]],
    ["{% raw %}{{ a }}{% endraw %}", ["raw:{% raw %}{{ a }}{% endraw %}"]],
  ])("%j", (source, tokens) => {
    expect(brief(template.tokenize(source))).toEqual(tokens);
  });

  test.each([
    ["a\n{{ b", "unclosed 2:1"],
    ["{{ a %}", "unclosed 1:1"],
    ["{{ 'a }}\n'", "unclosed 1:4"],
    ["{{ 1x }}", "invalid 1:4"],
  ])("%j is refused", (source, error) => {
    expect(failure(template, source)).toBe(error);
  });
});
