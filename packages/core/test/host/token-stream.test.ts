import { GrammarError, type ParseResult, Parser, TokenizeError, TokenStream, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { expectEverywhere } from "../properties/agreement.js";
import { brief, byFeed, failure, thrown, values } from "../runs.js";

function withParser(parse: (stream: TokenStream) => ParseResult) {
  return new Toks().addParser({ type: "t", parse });
}

describe("alone", () => {
  test.each(["eat", "startsWith", "find", "skipTo"] as const)("%s refuses a regex", (method) => {
    expect(() => new TokenStream("ab")[method](/b/ as never)).toThrow("a string, not a regex");
  });

  test("the source must be a string", () => {
    expect(() => new TokenStream(new Uint8Array(1) as never)).toThrow("The source must be a string");
  });

  test("peek gives whole characters and never moves", () => {
    const stream = new TokenStream("a😀b");
    expect([0, 1, 3, 4, -1].map((n) => stream.peek(n))).toEqual(["a", "😀", "b", "", ""]);
    expect([stream.peek(), stream.pos()]).toEqual(["a", 0]);
  });

  test("next takes a character, or so many units, and stops at the end", () => {
    const stream = new TokenStream("😀abcd");
    expect([stream.next(), stream.next(0), stream.next(2), stream.eof()]).toEqual(["😀", "", "ab", false]);
    expect([stream.next(9), stream.next(), stream.pos(), stream.eof()]).toEqual(["cd", "", 6, true]);
    expect(() => stream.next(-1)).toThrow(RangeError);
  });

  test("line and column stay right through seek", () => {
    const stream = new TokenStream("a\r\nb\rc\nd");
    const places = [7, 1, 2, 3, 5, 99, -5].map((pos) => {
      stream.seek(pos);
      return `${stream.pos()} ${stream.line()}:${stream.column()}`;
    });
    expect(places).toEqual(["7 4:1", "1 1:2", "2 1:3", "3 2:1", "5 3:1", "8 4:2", "0 1:1"]);
    expect(() => stream.seek(Number.NaN)).toThrow(RangeError);
  });

  test("it starts past a byte-order mark, which str keeps", () => {
    const stream = new TokenStream("\uFEFFab");
    expect([stream.pos(), stream.column(), stream.peek(), stream.str()]).toEqual([1, 1, "a", "\uFEFFab"]);
    expect([stream.find("b"), stream.substr(2, 1), stream.match(/^a/)?.index]).toEqual([2, "b", 1]);
  });

  test("startsWith tests and eat consumes", () => {
    const stream = new TokenStream("abc");
    expect([stream.startsWith("ab"), stream.eat("b"), stream.pos()]).toEqual([true, false, 0]);
    expect([stream.eat("ab"), stream.pos(), stream.eat("cd")]).toEqual([true, 2, false]);
  });

  test("peekMatch and match look only right here, and leave the regex alone", () => {
    const stream = new TokenStream("ab12");
    const digits = /(?<first>\d)\d*/g;
    expect([stream.match(digits), stream.peekMatch(/\w/)?.[0], stream.pos()]).toEqual([null, "a", 0]);
    stream.seek(2);
    expect([stream.match(digits)?.groups?.first, stream.pos(), digits.lastIndex]).toEqual(["1", 4, 0]);
    expect(() => stream.match("a" as never)).toThrow(TypeError);
  });

  test("find gives an absolute offset, which works with next", () => {
    const stream = new TokenStream("/*😀*/ */");
    stream.next(2);
    expect([stream.find("*/"), stream.find("*/", 5), stream.find("x")]).toEqual([4, 7, -1]);
    expect(stream.next(stream.find("*/") - stream.pos())).toBe("😀");
  });

  test("skipWhitespace, isLinebreak, skipTo and substr", () => {
    const stream = new TokenStream(" \n\u00A0ab\rc");
    stream.skipWhitespace();
    expect([stream.pos(), stream.isLinebreak(), stream.skipTo("\r\n"), stream.isLinebreak()]).toEqual([
      3,
      false,
      "\r",
      true,
    ]);
    expect([stream.substr(3, 2), stream.substr(6, 9), stream.skipTo("x"), stream.eof()]).toEqual([
      "ab",
      "c",
      "",
      true,
    ]);
  });

  test("checkpoints nest, and hold the position, the modes and data", () => {
    const stream = new TokenStream("abc");
    const owner = {};
    const state = () => [stream.pos(), stream.mode, stream.getData(owner)];
    stream.pushState();
    stream.next();
    stream.setData(owner, 1);
    stream.pushState();
    stream.enterMode("inner");
    stream.popState(false);
    expect(state()).toEqual([1, "inner", 1]);
    stream.popState();
    expect(state()).toEqual([0, "main", undefined]);
    expect(() => stream.popState()).toThrow("no pushState()");
  });

  test("a token runs from the last one, or from what was discarded", () => {
    const stream = new TokenStream("ab\n c");
    stream.next(2);
    expect(stream.token("t")).toStrictEqual({
      type: "t",
      value: "ab",
      text: "ab",
      offset: 0,
      line: 1,
      column: 1,
    });
    stream.skipWhitespace();
    stream.discard();
    stream.next();
    expect(stream.token("t", undefined)).toStrictEqual({
      type: "t",
      value: undefined,
      text: "c",
      offset: 4,
      line: 2,
      column: 2,
    });
  });

  test("fail raises an error here", () => {
    const stream = new TokenStream("a\nbc");
    stream.seek(3);
    expect(thrown(TokenizeError, () => stream.fail("no"))).toMatchObject({
      code: "invalid",
      reason: "no",
      offset: 3,
      line: 2,
      column: 2,
    });
  });

  test("the snake_case names", () => {
    const stream = new TokenStream("  ab\n");
    stream.push_state();
    stream.skip_whitespace();
    expect([
      stream.starts_with("ab"),
      stream.regex_match(/\w+/)?.[0],
      stream.pos(),
      stream.is_linebreak(),
    ]).toEqual([true, "ab", 2, false]);
    stream.pop_state();
    expect(stream.pos()).toBe(0);
  });
});

describe("in a run", () => {
  test("what is discarded, or consumed after the last token, is trivia", () => {
    const toks = withParser((stream) => {
      stream.eat("<");
      stream.discard();
      stream.next();
      const token = stream.token("t");
      stream.skipWhitespace();
      return token;
    });
    expect(brief(toks.tokenize("<a  b"))).toEqual(["t:a", "t:b"]);
    expect(brief(toks.tokenize("<a  b", { trivia: true }))).toEqual([
      "trivia:<",
      "t:a",
      "whitespace:  ",
      "t:b",
    ]);
  });

  test("previous is the last token that was not skipped", () => {
    const toks = withParser((stream) => (stream.eat("?") ? stream.token("t", stream.previous?.value) : null))
      .addKeyword(";", "semicolon", { skip: true })
      .addNumber("number", { value: Number });
    expect(values(toks, "? 1 ; ?")).toEqual([undefined, 1, 1]);
  });

  test("a parser can enter and leave modes", () => {
    const toks = withParser((stream) => {
      const char = stream.next();
      if (char === "(") stream.enterMode("main");
      else if (char === ")") stream.leaveMode();
      else stream.enterMode("mian");
      return stream.token("t");
    });
    expect(toks.tokenize("(())")).toHaveLength(4);
    expect([failure(toks, "()("), failure(toks, "())")]).toEqual(["unclosed 1:3", "unopened 1:3"]);
    expect(thrown(GrammarError, () => toks.tokenize("x")).message).toContain('Did you mean "main"?');
  });

  test("data belongs to one run", () => {
    const owner = {};
    const toks = withParser((stream) => {
      stream.setData(owner, (stream.getData<number>(owner) ?? 0) + 1);
      stream.next();
      return stream.token("t", stream.getData(owner));
    });
    const [a, b] = [toks.cursor("xx"), toks.cursor("xx")];
    expect([a.next(), b.next(), a.next(), b.next()].map((token) => token?.value)).toEqual([1, 1, 2, 2]);
  });

  test("str is an error in a chunked run", () => {
    const toks = withParser((stream) => (stream.next() ? stream.token("t", stream.str()) : null));
    expect(values(toks, "ab")).toEqual(["ab", "ab"]);
    expect(() => byFeed(toks, ["ab"])).toThrow("str() needs the whole source");
  });

  test("a parser that catches every error still waits for the next chunk", () => {
    const toks = withParser((stream) => {
      try {
        return stream.match(/\w+/) && stream.token("t");
      } catch {
        return null;
      }
    });
    expect(brief(byFeed(toks, ["a", "b"]).tokens)).toEqual(["t:ab"]);
  });

  test("the places of groups count from the start of the input", () => {
    const toks = withParser((stream) => {
      const match = stream.match(/a(?<last>b)/d);
      return match && stream.token("t", [match.index, match.indices?.[1], match.indices?.groups?.last]);
    });
    const source = `${" ".repeat(5000)}ab`;
    expect(values(toks, "\uFEFFab")).toEqual([[1, [2, 3], [2, 3]]]);
    expect(byFeed(toks, [source.slice(0, -2), "ab"]).tokens).toEqual(toks.tokenize(source));
  });
});

describe("a token that is made empty and then filled", () => {
  class Word extends Parser {
    override parse(stream: TokenStream) {
      if (!/[a-z_]/i.test(stream.peek())) return null;
      const token = stream.token(this.token_type(), "");
      do {
        token.value += stream.peek();
        stream.next();
      } while (!stream.eof() && /\w/.test(stream.peek()));
      return token;
    }
  }

  test("spans the text that its value has become", () => {
    const tokens = [
      { type: "word", value: "Hello", text: "Hello", offset: 0, line: 1, column: 1 },
      { type: "whitespace", value: "\n", text: "\n", offset: 5, line: 1, column: 6 },
      { type: "word", value: "World", text: "World", offset: 6, line: 2, column: 1 },
      { type: "default", value: "!", text: "!", offset: 11, line: 2, column: 6 },
    ];
    const toks = new Toks().addParser(new Word("word"));
    expectEverywhere(toks, "Hello\nWorld!", { trivia: true }, [1], { tokens, errors: [] });
  });

  test.each([
    ["its value is something else", "", "AB", 1],
    ["it was made with a value", "ab", "ab", 1],
    ["it is not the only one", "", "ab", 2],
  ])("would lose its text, and so is refused, if %s", (_, first, last, count) => {
    const parse = (stream: TokenStream) => {
      const tokens = Array.from({ length: count }, () => stream.token("t", first));
      for (const token of tokens) token.value = last;
      return stream.eat("ab") ? tokens : null;
    };
    expect(() => new Toks().addParser({ type: "t", parse }).tokenize("ab")).toThrow(
      'Parser (type "t") consumed "ab" at 1:1 after the last token that it returned.',
    );
  });
});
