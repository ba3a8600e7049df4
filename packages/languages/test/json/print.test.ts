import { describe, expect, test } from "vitest";
import { type PrintOptions, print, tokenize } from "../../src/json/index.js";

const printed = (text: string, options: PrintOptions) =>
  print(tokenize(text, { mode: "json5", rawTokens: true }), options);

describe("tokenize", () => {
  test("a location has a start, an end and a length", () => {
    const [, comment] = tokenize("1/*\r\n*/", { mode: "cjson", tokenLocations: true });
    const location = {
      start: { line: 1, column: 2, offset: 1 },
      end: { line: 2, column: 3, offset: 7 },
      length: 6,
    };
    expect(comment).toEqual({ type: "comment", location });
  });

  test("a key without quotes is a string, whatever it looks like", () => {
    const tokens = tokenize("{null:null,NaN:1,\\u0061:2}", { mode: "json5" });
    expect(tokens.filter(({ type }) => type === "literal").map(({ value }) => value)).toEqual([
      "null",
      null,
      "NaN",
      1,
      "a",
      2,
    ]);
  });

  test("invalid text is refused", () => {
    expect(() => tokenize("[1 2]")).toThrow("missing comma");
  });
});

describe("print", () => {
  test.each<[string, PrintOptions, string]>([
    ["[1, // a\n2]", {}, "[1,/* a */2]"],
    ["[1, // a */ b\n2]", {}, "[1,// a */ b\n2]"],
    ["[1 // a\n,2]", { indent: 1 }, "[\n 1 // a\n ,\n 2\n]"],
    ["// a\n{b:1, // c\n// d\ne:[]}", { indent: 1 }, "// a\n{\n b: 1, // c\n // d\n e: []\n}"],
    ["[1,{}]", { indent: "" }, "[\n1,\n{}\n]"],
    ["[1]", { indent: "··", forceCrlf: true }, "[\r\n··1\r\n]"],
    ["[1/*a*/]//b", { pruneComments: true }, "[1]"],
    ["[[],[1,/*a*/],{},]", { trimTrailingCommas: true }, "[[],[1/*a*/],{}]"],
    ['{"a":"b","c d":{},"1":1}', { stripObjectKeys: true }, '{a:"b","c d":{},"1":1}'],
    [`{a:'"\\'\\u00e9'}`, { enforceDoubleQuotes: true }, `{"a":"\\"'\\u00e9"}`],
    ["'\\x41\t\\\n'", { enforceDoubleQuotes: true }, '"A\\t"'],
    [
      "'\\x3c\\/\\u202e\\0\\v\\a\\😀\\\r\n\\\\x'",
      { enforceDoubleQuotes: true },
      '"\\u003c\\/\\u202e\\u0000\\u000ba😀\\\\x"',
    ],
    [`"'\\"\\n\\\\"`, { enforceSingleQuotes: true }, `'\\'"\\n\\\\'`],
    ["[1.0,1e3,0xF,12345678901234567890]", {}, "[1.0,1e3,0xF,12345678901234567890]"],
  ])("%j with %j", (text, options, expected) => {
    expect(printed(text, options)).toBe(expected);
  });

  test("a wrong call is refused", () => {
    expect(() => print(tokenize("1"))).toThrow("rawTokens: true");
    expect(() => printed("1", { enforceDoubleQuotes: true, enforceSingleQuotes: true })).toThrow(
      "choose one",
    );
    expect(() => printed("1", { indent: 101 })).toThrow("at most 100");
  });
});

test("an indent of digits is a count, and does not become part of a number", () => {
  expect(printed("[1]", { indent: "2" })).toBe("[\n  1\n]");
});
