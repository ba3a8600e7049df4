// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the sources have interpolations
import fc from "fast-check";
import { defineLanguage, type LanguageSpec, type ParserLike, type Snapshot, type Token, Toks } from "toks";
import { describe, expect, test, vi } from "vitest";
import { TUNING } from "../../../core/src/run/tuning.js";
import { TokenStream } from "../../../core/src/stream/token-stream.js";
import { expectEverywhere } from "../../../core/test/properties/agreement.js";
import { chunkSizes, runOptions } from "../../../core/test/properties/grammars.js";
import { cases, UNHURRIED } from "../../../core/test/properties/settings.js";
import { byCursor, byTokenize } from "../../../core/test/runs.js";

const of = fc.constantFrom;
const some = <const Item>(...items: Item[]) => fc.subarray(items);

const inner: LanguageSpec = {
  symbols: ["{", "}"],
  strings: [{ begin: "'", interpolate: ["{", "}"] }],
  numbers: true,
};

const languages = fc.record({
  strict: fc.boolean(),
  delimited: of(false, false, true),
  indentation: of(false, false, true),
  ignoreCase: fc.boolean(),
  unknown: of("error", "token"),
  match: of("first", "first", "longest"),
  eof: of(undefined, "eof"),
  keywords: some("a", "a b", "b!"),
  symbols: some(".", "-", "(", ")", "{", "}", "?{", "->"),
  numbers: of(
    true,
    { sign: true, separator: "_", suffix: /u\d?/i, decode: true },
    { type: "n", separator: "'" },
  ),
  comments: some(
    "#",
    { begin: ["/*", "/**"], end: "*/", nested: true },
    { begin: "rem", end: "mer" },
    { begin: "%", end: /!+/ },
  ),
  strings: some(
    { begin: ["'", "'''"], prefix: /[bu]?/i, doubled: true },
    { begin: '"', prefix: /b/, decode: false },
    { begin: '"', doubled: true, interpolate: ["\\(", ")"], escapes: { n: "\n", u: "U" } },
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
  ),
  embed: some({ begin: "u{", end: "}", language: inner, brackets: [["{", "}"]] }),
}) as fc.Arbitrary<LanguageSpec>;

const FRAGMENTS = [
  ..."aabBun  \n\n019._-(){}''\"\"``\\\\#%!/*$😀",
  "\r\n",
  "\n ",
  "${",
  "\\(",
  "u{",
  "/*",
  "*/",
  "rem",
  "mer",
  "0b",
  "0x",
  "\\u{1}",
  "\u200C",
];
const sources = fc.array(
  fc.array(of(...FRAGMENTS), { maxLength: 16, size: "max" }).map((parts) => parts.join("")),
  { minLength: 5, maxLength: 5 },
);

/** The same language, in which every parser's `parse` is called wherever it is its turn. */
function called(spec: LanguageSpec): Toks {
  const { addParser } = Object.getPrototypeOf(Toks.prototype);
  const spy = vi.spyOn(Object.getPrototypeOf(Toks.prototype), "addParser").mockImplementation(function (
    this: Toks,
    parser: ParserLike,
    options,
  ) {
    return addParser.call(this, Object.defineProperty(parser, "pattern", { value: undefined }), options);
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
      expect(plain.explain().some(({ compiled }) => compiled)).toBe(false);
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
  // Only a pair or a mode can span lines, and which of several is the longest is not known before their closers.
  const eligible = languages.map((spec) => ({ ...spec, keywords: ["a"], match: "first" as const }));
  const property = fc.property(eligible, sources, (spec, list) => {
    const lang = defineLanguage(spec);
    for (const source of list) {
      const whole = byTokenize(lang, source, { trivia: true, recover: true });
      // A pair that turns out to be bad has given tokens for its earlier lines.
      if (whole.tokens.some(({ type, text }) => type === "error" && /\n/.test(text))) continue;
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
    const calls = (count: number) => {
      let seen = 0;
      const options = { [TUNING]: { kernel: "js", watch: () => seen++ } };
      const source = "else  if (-1_0u8 - 0b1) a / Rb'\\n''' /**/ /** a */ rem a mer % a !! (/b/) ".repeat(
        count,
      );
      for (const _ of ["fills the tables", "counts"]) {
        seen = 0;
        lang.scan(source, options as object);
      }
      return seen;
    };
    expect(calls(100)).toBeLessThan(10);
  });
});
