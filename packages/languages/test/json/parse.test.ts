import { describe, expect, test } from "vitest";
import { large } from "../../../core/test/properties/settings.js";
import {
  createTokenizer,
  ParseError,
  type ParseOptions,
  parse,
  print,
  tokenize,
} from "../../src/json/index.js";

const MODES = ["json", "cjson", "json5"] as const;
const JSON5 = { mode: "json5" } as const;

function errorOf(text: string, options?: ParseOptions): ParseError {
  try {
    parse(text, options);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
  throw new Error(`${text} was accepted.`);
}

describe("options", () => {
  const samples = {
    ignoreComments: '[1/*"*/]//',
    ignoreTrailingCommas: "[1,]",
    allowSingleQuotedStrings: "['\\'']",
  };

  test.each(Object.entries(samples))("%s allows %s and nothing else", (option, text) => {
    expect(parse(text, { [option]: true })).toHaveLength(1);
    for (const other of [...Object.values(samples), "{a:1}", "0x1", "[,]"]) {
      if (other !== text) expect(() => parse(other, { [option]: true })).toThrow(ParseError);
    }
  });

  test("the last of duplicate keys wins, unless they are refused", () => {
    const strict = { allowDuplicateObjectKeys: false };
    expect(parse('{"a":1,"a":2}', JSON5)).toEqual({ a: 2 });
    expect(errorOf('{"a":1,"\\u0061":2}', strict)).toMatchObject({ reason: 'Duplicate key: "a"', offset: 7 });
    expect(parse('{"toString":{"toString":1}}', strict)).toEqual({ toString: { toString: 1 } });
  });

  test.each(MODES)("inherited names are own keys in mode %s, unless they are ignored", (mode) => {
    const keys = (options: ParseOptions) =>
      Object.keys(parse<object>('{"__proto__":{},"constructor":2,"a":3}', { mode, ...options }));
    expect(keys({})).toEqual(["__proto__", "constructor", "a"]);
    expect(keys({ ignoreProtoKey: true })).toEqual(["constructor", "a"]);
    expect(keys({ ignorePrototypeKeys: true })).toEqual(["a"]);
  });

  test.each(MODES)("a byte-order mark is skipped in mode %s, and takes no column", (mode) => {
    expect(parse("\uFEFF[1]", { mode })).toEqual([1]);
    expect(errorOf("\uFEFF[?]", { mode })).toMatchObject({
      column: 2,
      offset: 2,
      excerpt: "[?]",
      pointer: "-^",
    });
    expect(errorOf("\uFEFF1", { ignoreBOM: false }).reason).toBe("Unexpected byte-order mark");
  });

  test("arguments are read as JSON.parse reads them", () => {
    expect(["1", "2"].map(parse as never)).toEqual([1, 2]);
    expect(parse(Buffer.from("[1]") as never, null)).toEqual([1]);
  });

  test("a misspelt option is refused", () => {
    expect(() => parse("1", { ignorecomments: true } as never)).toThrow('Did you mean "ignoreComments"?');
    expect(() => parse("1", { mode: "yaml" } as never)).toThrow('"json" or "cjson" or "json5"');
  });
});

describe("errors", () => {
  test("have a message of four lines, and its parts", () => {
    const error = errorOf('{\r\n"creative": ?}');
    expect(error).toBeInstanceOf(SyntaxError);
    expect(`${error}`).toBe(
      'SyntaxError: Parse error on line 2, column 13:\n{"creative": ?}\n-------------^\nUnexpected token "?"',
    );
    expect(error.stack).toContain(error.message);
    expect(error.location).toEqual({ start: { line: 2, column: 13, offset: 15 } });
    expect([error.location.line, error.location.column, error.location.offset]).toEqual([2, 13, 15]);
  });

  // The caret belongs on the character after the `§`.
  test.each<[string, string, ParseOptions?]>([
    ["§", "No data"],
    ["[1,§", "Unexpected end of input"],
    ["[1,§]", "trailing comma"],
    ['{"a":1,§}', "trailing comma"],
    ["[1 §2]", "missing comma"],
    ['{"a":1\n§"b":2}', "missing comma"],
    ["[§// a\n]", "comments need mode"],
    ["§# a\n1", "JSON has no comments"],
    ["[§'a']", "use double quotes"],
    ["{§'a':1}", "use double quotes"],
    ["{§“a”:1}", "curly quotes"],
    ["§```json\n1\n```", "Markdown fence"],
    ["{§a:1}", "put the key in double quotes"],
    ['{"a"§1}', 'expected ":"'],
    ["[1§}", 'expected "," or "]"'],
    ["1 §2", "expected the end"],
    ["§True", "did you mean true?"],
    ["§nullable", "a string needs quotes"],
    ["§NaN", 'need mode "json5"'],
    ["[§\u00A01]", "U+00A0"],
    ['"ab\\§q"', "Bad escape"],
    ['"\\u12§"', "4 hexadecimal digits"],
    ['"a§\tb"', "write it as \\t"],
    ['["a§\n"]', "Line break in a string"],
    ['[§"a', "Unclosed string"],
    ["0§1", "leading zero"],
    ["[1.§]", "after the decimal point"],
    ["1e+§", "in the exponent"],
    ["-§a", "after the sign"],
    ["§+1", "plus sign"],
    ["0§x1", "hexadecimal"],
    ["1 §/* a", "Unclosed comment", JSON5],
    ["'\\§1'", "no octal escapes", JSON5],
    ["{a§\\u0020:1}", "needs quotes", JSON5],
    ["{§1:1}", "expected a key", JSON5],
    ["[§,]", "expected a value", JSON5],
  ])("%j: %s", (marked, words, options) => {
    const { reason, offset } = errorOf(marked.replace("§", ""), options);
    expect([reason, offset]).toEqual([expect.stringContaining(words), marked.indexOf("§")]);
  });

  test("the excerpt is short and safe to print, and the pointer allows for wide characters", () => {
    const long = errorOf(`[${"1,".repeat(50)}?${",1".repeat(50)}]`);
    expect([long.excerpt, long.pointer]).toEqual([
      `...${"1,".repeat(10)}?${",1".repeat(9)},...`,
      `${"-".repeat(23)}^`,
    ]);
    expect(errorOf('["漢",\u001b[0m]')).toMatchObject({ excerpt: '["漢",\\u001b[0m]', pointer: "------^" });
  });
});

describe.each(MODES)("very many levels in mode %s", { timeout: 60_000 }, (mode) => {
  const depth = large(100_000);
  const text = `${'{"a":['.repeat(depth / 2)}1${"]}".repeat(depth / 2)}`;

  test("are parsed and revived", () => {
    let calls = 0;
    parse(text, { mode, reviver: (_, value) => ++calls && value });
    expect(calls).toBe(depth + 1);
    expect(errorOf(text.slice(0, -1), { mode }).offset).toBe(text.length - 1);
  });

  test("are tokenized and printed, but not indented", () => {
    const tokens = tokenize(text, { mode, rawTokens: true, tokenPaths: true });
    expect(tokens.find(({ value }) => value === 1)?.path).toHaveLength(depth);
    expect(print(tokens, {}) === text).toBe(true);
    expect(() => print(tokens, { indent: 2 })).toThrow("limit of 10000 levels");
  });
});

test("createTokenizer gives the engine's tokens, with values and categories", () => {
  const toks = createTokenizer(JSON5);
  expect(
    toks.tokenize("nulls:-0x1/**/'\\x41' null").map(({ type, value }) => [toks.categoryOf(type), value]),
  ).toEqual([
    ["identifier", "nulls"],
    ["symbol", ":"],
    ["number", -1],
    ["string", "A"],
    ["keyword", null],
  ]);
});
