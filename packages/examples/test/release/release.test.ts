// Grammar files and links that a release wrote keep opening. The fixtures stand for users' files: never edit one to make a
// test pass. Only a result that was wrong may be corrected in results.json.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineLanguage, type Token } from "toks";
import { describe, expect, test } from "vitest";
import { readLink } from "../../../playground/src/link.js";

const fixtures = fileURLToPath(new URL("fixtures", import.meta.url));
const read = (...path: string[]) => readFileSync(join(fixtures, ...path), "utf8").replaceAll("\r\n", "\n");
const results = JSON.parse(read("results.json"));
const written = (value: unknown) => (typeof value === "string" ? JSON.stringify(value) : String(value));
const show = (tokens: Token[]) =>
  tokens.map(
    ({ offset, line, column, type, text, value }) =>
      `${offset}@${line}:${column} ${type} ${JSON.stringify(text)} ${written(value)}`,
  );
const tokensOf = (grammar: string, text: string) => show(defineLanguage(JSON.parse(grammar)).tokenize(text));

test.each(["c.json", "indented.json"])("the grammar file %s gives the same tokens", (name) => {
  const text = read("grammars", name.replace(/json$/, "txt"));
  expect(tokensOf(read("grammars", name), text)).toEqual(results[name]);
});

describe("a grammar file that does not say strict, on a text with mistakes,", () => {
  const [spec, text] = [JSON.parse(read("grammars", "modes.json")), read("grammars", "modes.txt")];
  const stored: string[] = results["modes.json"];

  test("opens, and finds the number that runs on and the string that spans lines", () => {
    const errors: string[] = [];
    defineLanguage(spec).tokenize(text, {
      onError: ({ code, line, column }) => errors.push(`${code} ${line}:${column}`),
    });
    expect(errors).toEqual(["invalid 1:44", "unclosed 2:1", "unclosed 3:14"]);
  });

  test("gives just the same tokens after the upgrade step", () => {
    expect(show(defineLanguage({ ...spec, strict: false }).tokenize(text))).toEqual(stored);
  });
});

test("a playground link gives the same tokens", async () => {
  const { grammar, text } = await readLink(read("link.txt").trim());
  expect(tokensOf(grammar, text)).toEqual(results.link);
});
