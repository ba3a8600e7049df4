import fc from "fast-check";
import {
  BeginEndPairParser,
  GrammarError,
  IdentifierParser,
  IndentationParser,
  KeywordParser,
  NumberParser,
  RegexParser,
  type TokenStream,
  Toks,
} from "toks";
import { generateLexer } from "toks/generate";
import { describe, expect, test } from "vitest";
import { expectSame } from "../../core/test/properties/agreement.js";
import { cases, UNHURRIED } from "../../core/test/properties/settings.js";
import { brief, failure, values } from "../../core/test/runs.js";
import { outcome } from "../../generate/test/lexers.js";

const of = fc.constantFrom;
const flag = fc.boolean();
const some = (options: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(
    Object.fromEntries(
      Object.entries(options).map(([name, value]) => [name, fc.option(value, { freq: 2, nil: undefined })]),
    ),
    { requiredKeys: [] },
  );

const ruleOptions = fc
  .subarray(
    Object.entries({
      skip: true,
      value: (inner: string) => `<${inner}>`,
      category: "string",
      first: true,
      when: ({ previous }: TokenStream) => previous?.text !== "x",
      after: ["x", "t"],
      notAfter: ["x"],
      error: "never good",
      validate: (inner: string) => (inner.length % 2 ? `odd: ${inner}` : undefined),
      enter: "main",
      leave: 2,
      check: false,
    }),
    { maxLength: 3 },
  )
  .map(Object.fromEntries);

/** Each class, the arguments before its options, its own options, and the pieces of texts for it. */
const CLASSES = [
  [
    KeywordParser,
    fc.tuple(of("a", "ab", "é", "+", "a b"), of("t")),
    some({ ignoreCase: flag, wholeWord: flag }),
    ["a", "A", "b", "+", "e\u0301", "é"],
  ],
  [
    RegexParser,
    fc.tuple(of("(a)+b?", "(a)\\1", "\\b(a|b)"), of("t")),
    some({ flags: of("i", "u"), valueFromMatch: of((match: RegExpExecArray) => [match[1]]) }),
    ["a", "A", "b"],
  ],
  [
    IdentifierParser,
    fc.tuple(of("t")),
    some({
      keywords: of(["a"], { K: ["ab", "é"] }),
      ignoreCase: flag,
      unicode: flag,
      maxLength: of(2, 2000),
      truncate: flag,
      regex: of(/[a-z-]+/),
    }),
    ["a", "A", "b", "-", "é", "e\u0301"],
  ],
  [
    NumberParser,
    fc.tuple(of("t")),
    some({
      float: flag,
      hex: flag,
      binary: flag,
      leadingDot: flag,
      trailingDot: flag,
      sign: flag,
      separator: flag,
      suffix: of(/u/),
      strict: flag,
      decode: of(true, "bigint"),
    }),
    ["0", "1", "2", "0b", "0x", ".", "e", "_", "-", "u", "9007199254740993", "e999"],
  ],
  [
    BeginEndPairParser,
    fc.tuple(
      of("'", "a(", "do", /a?\(/),
      of("'", ")", "od", /\)+/, ([opener]: RegExpExecArray) => opener),
      of("t"),
    ),
    some({
      keepBegin: flag,
      keepEnd: flag,
      escape: of("\\"),
      nested: flag,
      multiline: flag,
      unclosed: of("decline", "accept"),
      prefix: of(/r?/),
      doubled: flag,
      decode: of(true),
      escapes: of({ a: "!" }),
      badEscape: of("keep", "drop"),
      ignoreCase: flag,
      wholeWord: flag,
    }),
    ["'", "'", "a(", "(", ")", "do", "DO", "od", "\\", "a", "n", "r", "\n"],
  ],
  [
    IndentationParser,
    fc.tuple(),
    some({ brackets: of("()", ""), continuation: of("+"), tabSize: of(2) }),
    ["\n", "\n", " ", "\t", "(", ")", "+", "a"],
  ],
] as const;

describe.each(CLASSES.map(([Base, ...rest]) => [Base.name, Base, ...rest]))(
  "%s",
  (_, Base: never, given, own, pieces) => {
    const Class: new (...args: unknown[]) => KeywordParser = Base;
    const Empty = Object.assign(class extends Class {}, { label: Reflect.get(Class, "label") });
    class Passing extends Empty {
      static label = Empty.label;
      override parse(stream: TokenStream) {
        return super.parse(stream);
      }
    }
    const texts = fc.array(
      fc.array(of(...pieces, " ", "x"), { maxLength: 12, size: "max" }).map((parts) => parts.join("")),
      { minLength: 8, maxLength: 8 },
    );
    const setting = fc.record({
      fallback: of("words", "word-parts", "text"),
      match: of("first", "first", "longest"),
    });

    /** What `look` makes of a tokenizer with a parser of that class, or the message of the mistake in its options. */
    function observed(Kind, args, options, toksOptions, look) {
      try {
        const toks = new Toks(toksOptions).addParser(new Kind(...args, options));
        return look(toks.addKeyword("x", "x", { wholeWord: false }).addRegex(/[()]/, "bracket"));
      } catch (error) {
        if (error instanceof GrammarError) return error.message;
        throw error;
      }
    }

    function expectAsBase(Kind, look) {
      let built = 0;
      const property = fc.property(
        given,
        own,
        ruleOptions,
        setting,
        texts,
        (args, options, more, toksOptions, sources) => {
          const [actual, expected] = [Kind, Class].map((each) =>
            observed(each, args, { ...options, ...more }, toksOptions, (toks) => look(toks, sources)),
          );
          built += Number(typeof expected !== "string");
          expectSame(actual, expected, "the subclass");
        },
      );
      fc.assert(property, cases(100));
      expect(built).toBeGreaterThan(cases(100).numRuns / 5);
    }

    const runs = (toks, sources: string[]) =>
      sources.map((source) => outcome(toks.tokenize.bind(toks), source, { recover: true, trivia: true }));

    test("an empty subclass equals it under any options", UNHURRIED, () => {
      const lexerOf = (toks) => {
        try {
          return generateLexer(toks).code;
        } catch (error) {
          return String(error);
        }
      };
      expectAsBase(Empty, (toks, sources) => [
        runs(toks, sources),
        toks.explain(),
        toks.check(),
        toks.categoryOf("t"),
        lexerOf(toks),
      ]);
    });

    test("one whose parse only calls super.parse gives the same tokens and errors", UNHURRIED, () => {
      expectAsBase(Passing, runs);
    });
  },
);

test("a subclass takes the options that were once its base's alone", () => {
  class Words extends RegexParser {}
  class Quoted extends BeginEndPairParser {}
  class Numbers extends NumberParser {}
  const only = (parser) => new Toks().addParser(parser);
  expect(failure(only(new Words(/a/, "t", { validate: () => "no" })), "a")).toBe("invalid 1:1");
  expect(
    values(only(new Quoted("'", "'", "t", { doubled: true, decode: true, prefix: /b/ })), "b'a''b'"),
  ).toEqual(["'a'b'"]);
  expect(failure(only(new Numbers("t", { strict: true })), "1a")).toBe("invalid 1:1");
});

test("super.parse gives a decoded value, which is not decoded again, and validate gets the text before that", () => {
  class Upper extends BeginEndPairParser {
    override parse(stream: TokenStream) {
      const token = super.parse(stream);
      return token && { ...token, value: [token.value.toUpperCase()] };
    }
  }
  const seen: string[] = [];
  const options = {
    escape: "\\",
    decode: true,
    keepBegin: false,
    keepEnd: false,
    validate: (inner: string) => void seen.push(inner),
  };
  expect(values(new Toks().addParser(new Upper('"', '"', "t", options)), String.raw`"a\n\\n"`)).toEqual([
    ["A\n\\N"],
  ]);
  expect(seen).toEqual([String.raw`a\n\\n`]);
});

test("a subclass may read on after super.parse", () => {
  class Length extends NumberParser {
    override parse(stream: TokenStream) {
      const number = super.parse(stream);
      return number && stream.match(/px/) ? stream.token("length", number.value) : number;
    }
  }
  const tokens = new Toks().addParser(new Length("number", { decode: true })).tokenize("12px 3");
  expect([brief(tokens), tokens.map(({ value }) => value)]).toEqual([
    ["length:12px", "number:3"],
    [12, 3],
  ]);
});
