// JSONTestSuite and json5-tests, if there is a copy of them beside the repository.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import JSON5 from "json5";
import { describe, expect, test } from "vitest";
import { root } from "../../../../scripts/workspace.mjs";
import { ParseError, parse, print, tokenize } from "../../src/json/index.js";

const suites = join(root, "..", "shared", "suites");

function filesOf(folder: string, prefix = ""): { name: string; text: string }[] {
  const path = join(suites, folder);
  return (existsSync(path) ? readdirSync(path) : [])
    .filter((name) => name.startsWith(prefix))
    .map((name) => ({ name, text: readFileSync(join(path, name), "utf8") }));
}

describe.skipIf(!existsSync(join(suites, "json")))("JSONTestSuite", () => {
  const [valid, invalid] = [filesOf("json", "y_"), filesOf("json", "n_")];

  test("has files", () => expect(Math.min(valid.length, invalid.length)).toBeGreaterThan(0));

  test.each(valid)("accepts $name", ({ text }) => {
    const value = JSON.parse(text);
    for (const mode of ["json", "cjson", "json5"] as const) expect(parse(text, { mode })).toEqual(value);
    expect(JSON.parse(print(tokenize(text, { rawTokens: true }), { indent: 2 }))).toEqual(value);
  });

  test.each(invalid)("refuses $name", ({ text }) => {
    expect(() => parse(text)).toThrow(ParseError);
  });
});

describe.skipIf(!existsSync(join(suites, "json5")))("json5-tests", () => {
  const [valid, invalid] = [filesOf("json5/valid"), filesOf("json5/invalid")];
  const mode = "json5";

  test("has files", () => expect(Math.min(valid.length, invalid.length)).toBeGreaterThan(0));

  test.each(valid)("accepts $name", ({ text }) => {
    const value = JSON5.parse(text);
    expect(parse(text, { mode })).toEqual(value);
    expect(JSON5.parse(print(tokenize(text, { mode, rawTokens: true }), {}))).toEqual(value);
  });

  test.each(invalid)("refuses $name", ({ text }) => {
    expect(() => parse(text, { mode })).toThrow(ParseError);
  });
});
