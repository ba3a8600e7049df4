// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the sources have interpolations
import fc from "fast-check";
import {
  defineLanguage,
  type LanguageSpec,
  Parser,
  type ParserLike,
  type Snapshot,
  type Token,
  Toks,
} from "toks";
import { describe, expect, test, vi } from "vitest";
import { TokenStream } from "../../core/src/host/token-stream.js";
import { Definition } from "../../core/src/program/definition.js";
import { watched } from "../../core/test/kernel/watch.js";
import { expectEverywhere } from "../../core/test/properties/agreement.js";
import { chunkSizes, runOptions } from "../../core/test/properties/grammars.js";
import { cases, UNHURRIED } from "../../core/test/properties/settings.js";
import { byCursor, byTokenize } from "../../core/test/runs.js";
import { HARD_STRINGS } from "./hard-strings.js";

const of = fc.constantFrom;
const some = <const Item>(...items: Item[]) => fc.subarray(items);

const inner: LanguageSpec = {
  symbols: ["{", "}"],
  strings: [{ begin: "'", interpolate: ["{", "}"] }],
  numbers: true,
};

const definitions = fc.record({
  strict: fc.boolean(),
  delimited: of(false, false, true),
  indentation: of(false, false, false, false, true, {
    brackets: [
      ["(", ")"],
      ["?{", "}"],
    ],
  }),
  ignoreCase: fc.boolean(),
  unknown: of("error", "token"),
  match: of("first", "first", "longest"),
  eof: of(undefined, "eof"),
  keywords: some("a", "a b", "b!"),
  symbols: some(".", "-", "(", ")", "{", "}", "?{", "->"),
  numbers: of(
    true,
    { hexFloat: true, leadingZero: "octal", separator: "_", separatorPlaces: ["radix"], decode: true },
    { hexFloat: "optional-exponent", leadingZero: "error", separator: "_", separatorPlaces: ["anywhere"] },
    { sign: true, separator: "_", suffix: /u\d?/i, decode: true },
    { type: "n", separator: "'" },
    { kinds: ["integer", "float"], leadingDot: false, trailingDot: false },
  ),
  comments: some(
    "#",
    { begin: ["/*", "/**"], end: "*/", nested: true },
    { begin: "rem", end: "mer" },
    { begin: "%", end: /!+/ },
  ),
  strings: some(
    ...HARD_STRINGS,
    { begin: ["'", "'''"], prefix: /[bu]?/i, doubled: true },
    { begin: '"', prefix: /b/, decode: false },
    { begin: '"', doubled: true, interpolate: ["\\(", ")"], escapes: { n: "\n", u: "U" } },
    { begin: "!", end: /%|!!/, escape: "\\", badEscape: "keep" },
    { begin: "`", multiline: true, interpolate: ["${", "}"] },
  ),
  rules: some(
    {
      type: "regex",
      regex: /\/(\w+)\//,
      notAfter: ["identifier"],
      valueFromMatch: (match: string[]) => match[1],
    },
    { type: "typo", keyword: "!!", error: "no" },
    { type: "mark", keyword: "$", after: ["identifier", ")"] },
    { type: "run", regex: /\*+/, validate: (inner: string) => (inner.length > 1 ? "long" : undefined) },
    { type: "open", keyword: "<", enter: "inside" },
  ),
  modes: fc.record({
    inside: fc.record({
      include: of(["main"], ["main"], []),
      brackets: some(["{", "}"], ["(", ")"]),
      rules: some({ type: "close", keyword: "}", leave: true }, { type: "out", keyword: ">", leave: 2 }),
    }),
  }),
  embed: some(
    { begin: "u{", end: "}", language: inner, brackets: [["{", "}"]] },
    { begin: /n\(+/, end: /\)+/, language: new Toks().addNumber("n").addBeginEndPair("'", "'", "s") },
    { begin: /b!+/, end: "!-", language: { ...inner, comments: ["#"] } },
    { begin: "B", end: /$/m, language: inner },
    { begin: "_.", end: ".", cut: true, language: { ...inner, indentation: true } },
  ),
}) as fc.Arbitrary<LanguageSpec>;

const base = { symbols: ["-", "?"], strings: ["'"], comments: ["//"] };

const languages = fc
  .tuple(definitions, of(undefined, undefined, base, [base, { extends: base, symbols: ["*"] }]))
  .map(([spec, base]): LanguageSpec => ({ ...spec, extends: base }));

const FRAGMENTS = [
  ..."aabBun  \n\n019._-(){}''\"\"``\\\\#%!/*$<<>😀",
  "\r\n",
  "\n ",
  "${",
  "\\(",
  "u{",
  "n(",
  " b!",
  "!-",
  " _.",
  "?{",
  "<<a",
  "\na\n",
  "%!(",
  "$'",
  "a  b",
  "/*",
  "*/",
  "rem",
  "mer",
  "0b",
  "0x",
  "0x1.a",
  "p1",
  "\\n",
  "\\1",
  "\\u{1}",
  "\u200C",
];
const sources = fc.array(
  fc.array(of(...FRAGMENTS), { maxLength: 16, size: "max" }).map((parts) => parts.join("")),
  { minLength: 5, maxLength: 5 },
);

/** The same language, in which every parser's `parse` is called wherever it is its turn. */
function called(spec: LanguageSpec): Toks {
  const { addRule } = Definition.prototype;
  const spy = vi.spyOn(Definition.prototype, "addRule").mockImplementation(function (
    this: Definition,
    mode: string,
    parser: ParserLike,
    ...rest
  ) {
    // An override voids the hints.
    const { parse: inherited = Parser.prototype.parse } = Object.getPrototypeOf(parser);
    const parse = (stream: TokenStream) => inherited.call(parser, stream);
    return addRule.call(this, mode, Object.assign(parser, { parse }), ...rest);
  });
  try {
    return defineLanguage(spec);
  } finally {
    spy.mockRestore();
  }
}

test("every way to run a language gives what its parsers do when each is called", UNHURRIED, () => {
  const property = fc.property(
    languages,
    sources,
    runOptions,
    chunkSizes(4),
    (spec, list, options, sizes) => {
      const [lang, plain] = [defineLanguage(spec), called(spec)];
      // An embedded tokenizer has its rules already.
      const own = plain.explain().filter(({ mode }) => !mode.startsWith("embed"));
      expect(own.some(({ compiled }) => compiled)).toBe(false);
      for (const source of list)
        expectEverywhere(lang, source, options, sizes, byCursor(plain, source, options));
    },
  );
  fc.assert(property, cases(40));
});

test("a line at a time, each character is in a token of the same type", UNHURRIED, () => {
  const painted = (tokens: Token[]) =>
    tokens.flatMap(({ type, text }) =>
      Array.from(text, (char) => (/\s/.test(char) ? char : `${char} ${type}`)),
    );
  const layout = (tokens: Token[]) =>
    tokens.map(({ type }) => type).filter((type) => /^(?:newline|..dent|eof)$/.test(type));
  // Which of several pairs is the longest is not known before their closers.
  const eligible = languages.map((spec) => ({ ...spec, match: "first" as const }));
  const property = fc.property(eligible, sources, (spec, list) => {
    const lang = defineLanguage(spec);
    for (const source of list) {
      const whole = byTokenize(lang, source, { trivia: true, recover: true });
      // A pair that turns out to be bad has given tokens for its earlier lines, and a keyword cannot stay open.
      if (whole.tokens.some(({ type, text }) => ["error", "a b"].includes(type) && /\n/.test(text))) continue;
      let snapshot: Snapshot | undefined;
      const tokens = source.split(/(?<=\n)/).flatMap((line, index, lines) => {
        const cursor = lang.cursor(line, {
          snapshot,
          trivia: true,
          partial: index < lines.length - 1,
          onError() {},
        });
        const part = [...cursor];
        snapshot = cursor.snapshot();
        return part;
      });
      expect([painted(tokens), layout(tokens)]).toEqual([painted(whole.tokens), layout(whole.tokens)]);
    }
  });
  fc.assert(property, cases(60));
});

describe("work", () => {
  const lang = defineLanguage({
    strict: true,
    keywords: ["else if"],
    symbols: ["-", "/", "(", ")", "{", "}"],
    comments: [
      { begin: ["/*", "/**"], end: "*/" },
      { begin: "rem", end: "mer" },
      { begin: "%", end: /!+/ },
    ],
    numbers: { sign: true, separator: "_", suffix: /u\d+/, decode: true },
    strings: [
      { begin: ["'", '"'], prefix: /[rb]{0,2}/i, doubled: true },
      { begin: "`", interpolate: ["${", "}"] },
    ],
    rules: [
      { type: "regex", regex: /\/(\w+)\//, notAfter: ["identifier"], valueFromMatch: (match) => match[1] },
    ],
    embed: [{ begin: "<?", end: "?>", language: { delimited: true, symbols: ["("], numbers: true } }],
  });
  const ordinary =
    "else  if (-1_0u8 - 0b1) a / Rb'\\n''' /**/ /** a */ rem a mer % a !! (/b/) `a\\t${ {b} }` <? a(1 ?> ";

  test("ordinary tokens are made without calling a parser", () => {
    const begin = vi.spyOn(TokenStream.prototype, "begin");
    expect([lang.scan(ordinary).length, begin.mock.calls.length]).toEqual([25, 0]);
    begin.mockRestore();
  });

  test("and without leaving the kernel", () => {
    const [options, stops] = watched({ kernel: "js" });
    lang.scan(ordinary.repeat(100), options);
    expect(stops.halted + stops.refused).toBeLessThan(2);
  });
});
