import {
  IdentifierParser,
  KeywordParser,
  Parser,
  type ParserLike,
  type Pattern,
  type TokenStream,
  Toks,
} from "toks";
import { describe, expect, test } from "vitest";
import { brief, texts } from "../runs.js";

const only = (parser: ParserLike) => new Toks({ fallback: "word-parts" }).addParser(parser);

describe("hints", () => {
  test("a keyword of a pattern keeps a type that is no string", () => {
    const pattern = { regex: /\w+/, keywords: new Map([["if", 3]]) } as never;
    expect(only({ type: "name", pattern, parse: () => null }).tokenize("if")[0].type).toBe(3);
  });

  test("notFollowedBy is read as it stands when the tokenizer is built", () => {
    const notFollowedBy = /b/;
    const parser = { type: "a", pattern: { text: "a", notFollowedBy }, parse: () => null };
    const offsets = () =>
      only(parser)
        .tokenize("ab ac aC")
        .filter(({ type }) => type === "a")
        .map(({ offset }) => offset);
    expect(offsets()).toEqual([3, 6]);
    notFollowedBy.compile("c");
    expect(offsets()).toEqual([0, 6]);
    notFollowedBy.compile("c", "i");
    expect(offsets()).toEqual([0]);
  });

  test("a parser is called only at its firstChars", () => {
    const places: number[] = [];
    const parse = (stream: TokenStream) => {
      places.push(stream.pos());
      return null;
    };
    new Toks().addParser({ type: "t", firstChars: "#😀", parse }).addRegex(/./u, "other").tokenize("a#😁😀");
    expect(places).toEqual([1, 4]);
  });

  test("a parser with a pattern is not called", () => {
    const pattern = [
      { text: "<a>", dropStart: 1, dropEnd: 1 },
      { regex: /\d+/, type: "number" },
    ];
    const toks = only({ type: "t", pattern, parse: (stream) => stream.fail("called") });
    expect(toks.tokenize("<a>12").map(({ type, value }) => [type, value])).toEqual([
      ["t", "a"],
      ["number", "12"],
    ]);
  });

  test("they are read when compiling, so a getter may use the subclass's fields", () => {
    class Late extends Parser {
      private readonly regex = /a+/;
      override get pattern(): Pattern {
        return this.regex;
      }
      parse = (stream: TokenStream) => stream.match(this.regex) && stream.token(this.type);
    }
    const toks = only(new Late("t"));
    expect([brief(toks.tokenize("aab")), toks.explain()[0].compiled]).toEqual([["t:aa", "default:b"], true]);
  });
});

describe("an override is really called", () => {
  class Letter extends Parser {
    override readonly firstChars: string = "a";
    override readonly pattern: Pattern = /a/;
    parse(stream: TokenStream) {
      return stream.eat("a") ? stream.token(this.type) : null;
    }
  }

  test("of isValidChar", () => {
    class Dashed extends IdentifierParser {
      override isValidChar(char: string, isFirst: boolean): boolean {
        return char === "-" || super.isValidChar(char, isFirst);
      }
    }
    const toks = only(new Dashed("name", { keywords: ["-x"] }));
    expect(brief(toks.tokenize("-a-b -x"))).toEqual(["name:-a-b", "-x:-x"]);
    expect(toks.explain()[0].reason).toContain("overrides isValidChar");
  });

  test("of parse, by a subclass, a subclass of that, or an instance", () => {
    class Doubled extends KeywordParser {
      override parse(stream: TokenStream) {
        return stream.eat("bb") ? stream.token(this.type) : null;
      }
    }
    class Grandchild extends Doubled {}
    const patched = Object.assign(new KeywordParser("a", "t"), { parse: Doubled.prototype.parse });
    for (const parser of [new Doubled("a", "t"), new Grandchild("a", "t"), patched])
      expect(brief(only(parser).tokenize("abb"))).toEqual(["default:a", "t:bb"]);
  });

  test("when the inherited hints are fields, whose names the override happens to use", () => {
    class Digit extends Letter {
      override parse(stream: TokenStream) {
        const pattern = /\d/;
        return stream.match(pattern) && stream.token(this.type, "firstChars");
      }
    }
    expect(brief(only(new Digit("t")).tokenize("a1"))).toEqual(["default:a", "t:1"]);
  });

  test("but a hint declared beside it counts", () => {
    class Other extends Letter {
      override readonly firstChars = "b";
      override parse(stream: TokenStream) {
        stream.next();
        return stream.token(this.type);
      }
    }
    expect(brief(only(new Other("t")).tokenize("abc"))).toEqual(["default:a", "t:b", "default:c"]);
  });

  test("also where it is assigned over a built-in's", () => {
    class Dashed extends IdentifierParser {
      declare readonly pattern: Pattern;
      constructor() {
        super("name");
        this.pattern = /[a-z-]+/;
      }
      override isValidChar(char: string): boolean {
        return /[a-z-]/.test(char);
      }
    }
    const toks = only(new Dashed());
    expect([texts(toks, "a-b1"), toks.explain()[0].compiled]).toEqual([["a-b", "1"], true]);
  });

  test("and a subclass that overrides neither keeps the hints", () => {
    class Renamed extends Letter {}
    const toks = only(new Renamed("t"));
    expect([texts(toks, "aa"), toks.explain()[0].compiled]).toEqual([["a", "a"], true]);
  });
});

describe("explain", () => {
  test("ordinary rules are compiled, in every mode", () => {
    const toks = new Toks()
      .addKeyword("if", "if", { wholeWord: true, ignoreCase: true })
      .addIdentifier("name")
      .addMode("inner", (mode) =>
        mode
          .addNumber("number")
          .addBeginEndPair('"', '"', "string", { escape: "\\" })
          .addRegex(/^\p{L}{2,5}?\b(?!ab)/imu, "regex"),
      );
    expect(
      toks.explain().map(({ mode, type, compiled, buffers }) => [mode, type, compiled, buffers]),
    ).toEqual([
      ["main", "if", true, false],
      ["main", "name", true, false],
      ["inner", "number", true, false],
      ["inner", "string", true, false],
      ["inner", "regex", true, false],
    ]);
  });

  test.each([
    [/(a)\1/, "a backreference"],
    [/(?<=ab)c/, "a lookbehind"],
    [/a{20000}/, "more than 10000 states"],
  ])("%s falls back alone, and says why", (regex, why) => {
    const [native, other] = new Toks().addRegex(regex, "t").addKeyword("x", "x").explain();
    expect(native).toMatchObject({ compiled: false, buffers: true, reason: expect.stringContaining(why) });
    expect(other.compiled).toBe(true);
  });

  test("a declared reach ends the buffering", () => {
    expect(new Toks().addRegex(/(a)\1/, "t", { reach: { ahead: 2 } }).explain()[0].buffers).toBe(false);
  });
});
