import { GrammarError, NumberParser, type Token, type TokenStream, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { expectFresh, open } from "../../../editor/test/document/agreement.js";
import { expectEverywhere } from "../properties/agreement.js";
import { byCursor, thrown } from "../runs.js";

/** A tokenizer whose numbers are read by the built-in parser, and then by `readOn`. */
function extended(readOn: (stream: TokenStream, number: Token) => Token | Token[]) {
  class Extended extends NumberParser {
    override parse(stream: TokenStream) {
      const number = super.parse(stream);
      return number && readOn(stream, number);
    }
  }
  return new Toks().addParser(new Extended("number"));
}

function read(toks, source: string): string[] {
  const outcome = byCursor(toks, source, { trivia: true });
  expectEverywhere(toks, source, { trivia: true }, [1], outcome);
  expectFresh(open(toks, source, { stretch: 4 }), source);
  return outcome.tokens.map(({ type, text, value, column }) => `${column} ${type} ${text} ${value}`);
}

describe("a token that is not returned gives its text to the next one that is", () => {
  test("whose value is then all that text, unless it was given one", () => {
    expect(
      read(
        extended((stream) => stream.match(/px/) && stream.token("length")),
        "12px",
      ),
    ).toEqual(["1 length 12px 12px"]);
    expect(
      read(
        extended((stream) => stream.token("length", stream.next(2))),
        "12px",
      ),
    ).toEqual(["1 length 12px px"]);
  });

  test("even if that has no text of its own, or is a copy", () => {
    expect(
      read(
        extended((stream) => ({ ...stream.token("bare") })),
        "12",
      ),
    ).toEqual(["1 bare 12 12"]);
  });

  test("but not the text that was discarded before it", () => {
    const toks = extended((stream, number) => {
      stream.eat(":");
      stream.discard();
      for (const part of "ab") stream.eat(part) && stream.token("lost");
      stream.eat("c");
      return [number, stream.token("name")];
    });
    expect(read(toks, "1:abc")).toEqual(["1 number 1 1", "2 trivia : :", "3 name abc abc"]);
  });
});

describe("text after the last token", () => {
  test.each([
    ["that is consumed", (stream: TokenStream) => stream.match(/px/)],
    [
      "that is a token which is not returned",
      (stream: TokenStream) => [stream.match(/px/), stream.token("unit"), stream.discard()],
    ],
    [
      "that follows what was discarded",
      (stream: TokenStream) => [stream.eat("p"), stream.discard(), stream.eat("x")],
    ],
    [
      "whose discarding was undone",
      (stream: TokenStream) => [
        stream.pushState(),
        stream.next(2),
        stream.discard(),
        stream.popState(),
        stream.next(2),
      ],
    ],
  ])("%s is a mistake in the parser, even under onError", (_, readOn) => {
    const toks = extended((stream, number) => {
      readOn(stream);
      return number;
    });
    expect(thrown(GrammarError, () => toks.tokenize("12px", { onError() {} })).message).toMatch(
      /^Extended \(type "number"\) consumed "p?x" at 1:[34] after the last token .*discard\(\)/,
    );
  });

  test("may be whitespace, or discarded", () => {
    const toks = extended((stream, number) => {
      stream.eat(";");
      stream.discard();
      stream.skipWhitespace();
      return number;
    });
    expect(read(toks, "1; 2 ")).toEqual([
      "1 number 1 1",
      "2 trivia ;  ; ",
      "4 number 2 2",
      "5 whitespace    ",
    ]);
  });
});
