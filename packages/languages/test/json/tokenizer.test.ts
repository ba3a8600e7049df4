import type { Snapshot, Token } from "@toks/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createTokenizer, type Mode } from "../../src/json/index.js";
import { syntaxOf } from "../../src/json/options.js";
import { tokenizerFor } from "../../src/json/tokenizer.js";

const MODES = ["json", "cjson", "json5"] as const;
const shown = (tokens: Token[]) => tokens.map(({ type, text }) => `${type} ${text}`);

/** As an editor reads them. */
function byLines(mode: Mode, lines: string[]): string[] {
  let snapshot: Snapshot | undefined;
  return lines.flatMap((line) => {
    const cursor = createTokenizer({ mode }).cursor(line, {
      snapshot,
      partial: true,
      trivia: true,
      onError() {},
    });
    const tokens = [...cursor].filter(({ type }) => type !== "whitespace");
    snapshot = cursor.snapshot();
    return shown(tokens);
  });
}

test.each([
  ["json", '["ab\\q"]', /1:6: bad escape/],
  ["json5", "['ab\\u12']", /1:9: bad escape/],
  ["json", '"a\tb"', /1:3: control character/],
  ["cjson", '1 "a\n"', /1:3: unclosed string.*line/],
  ["json5", "'a\\", /1:1: unclosed string.*input/],
  ["json5", "'a\\\r\n", /1:1: unclosed string.*input/],
  ["json", "{'a'", /1:2: JSON has no single quotes/],
  ["json", "1 // c", /1:3: JSON has no comments/],
  ["json5", "1 /*/", /1:3: unclosed comment/],
] as const)("%s: %j names its fault", (mode, source, message) => {
  expect(() => createTokenizer({ mode }).tokenize(source)).toThrow(message);
});

test("recovery passes over the whole of a bad string or comment", () => {
  const tokens = createTokenizer().tokenize('"a\\q \\" b" /* 1\n*/ 2', { onError() {} });
  expect(shown(tokens)).toEqual(['error "a\\q \\" b"', "error /* 1\n*/", "number 2"]);
  expect(createTokenizer({ mode: "cjson" }).tokenize("/* 1\n/* 2", { onError() {} })).toHaveLength(1);
});

test("a name that starts as a value does is one name", () => {
  const names = ["nullable", "true1", "NaN\\u0061", "Infinityé", "nul"];
  expect(shown(createTokenizer({ mode: "json5" }).tokenize(`${names.join(" ")} NaN null`))).toEqual([
    ...names.map((name) => `identifier ${name}`),
    "number NaN",
    "null null",
  ]);
});

test("comments and strings go on over lines, and a half-typed string does not", () => {
  expect(byLines("cjson", ["/* a\n", 'b */ "c\n', "1\n"])).toEqual([
    "comment /* a\n",
    "comment b */",
    'error "c',
    "number 1",
  ]);
  expect(byLines("json5", ["'a\\\n", '"\\\r\n', "b' 1\n"])).toEqual([
    "string 'a\\\n",
    'string "\\\r\n',
    "string b'",
    "number 1",
  ]);
});

test("a clone can allow what the dialect refuses", () => {
  const toks = createTokenizer().clone().addRegex(/'.'/, "char").addKeyword("//", "divide");
  expect(shown(toks.tokenize("'a' //"))).toEqual(["char 'a'", "divide //"]);
});

test.each(MODES)("check() finds nothing in %s", (mode) => {
  expect(createTokenizer({ mode }).check()).toEqual([]);
});

test.each(MODES)("%s accepts the tokens that parse does, in any chunks", { timeout: 60_000 }, (mode) => {
  const attempt = (run: () => unknown) => {
    try {
      return run();
    } catch (error) {
      return (error as Error).name;
    }
  };
  const pieces = fc.array(fc.constantFrom(..."\"\"''\\n1 \r\n\u2028", "//", "/*", "*/"), { maxLength: 7 });
  const property = fc.property(pieces, (chunks) => {
    const feed = createTokenizer({ mode }).feed({ trivia: true });
    expect(attempt(() => [...chunks.flatMap((chunk) => feed.write(chunk)), ...feed.end()])).toEqual(
      attempt(() => tokenizerFor(syntaxOf({ mode }), "decline").tokenize(chunks.join(""), { trivia: true })),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
