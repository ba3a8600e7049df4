import {
  BeginEndPairParser,
  IdentifierParser,
  KeywordParser,
  NumberParser,
  Parser,
  type ParserLike,
  type Pattern,
  RegexParser,
  type TokenStream,
  Toks,
} from "toks";
import { describe, expect, test } from "vitest";
import { brief, failure, texts, values } from "../runs.js";

const WHERE_CALLED =
  'its pattern only says where its parse is called; it leaves the fast path wherever "parse" is called (let a "pattern" and "modes" do its work, or have it called at fewer places)';
const only = (parser: ParserLike) => new Toks({ fallback: "word-parts" }).addParser(parser);

describe("hints", () => {
  test("the type of a pattern's keyword must be a string", () => {
    const pattern = { regex: /\w+/, keywords: new Map([["if", 3]]) } as never;
    expect(() => only({ type: "name", pattern }).tokenize("if")).toThrow("must be a string, not 3");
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

  test("a parser with a pattern needs no parse", () => {
    const pattern = [
      { text: "<a>", dropStart: 1, dropEnd: 1 },
      { regex: /\d+/, type: "number" },
    ];
    const toks = only({ type: "t", pattern });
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
    }
    const toks = only(new Late("t"));
    expect([brief(toks.tokenize("aab")), toks.explain()[0].compiled]).toEqual([["t:aa", "default:b"], true]);
  });
});

describe("an override is really called", () => {
  class Letter extends Parser {
    override readonly firstChars: string = "a";
    override readonly pattern: Pattern = /a/;
    override parse(stream: TokenStream) {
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

  test("but a getter declared beside it counts", () => {
    class Other extends KeywordParser {
      override get firstChars() {
        return "b";
      }
      override parse(stream: TokenStream) {
        stream.next();
        return stream.token(this.type);
      }
    }
    expect(brief(only(new Other("a", "t")).tokenize("abc"))).toEqual(["default:a", "t:b", "default:c"]);
  });

  test("as does a field, where no parse is overridden", () => {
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
    expect([texts(toks, "a-b1"), toks.explain()[0].reason]).toEqual([["a-b", "1"], WHERE_CALLED]);
  });

  test("and a subclass that overrides neither keeps the hints", () => {
    class Renamed extends Letter {}
    const toks = only(new Renamed("t"));
    expect([texts(toks, "aa"), toks.explain()[0].reason]).toEqual([["a", "a"], WHERE_CALLED]);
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
    [/(?<=ab+)c/, "a lookbehind"],
    [/(?<=a{16}b)c/, "a lookbehind that is not a fixed sequence of up to 16 characters"],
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

describe("a parse that is written beside a pattern", () => {
  class Tag extends Parser {
    override get pattern(): Pattern {
      return { regex: /#\w+/, dropStart: 1 };
    }
    override parse(stream: TokenStream) {
      const token = super.parse(stream);
      if (token?.value === "bad") stream.fail("bad tag");
      return token && { ...token, value: { name: token.value } };
    }
  }

  test("runs", () => {
    const toks = only(new Tag("tag"));
    expect([values(toks, "a#b"), failure(toks, "#bad")]).toEqual([["a", { name: "b" }], "invalid 1:5"]);
  });

  test("only where the pattern matches, or at its openers if it marks them", () => {
    const places = (pattern: Pattern) => {
      const seen: number[] = [];
      const toks = new Toks().addParser({
        type: "t",
        pattern,
        parse: (stream) => void seen.push(stream.pos()) ?? null,
      });
      toks.addRegex(/./, "other").tokenize("a ab b");
      return seen;
    };
    expect(places([/ab/, /b$/])).toEqual([2, 5]);
    expect(places([/ab/, { regex: /b$/, opener: true }])).toEqual([5]);
    expect(places({ regex: /ab/, opener: false })).toEqual([]);
  });
});

describe("a parser with no parse of its own", () => {
  const pattern: Pattern = [
    { regex: /a+/, notFollowedBy: /B/i, decode: (inner) => inner.length },
    { text: "<X>", ignoreCase: true, dropStart: 1, dropEnd: 1, type: "x" },
    { regex: /[c-f]+/i, keywords: new Map([["cd", "keyword"]]), ignoreCase: true },
    { text: "!", error: "no bangs" },
  ];

  test("reads by its pattern, whether that is compiled or one case is left to the native engine", () => {
    for (const cases of [pattern, [...pattern, /(z)\1/]]) {
      const toks = only({ type: "t", pattern: cases });
      const tokens = toks.tokenize("aaab <x> CD cde !", { onError() {} });
      expect(tokens.map(({ type, value }) => `${type} ${value}`)).toEqual([
        "t 2",
        "default ab",
        "x x",
        "keyword CD",
        "t cde",
        "error !",
      ]);
      expect(toks.explain()[0].compiled).toBe(cases === pattern);
    }
  });

  test.each([
    [new (class Bare extends Parser {})("t"), "neither a parse method nor a pattern"],
    [{ type: "t", pattern: { text: "a", opener: true } }, "there is no parse to call"],
    [
      { type: "t", pattern: { text: "a", wholeWord: true, notFollowedBy: /b/ } },
      'give only one of "notFollowedBy"',
    ],
  ])("is refused if it cannot: %j", (parser, message) => {
    expect(() => only(parser).tokenize("a")).toThrow(message);
  });
});

test("firstChars may be a regex for one character", () => {
  const parse = (stream: TokenStream) => (stream.next() ? stream.token("t") : null);
  expect(brief(only({ type: "t", firstChars: /\p{Lu}|\d/u, parse }).tokenize("a𝒜é1"))).toEqual([
    "default:a",
    "t:𝒜",
    "default:é",
    "t:1",
  ]);
  expect(() => only({ type: "t", firstChars: /ab/, parse }).tokenize("a")).toThrow(
    "must match one character",
  );
});

test("a plain object takes every rule option as a field", () => {
  const parse = (stream: TokenStream) => (stream.eat("-") ? stream.token("sign") : null);
  const toks = (options: object) => new Toks().addNumber("n").addParser({ type: "sign", parse, ...options });
  expect(brief(toks({ notAfter: ["n"] }).tokenize("- 1 -"))).toEqual(["sign:-", "n:1", "default:-"]);
  expect(brief(toks({ after: ["n"] }).tokenize("- 1 -"))).toEqual(["default:-", "n:1", "sign:-"]);
  for (const options of [{ error: "no" }, { validate: () => "no" }])
    expect(failure(toks(options), "-")).toBe("invalid 1:1");
});

describe("the marks of openers hold for the parse that they were written for", () => {
  const BASES = [
    [NumberParser, ["t"], "12"],
    [IdentifierParser, ["t", { regex: /[a-z]{2}/ }], "ab"],
    [RegexParser, [/\d+/, "t"], "12"],
    [RegexParser, [/\d+\B/, "t", { valueFromMatch: ([text]) => text }], "1"],
    [BeginEndPairParser, ["<", ">", "t"], "<>"],
  ] as const;

  test.each(BASES)("a parse beside an inherited pattern runs: %o", (Base: never, args, text) => {
    class Length extends (Base as typeof Parser) {
      override get pattern() {
        return super.pattern;
      }
      override parse(stream: TokenStream) {
        const token = super.parse(stream);
        return token && stream.eat("px") ? stream.token("length") : token;
      }
    }
    expect(brief(only(Reflect.construct(Length, args)).tokenize(`${text}px`))).toEqual([`length:${text}px`]);
  });

  test.each(BASES)("a subclass with only a pattern is data: %o", (Base: never, args) => {
    class Dashed extends (Base as typeof Parser) {
      override get pattern() {
        return /[a-z-]+/;
      }
    }
    const toks = only(Reflect.construct(Dashed, args));
    expect([brief(toks.tokenize("a-b")), toks.explain()[0].compiled]).toEqual([["t:a-b"], true]);
  });
});

test("a rule option that is a method of a plain parser gets that as `this`", () => {
  const parser = {
    type: "t",
    pattern: /\w+/,
    most: 1,
    validate(text: string) {
      return text.length > this.most ? "long" : undefined;
    },
  };
  expect(() => only(parser).tokenize("a bc")).toThrow("1:3: long");
});
