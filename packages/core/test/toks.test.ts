import { Toks as CoreToks } from "@toks/core";
import { compile, GrammarError, KeywordParser, Parser, TokenizeError, type TokenStream, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { brief, byFeed, byTokenize, failure, split, texts, thrown, types } from "./runs.js";

class Hashtag<Type extends string> extends Parser<Type> {
  override readonly firstChars = "#";
  override parse(stream: TokenStream) {
    if (!stream.eat("#") || !stream.match(/\w+/)) return null;
    return stream.token(this.type);
  }
}

test("a token is a plain object with six fields", () => {
  const toks = new Toks({ defaultType: "word" })
    .addKeyword("==", "eq")
    .addBeginEndPair('"', '"', "string", { keepBegin: false, keepEnd: false, escape: "\\" })
    .addRegex(/\d+/, "number", { value: Number })
    .addParser(new Hashtag("tag"));
  expect(toks.tokenize('"hi" == 2\n#a #')).toStrictEqual([
    { type: "string", value: "hi", text: '"hi"', offset: 0, line: 1, column: 1 },
    { type: "eq", value: "==", text: "==", offset: 5, line: 1, column: 6 },
    { type: "number", value: 2, text: "2", offset: 8, line: 1, column: 9 },
    { type: "tag", value: "#a", text: "#a", offset: 10, line: 2, column: 1 },
    { type: "word", value: "#", text: "#", offset: 13, line: 2, column: 4 },
  ]);
});

test("core's Toks takes parsers and has no shorthands", () => {
  const toks = new CoreToks().addParser(new Hashtag("tag"));
  expect([types(toks, "#a b"), "addKeyword" in toks]).toEqual([["tag", "default"], false]);
});

test("every add and set returns the tokenizer", () => {
  const toks = new Toks();
  const results = [
    toks.addKeyword("a", "a"),
    toks.addMode("m", () => {}),
    toks.setDefaultType("x"),
    toks.setFallback("text"),
  ];
  for (const result of results) expect(result).toBe(toks);
});

test("false forbids default tokens, for that run alone", () => {
  const toks = new Toks();
  expect(thrown(TokenizeError, () => toks.tokenize("a", false)).code).toBe("unexpected-character");
  expect(brief(toks.tokenize("a", true))).toEqual(["default:a"]);
});

test("whitespace is the characters given", () => {
  expect(texts(new Toks({ whitespace: ",😀" }), "a b,c😀d😁")).toEqual(["a b", "c", "d😁"]);
  expect(texts(new Toks({ whitespace: "" }), " a ")).toEqual([" a "]);
});

test("startOffset past the end is refused", () => {
  expect(new Toks().tokenize("a", { startOffset: 1 })).toEqual([]);
  expect(() => new Toks().tokenize("a", { startOffset: 2 })).toThrow(RangeError);
});

test("a parser added after a run affects only later runs", () => {
  const toks = new Toks();
  const [cursor, feed] = [toks.cursor("a a"), toks.feed()];
  cursor.next();
  toks.addKeyword("a", "a");
  expect(brief([...cursor, ...feed.write("a "), ...toks.tokenize("a")])).toEqual([
    "default:a",
    "default:a",
    "a:a",
  ]);
});

test("a rule may run the same tokenizer", () => {
  const toks: CoreToks = new Toks()
    .addBeginEndPair("(", ")", "group", {
      nested: true,
      keepBegin: false,
      keepEnd: false,
      value: (inner): unknown => toks.tokenize(inner).map(({ value }) => value),
    })
    .addNumber("number", { value: Number });
  expect(toks.tokenize("1 (2 (3) 4) 5").map(({ value }) => value)).toEqual([1, [2, [3], 4], 5]);
});

describe("clone, freeze and before", () => {
  const frozen = new Toks()
    .addIdentifier("name", { keywords: ["if"] })
    .addMode("m", (mode) => mode.addNumber("n"))
    .freeze();

  test("a frozen tokenizer runs and refuses every change", () => {
    expect(types(frozen, "if a")).toEqual(["if", "name"]);
    const changes = [
      () => frozen.addKeyword("a", "a"),
      () => frozen.addMode("m", () => {}),
      () => frozen.setFallback("text"),
      () => frozen.setDefaultType("x"),
    ];
    for (const change of changes) expect(thrown(GrammarError, change).message).toContain("clone()");
  });

  test("a clone is independent, in its modes too", () => {
    const copy = frozen
      .clone()
      .addKeyword("a", "a", { before: "name" })
      .addMode("m", (mode) => mode.addKeyword("b", "b"))
      .setDefaultType("other");
    expect([types(copy, "a ?"), types(frozen, "a ?")]).toEqual([
      ["a", "other"],
      ["name", "default"],
    ]);
    expect([copy.explain().length, frozen.explain().length]).toEqual([4, 2]);
  });

  test("before may name any of a rule's types", () => {
    expect(types(frozen.clone().addKeyword("i", "i", { before: "if", wholeWord: false }), "if")).toEqual([
      "i",
      "name",
    ]);
  });
});

describe("modes", () => {
  test("switchTo replaces the mode, and leave goes back past it", () => {
    const toks = new Toks()
      .addKeyword("<", "open", { enter: "head" })
      .addMode("head", (mode) => mode.addKeyword(":", "colon", { switchTo: "body" }), {
        fallback: "word-parts",
      })
      .addMode("body", (mode) => mode.addKeyword(">", "close", { leave: true }), {
        fallback: "text",
        whitespace: "",
      });
    expect(texts(toks, "<a b: c d > e>")).toEqual(["<", "a", "b", ":", " c d ", ">", "e>"]);
    expect(failure(toks, "x <a:")).toBe("unclosed 1:3");
  });

  test("the input may end in a mode that accepts that", () => {
    const toks = new Toks()
      .addKeyword("<", "open", { enter: "m" })
      .addMode("m", () => {}, { unclosed: "accept" });
    expect(types(toks, "<<")).toEqual(["open", "default"]);
  });

  test("a mode may have any name", () => {
    const toks = new Toks()
      .addKeyword("a", "constructor", { switchTo: "__proto__" })
      .addMode("__proto__", (mode) => mode.addKeyword("a", "__proto__"));
    expect([types(toks, "a a"), toks.categoryOf("constructor")]).toEqual([
      ["constructor", "__proto__"],
      undefined,
    ]);
  });
});

test("a plain object may hold rule options", () => {
  const toks = new Toks().addParser({
    type: "t",
    skip: true,
    parse: (stream) => (stream.eat("a") ? stream.token("t") : null),
  });
  expect(texts(toks, "a b")).toEqual(["b"]);
});

test("finish is called once, at the end of the input", () => {
  const toks = new Toks().addParser({
    type: "eof",
    parse: () => null,
    finish: (stream) => stream.token("eof"),
  });
  expect(toks.tokenize("a\n")[1]).toEqual({
    type: "eof",
    value: "",
    text: "",
    offset: 2,
    line: 2,
    column: 1,
  });
  expect(brief(byFeed(toks, ["a ", "b"]).tokens)).toEqual(["default:a", "default:b", "eof:"]);
  expect(toks.tokenize("", { partial: true })).toEqual([]);
});

test("categoryOf", () => {
  const toks = new Toks()
    .addKeyword("+", "plus", { category: "symbol" })
    .addIdentifier("name", { keywords: ["if"], category: "variable" })
    .addNumber("number");
  expect(["plus", "name", "if", "number", "none"].map((type) => toks.categoryOf(type))).toEqual([
    "symbol",
    "variable",
    "keyword",
    undefined,
    undefined,
  ]);
});

test("the snake_case names", () => {
  const toks = new Toks()
    .add_keyword("rl", "k")
    .add_begin_end_pair("<", ">", false, true, "pair")
    .add_regex("\\d+", "number")
    .add_parser(new KeywordParser("!", "bang"))
    .set_default_type("word");
  expect(toks.tokenize("<a> 1 ! x").map(({ type, value }) => `${type}:${value}`)).toEqual([
    "pair:a>",
    "number:1",
    "bang:!",
    "word:x",
  ]);
  expect(texts(toks.set_default_as_until_parser_match(), "a world")).toEqual(["a", "wo", "rl", "d"]);
  expect(texts(toks.set_default_as_until_parser_matches(), "a world")).toEqual(["a wo", "rl", "d"]);
  expect(texts(toks.set_default_as_words(), "a world")).toEqual(["a", "world"]);
});

describe("limits", () => {
  test("depth bounds modes and nested pairs", () => {
    const toks = new Toks({ limits: { depth: 2 } })
      .addKeyword("(", "open", { enter: "main" })
      .addKeyword(")", "close", { leave: true })
      .addBeginEndPair("[", "]", "pair", { nested: true });
    expect(texts(toks, "(([[]]))")).toHaveLength(5);
    expect([failure(toks, "((("), failure(toks, "[[[]]]")]).toEqual(["limit 1:3", "limit 1:3"]);
  });

  test("heldLength bounds a token that arrives in chunks, not the input", () => {
    const toks = new Toks({ limits: { heldLength: 1000 } });
    expect(byFeed(toks, split("word ".repeat(2000), [50])).tokens).toHaveLength(2000);
    expect(byFeed(toks, split(`a ${"b".repeat(1100)}`, [50])).errors).toEqual([
      { code: "limit", offset: 2, line: 1, column: 3 },
    ]);
  });

  test("nativeRules: 0 insists on linear time", () => {
    const toks = new Toks({ limits: { nativeRules: 0 } }).addRegex(/(a)\1/, "t");
    expect(thrown(GrammarError, () => toks.tokenize(""))).toMatchObject({
      code: "limit",
      message: expect.stringContaining("backreference"),
    });
  });

  test("a regex past states still matches, natively", () => {
    const toks = new Toks({ limits: { states: 5 } }).addRegex(/a{6}/, "t");
    expect([toks.explain()[0].compiled, types(toks, "aaaaaa")]).toEqual([false, ["t"]]);
  });

  test("a native regex that overflows its stack gives limit", () => {
    const toks = new Toks().addRegex(/(")(?:(a)|b)*\1/, "t");
    expect(byTokenize(toks, ` "${"a".repeat(2e7)}"`).errors).toEqual([
      { code: "limit", offset: 1, line: 1, column: 2 },
    ]);
  });

  test("deep or long patterns do not overflow the stack", () => {
    const deep = new RegExp(`${"(?:".repeat(1000)}a${")".repeat(1000)}`);
    const toks = new Toks().addRegex(deep, "deep").addKeyword("b".repeat(20_000), "long");
    expect(types(toks, `a${"b".repeat(20_000)}`)).toEqual(["deep", "long"]);
  });
});

test("compile throws a mistake in the grammar now, and otherwise gives the tokenizer", () => {
  const toks = new Toks().addKeyword("(", "open", { enter: "inner" });
  expect(() => compile(toks)).toThrow('there is no mode "inner"');
  expect(compile(toks.addMode("inner", () => {}))).toBe(toks);
  expect(() => compile({} as never)).toThrow("compile takes a tokenizer, not an object.");
});
