// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the sources have interpolations
import { readdirSync, readFileSync } from "node:fs";
import { defineLanguage } from "toks";
import { compile } from "toks/json";
import { describe, expect, test } from "vitest";
import { definitionIn, grammarFiles } from "../../../scripts/grammars.mjs";
import { compare } from "../../../scripts/references/compare.mjs";
import { css } from "../../../scripts/references/css.mjs";
import { go } from "../../../scripts/references/go.mjs";
import { html } from "../../../scripts/references/html.mjs";
import { javascript } from "../../../scripts/references/javascript.mjs";
import { lua } from "../../../scripts/references/lua.mjs";
import { python } from "../../../scripts/references/python.mjs";
import { rust } from "../../../scripts/references/rust.mjs";
import { shell } from "../../../scripts/references/shell.mjs";
import { sql } from "../../../scripts/references/sql.mjs";
import { yaml } from "../../../scripts/references/yaml.mjs";
import { languageOf } from "../../cli/src/languages/built-in.js";
import { UNHURRIED } from "../../core/test/properties/settings.js";
import { brief, failure, types, values } from "../../core/test/runs.js";
import { expectEveryWay } from "../../language/test/every-way.js";

const read = (path: string) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const load = (name: string) => defineLanguage(definitionIn(grammarFiles.get(name.replace(".json", ""))));
const validate = compile(read("../../grammar.schema.json"));
const samples = readdirSync(new URL("../samples/grammars", import.meta.url));

test.each([...grammarFiles])(
  "%s is sound, and reads its sample alike in every way",
  UNHURRIED,
  (name, file) => {
    const definition = definitionIn(file);
    validate(readFileSync(file, "utf8"));
    validate(JSON.stringify(definition));
    const toks = defineLanguage({ ...definition, limits: { nativeRules: 0 } });
    expect(toks.check()).toEqual([]);
    const own = samples.filter((sample) => languageOf(sample, {}) === name);
    expect(own).not.toEqual([]);
    for (const source of own.map((sample) => read(`samples/grammars/${sample}`))) {
      const sources = [source, `\uFEFF${source.replaceAll("\n", "\r\n")}`];
      for (const text of sources) expect(toks.tokenize(text, false).length).toBeGreaterThan(20);
      expectEveryWay(toks, sources);
    }
  },
);

describe.each([
  [python, "sample.py"],
  [javascript, "sample.js"],
  [sql, "sample.sql"],
  [html, "sample.html"],
  [shell, "sample.sh"],
  [yaml, "sample.yaml"],
  [css, "sample.css"],
  [lua, "sample.lua"],
  [go, "sample.go"],
  [rust, "sample.rs"],
])("%#", (reference, sample) => {
  test.skipIf(reference.missing?.())(
    `${reference.name}.json agrees with its language's lexer`,
    { timeout: 60_000 },
    async () => {
      const source = read(`samples/grammars/${sample}`);
      const toks = load(`${reference.name}.json`);
      // To a shell, a carriage return is part of a word.
      for (const text of reference === shell ? [source] : [source, source.replaceAll("\n", "\r\n")]) {
        const [pieces] = await reference.read([text]);
        expect(compare(toks, reference, text, pieces).difference).toBeUndefined();
      }
    },
  );
});

test.each([
  "a.default / 2 / 3; a?.in / 2 / 3; a.if(b) / 2 / 3",
  "if (a) /b/.test(c); while ((a) / 2 / (3)) /* d */ // e\n/b/.test(c); for (;;) /=/; with (a) /b/",
  "if (`${(a)}`) (b) / 2 / 3; if (function () { if (a) /b/; }) /c/",
  "for await (a of /b/) /c/; for (of of of) of / 2 / 3; await (a) / 2 / 3",
  String.raw`"\033[1m \122 \0 \08 \8"`,
  "#!a\u2029b // note\u2028a",
  String.raw`\u0061b; a\u{62}c; a.in\u0061; class A { #\u0061 }`,
])("javascript.json reads %j as acorn does", async (source) => {
  const [pieces] = await javascript.read([source]);
  expect(compare(load("javascript"), javascript, source, pieces).difference).toBeUndefined();
});

describe("html.json", () => {
  const toks = load("html");

  test.each([
    [
      "<script>a // hi</script><p>x",
      "< tag-name embed-start identifier embed-end tag-name > < tag-name > text",
    ],
    [
      "<SCRIPT a='>'>'</scripts>'</Script >",
      "< tag-name attribute-name = string embed-start string embed-end tag-name >",
    ],
    ["<script type=text/plain><b></script>", "< tag-name attribute-name = string > text </ tag-name >"],
    ["<title><b></titles></TITLE>", "< tag-name > text </ tag-name >"],
    ["a < b &amp; c & d<!--><br/>", "text entity text < tag-name / >"],
  ])("%j", (source, expected) => {
    expect(types(toks, source).join(" ")).toBe(expected);
  });
});

test("an f-string may hold its own quote, as in Python 3.12", () => {
  expect(values(load("python.json"), 'f"{d["k"]}"').join(" ")).toBe('f" { d [ k ] } " ');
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
    ["{%+ '\\d' +%}", ["embed-start:{%+", "string:'\\d'", "embed-end:+%}"]],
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
