// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are JavaScript to tokenize

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parse } from "acorn";
import { expect, test } from "vitest";
import { javascript } from "../src/grammars/javascript.js";
import { runExample, runOnText } from "./run-example.js";

/** The first token whose boundaries are not acorn's, if there is one, and how many agree before it. */
function compareWithAcorn(source: string) {
  const { starts, ends, length } = javascript.scan(source);
  let agreed = 0;
  let difference: string | undefined;
  parse(source, {
    ecmaVersion: "latest",
    onToken({ start, end }) {
      // Acorn also has tokens of no width: the end of the input, and a template's empty stretches.
      if (difference || start === end) return;
      if (start === starts[agreed] && end === ends[agreed]) agreed++;
      else difference = `at ${start}: ${source.slice(start, end)}`;
    },
  });
  return { agreed, difference: difference ?? (agreed < length ? "more tokens than acorn" : undefined) };
}

test("token boundaries are acorn's on the TypeScript compiler", { timeout: 120_000 }, () => {
  const source = readFileSync(createRequire(import.meta.url).resolve("typescript"), "utf8");
  const { agreed, difference } = compareWithAcorn(source);
  expect(difference).toBeUndefined();
  expect(agreed).toBeGreaterThan(1_000_000);
});

test.each([
  "#!/usr/bin/env node\na",
  "a / b / c; a = /b/ / c; a /= /=/g",
  "x++ / 2 / y; this / 2 / y; a.return / 2 / y; a?.in / 2 / y; typeof /a/",
  "a /* b */ / c / d; (/* b */ /c/)",
  "`a${`b${{ c: `}` }.c}`}$ $${/}/}\\${\\``",
  "a?.5:1; 1..b; 1_000n; 0xFn; 1e-3; .5",
  "class A { #b = 'c\\\r\nd'; été = 𝒳 }",
])("token boundaries are acorn's on %j", (source) => {
  expect(compareWithAcorn(source).difference).toBeUndefined();
});

test("javascript tells a regex from division, and nests templates", async () => {
  const { output } = await runExample("javascript");
  expect(output.map((line) => line.split(" ")[1]).join(" ")).toBe(
    "name = name / number / regex . name ; template-start template-text ${ name ( { name : " +
      "template-start template-text ${ name } template-end } ) } template-text template-end",
  );
});

test("javascript places an unclosed template at its backtick", async () => {
  expect((await runOnText("javascript", "x = `a${b}")).errors[0]).toMatch(/^input:1:5: unclosed "`"/);
});

test("streaming counts tokens across many chunks", async () => {
  const { output } = await runOnText("streaming", "é = `a${é}` / é;\n".repeat(10_000));
  expect(output).toEqual([
    "name 30000",
    "= 10000",
    "template-start 10000",
    "template-text 10000",
    "${ 10000",
  ]);
});

test("streaming places an error in a late chunk", async () => {
  const { errors, status } = await runOnText("streaming", `${"a;\n".repeat(30_000)} @`);
  expect([errors[0], status]).toEqual(['input:30001:2: unexpected character "@"', 1]);
});

test("editor draws a comment that an edit opens", async () => {
  expect((await runExample("editor")).output).toEqual([
    "1: name = number ;",
    "2: name = number ;",
    "3: name = number ; comment",
    "4: error template-start template-text",
    "Opening a comment changes lines 2 to 3:",
    "1: name = number ;",
    "2: name comment",
    "3: comment name",
    "4: error template-start template-text",
  ]);
});
