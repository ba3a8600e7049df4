import { errorAt, GrammarError, Parser, TokenizeError, type TokenStream, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { inChild } from "../child.js";
import { brief, thrown } from "../runs.js";

describe("TokenizeError", () => {
  test("has fields, and a message with the place and an excerpt", () => {
    const toks = new Toks().addIdentifier("name");
    const error = thrown(TokenizeError, () =>
      toks.tokenize("a\nb @ c\nd", { fallback: "error", filename: "in.txt" }),
    );
    expect(error).toBeInstanceOf(SyntaxError);
    expect({ ...error }).toEqual({
      name: "TokenizeError",
      code: "unexpected-character",
      incomplete: false,
      reason: 'unexpected character "@"',
      filename: "in.txt",
      offset: 4,
      line: 2,
      column: 3,
      excerpt: "b @ c\n  ^",
    });
    expect(error.message).toBe('in.txt:2:3: unexpected character "@"\nb @ c\n  ^');
  });

  test("names a character that may not be what it looks like", () => {
    expect(thrown(TokenizeError, () => new Toks().tokenize("😀", false)).reason).toBe(
      'unexpected character "😀" (U+1F600)',
    );
  });

  test.each([
    ["tabs", "\ta\t@", "\ta\t@\n\t \t^"],
    ["wide characters", "漢字😀@", "漢字😀@\n      ^"],
    ["combining marks", "e\u0301@", "e\u0301@\n ^"],
    ["control characters", "\x1b[2J@\u202E", "\\u001b[2J@\\u202e\n         ^"],
    ["a byte-order mark", "\uFEFFa@", "a@\n ^"],
    ["other lines", "x\r\na@b\ry", "a@b\n ^"],
  ])("the excerpt allows for %s", (_, source, excerpt) => {
    expect(errorAt(source, source.indexOf("@"), "here").excerpt).toBe(excerpt);
  });

  test.each(["a", "😀", "\x07"])("a long line of %j is cut around the caret, between characters", (char) => {
    for (const before of [0, 59, 60, 121, 5000]) {
      const source = `${char.repeat(before)}@${char.repeat(5000)}`;
      const [line, caret] = errorAt(source, source.indexOf("@"), "here").excerpt.split("\n");
      expect(line.length).toBeLessThanOrEqual(126);
      expect(line.indexOf("@")).toBe(caret.indexOf("^"));
      expect(line).toMatch(/^[^\p{Cs}\p{Cc}]*\.\.\.$/u);
    }
  });

  test("the caret may stand at the end of the input", () => {
    expect(errorAt("ab", 2, "more").message).toBe("<input>:1:3: more\nab\n  ^");
  });

  test("control characters in the name and the reason are escaped", () => {
    expect(errorAt("", 0, "a\nb", { filename: "\x1b" }).message).toMatch(/^\\u001b:1:1: a\\nb\n/);
  });
});

describe("onError", () => {
  const toks = new Toks({ fallback: "error" }).addNumber("number");

  test("is told of each error, and later positions stay right", () => {
    const places: string[] = [];
    const tokens = toks.tokenize("@😀1\n? ?2", {
      onError: ({ line, column }) => places.push(`${line}:${column}`),
    });
    expect(brief(tokens)).toEqual(["error:@😀", "number:1", "error:?", "error:?", "number:2"]);
    expect(places).toEqual(["1:1", "2:1", "2:3"]);
  });

  test("can end the run by throwing", () => {
    const onError = () => {
      throw new RangeError("enough");
    };
    expect(() => toks.tokenize("@", { onError })).toThrow(RangeError);
  });

  test("a parser that fails without consuming loses one whole character", () => {
    const failing = new Toks().addParser({ type: "t", parse: (stream) => stream.fail("no") });
    expect(brief(failing.tokenize("😀a", { onError() {} }))).toEqual(["error:😀", "error:a"]);
  });

  test("does not hide a parser's own exceptions", () => {
    const broken = new Toks().addParser({ type: "t", parse: () => JSON.parse("{") });
    expect(() => broken.tokenize("a", { onError() {} })).toThrow("JSON");
  });
});

describe("GrammarError", () => {
  class Stuck extends Parser {
    override parse(stream: TokenStream) {
      return stream.token(this.type);
    }
  }
  const run = (parse: (stream: TokenStream) => unknown) =>
    new Toks().addParser({ type: "t", parse } as never).tokenize("ab");
  const bad = (value: unknown) => value as never;

  test.each<[string, () => unknown, RegExp]>([
    ["an invalid regex", () => new Toks().addRegex("(", "t"), /type "t".*Invalid regular expression.*Escape/],
    ["a property without u", () => new Toks().addRegex("\\p{L}", "t"), /type "t".*flags: "u"/],
    ["an empty keyword", () => new Toks().addKeyword("", "t"), /type "t".*empty/],
    ["no type", () => new Toks().addKeyword("a", bad(undefined)), /type must be a non-empty string/],
    [
      "an unknown mode",
      () => new Toks().addKeyword("a", "t", { enter: "x" }).tokenize(""),
      /Keyword "a".*no mode "x".*addMode/,
    ],
    ["an unknown option", () => new Toks(bad({ fallbak: "text" })), /Did you mean "fallback"/],
    [
      "an unknown run option",
      () => new Toks().tokenize("", bad({ fileName: "a" })),
      /Did you mean "filename"/,
    ],
    ["an unknown limit", () => new Toks({ limits: bad({ dept: 1 }) }), /Did you mean "depth"/],
    [
      "an unknown mode option",
      () => new Toks().addMode("m", () => {}, bad({ x: 1 })),
      /Mode "m": unknown option "x"/,
    ],
    ["a wrong value", () => new Toks({ fallback: bad("word") }), /must be "words" or "word-parts"/],
    [
      "priority without longest",
      () => new Toks().addKeyword("a", "t", { priority: 1 }).tokenize(""),
      /Keyword "a".*match: "longest"/,
    ],
    [
      "two changes of mode",
      () => new Toks().addKeyword("a", "t", { enter: "main", leave: true }),
      /only one of/,
    ],
    [
      "before an unknown type",
      () => new Toks().addNumber("number").addKeyword("a", "t", { before: "nubmer" }),
      /Did you mean "number"/,
    ],
    ["a class for an instance", () => new Toks().addParser(bad(Stuck)), /needs an instance/],
    [
      "a parser that never moves",
      () => new Toks().addParser(new Stuck("t")).tokenize("a"),
      /Stuck \(type "t"\) keeps matching at 1:1/,
    ],
    ["a parser that takes nothing", () => run(() => []), /keeps matching/],
    ["a result that is no token", () => run((stream) => stream.next()), /returned "a"/],
    [
      "tokens out of order",
      () => run((stream) => [0, 1].map(() => stream.next() && stream.token("t")).reverse()),
      /overlap/,
    ],
    [
      "a bad pattern",
      () => new Toks().addParser({ type: "t", pattern: bad("a"), parse: () => null }).tokenize(""),
      /a pattern is a regex/,
    ],
    ["a snapshot that is none", () => new Toks().tokenize("", { snapshot: bad({}) }), /cursor\.snapshot\(\)/],
  ])("%s", (_, action, message) => {
    expect(thrown(GrammarError, action).message).toMatch(message);
  });
});

test("a source that is not a string is refused", () => {
  expect(() => new Toks().tokenize(new Uint8Array(1) as never)).toThrow(/Decode bytes first/);
});

test("past a hundred errors a run leaves out only their stacks, and other errors keep theirs", () => {
  const errors: Error[] = [];
  new Toks({ fallback: "error" }).tokenize("@ ".repeat(101), { onError: (error) => errors.push(error) });
  const hasStack = (error: Error) => /\n +at /.test(error.stack ?? "");
  expect([errors[99], errors[100], new Error()].map(hasStack)).toEqual([true, false, true]);
  expect(errors[100].message).toMatch(/^<input>:1:201: unexpected character "@"\n/);
  expect(errors[100].stack).toBe(`TokenizeError: ${errors[100].message}`);
});

test("a run recovers from as many errors where `Error` is frozen", () => {
  const module = `
    import { Toks } from "toks";
    Object.freeze(Error);
    console.log(new Toks({ fallback: "error" }).tokenize("@ ".repeat(102), { onError() {} }).length);`;
  expect(inChild(module)).toBe(102);
});
