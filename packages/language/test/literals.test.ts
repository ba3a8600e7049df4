import { defineLanguage, type LanguageSpec, TokenizeError } from "toks";
import { describe, expect, test } from "vitest";
import { brief, failure, texts, thrown, types, values } from "../../core/test/runs.js";

const recovered = (spec: LanguageSpec, source: string) =>
  brief(defineLanguage(spec).tokenize(source, { onError() {} }));

describe("strings", () => {
  test("one with an opener of one character ends with its line", () => {
    const lang = defineLanguage({
      strings: ['"', '"""', { begin: "`", multiline: true }, { begin: /'+/ }, { begin: "|", prefix: /r/ }],
    });
    expect(['a "b\n"', "a 'b\n'", "a r|b\n|"].map((source) => failure(lang, source))).toEqual(
      Array(3).fill("unclosed 1:3"),
    );
    expect(values(lang, '"""a\n""" `b\n` \'\'c\n\'\' "d\\\n"')).toEqual(["a\n", "b\n", "c\n", "d"]);
    expect(values(defineLanguage({ strict: false, strings: ['"'] }), '"a\n"')).toEqual(["a\n"]);
  });

  test("a bad escape is an error at the escape, in every mode", () => {
    const lang = defineLanguage({
      strings: ['"'],
      rules: [{ type: "in", keyword: "<", enter: "m" }],
      modes: { m: { strings: ["'"] } },
    });
    expect([failure(lang, '"\\u12"'), failure(lang, "<'a\\q'")]).toEqual(["invalid 1:2", "invalid 1:4"]);
    expect(values(defineLanguage({ strings: [{ begin: '"', badEscape: "keep" }] }), '"\\u12"')).toEqual([
      "\\u12",
    ]);
  });

  test("openers and prefixes", () => {
    const lang = defineLanguage({
      strings: [
        { begin: ['"', "'", '"""'], prefix: /b?/ },
        { begin: '"', prefix: "r", decode: false },
      ],
    });
    const source = String.raw`"\n" b'"' r"\d\"" b"""a"b""" b br"c"`;
    expect(values(lang, source)).toEqual(["\n", '"', '\\d\\"', 'a"b', "b", "br", "c"]);
    expect(lang.check()).toEqual([]);
  });

  test("a comment does not take a string's prefix", () => {
    expect(
      types(defineLanguage({ comments: ["#"], strings: [{ begin: '"', prefix: /#/ }] }), '#"a" b # c'),
    ).toEqual(["string", "identifier"]);
  });

  test("a table of escapes, and doubled closers", () => {
    const lang = defineLanguage({
      strings: [
        { begin: ["'", "|"], doubled: true, escapes: { e: "\x1b" } },
        { begin: /[~^]/, doubled: true },
      ],
    });
    expect(values(lang, String.raw`'it''s \e\"\\' |a||\|| ~a~~^^\~~`)).toEqual([
      "it's \x1b\"\\",
      "a||",
      "a~^^~",
    ]);
    expect(failure(lang, "'\\n'")).toBe("invalid 1:2");
  });

  test("an opener that is a regex and has no end suggests a prefix", () => {
    const lang = defineLanguage({ strings: [{ begin: /[rb]?"/ }] });
    expect(thrown(TokenizeError, () => lang.tokenize('r"a"')).reason).toContain(
      'If "r" is no part of the closer, give it as the option "prefix"',
    );
  });

  test("a closer as the JSON form of a regex", () => {
    expect(
      values(
        defineLanguage({ strings: [{ begin: "<<", end: { source: "^\\.$", flags: "m" } }] }),
        "<<a.\n.\nb",
      ),
    ).toEqual(["a.\n", "b"]);
  });
});

describe("comments", () => {
  const block = (begin: string | RegExp, nested = false) => ({ begin, end: "*/", nested });
  test.each<[string, LanguageSpec, string, string]>([
    ["a longer opener", { comments: [block("/*"), block("/**")] }, "a /**/ b /* c */ d", "a b d"],
    [
      "openers in a list",
      { comments: [{ begin: ["(*", "(**", "(***"], end: "*)" }] },
      "a (**) b (***) c (* *)",
      "a b c",
    ],
    [
      "a longer opener that is a regex",
      { comments: [block("/*"), block(/\/\*\*/)] },
      "a /**/ b /* c */ d",
      "a b d",
    ],
    ["both in one regex", { comments: [block(/\/\*\*?/)] }, "a /**/ b /* c */ d", "a b d"],
    ["nesting by a regex", { comments: [block(/\/\*\*?/, true)] }, "/** a /* b */ /**/ c */ d", "d"],
    [
      "nesting in a longer opener",
      { comments: [block("/*", true), block("/**", true)] },
      "/** /* b */ /**/ c */ d",
      "d",
    ],
    [
      "a word",
      { comments: [{ begin: "REM", end: "ENDREM" }], ignoreCase: true },
      "REMOVE a rem endrems endrem b",
      "REMOVE a b",
    ],
    ["a mark and a letter are no word", { comments: [{ begin: "\\Q", end: "\\E" }] }, "a\\Qb\\Ec", "a c"],
    [
      "line comments",
      { comments: [{ begin: ["#", "//"] }, { begin: ";", prefix: /!+/ }] },
      "a # b\nc // d\n!!; e\nf !;",
      "a c f",
    ],
  ])("%s", (_, spec, source, expected) => {
    expect(texts(defineLanguage(spec), source).join(" ")).toBe(expected);
  });

  test("the empty comment is the plain one", () => {
    const lang = defineLanguage({ comments: [block("/*"), { ...block("/**"), type: "doc" }] });
    expect(brief(lang.tokenize("/**//***/", { trivia: true }))).toEqual(["comment:/**/", "doc:/***/"]);
    expect(lang.check()).toEqual([]);
  });
});

describe("numbers", () => {
  test.each(["0b12", "0b2", "0o78", "0O9"])("%s has a digit beyond its radix", (source) => {
    expect(recovered({ numbers: true }, `${source} 1`)).toEqual([`error:${source}`, "integer:1"]);
    expect(thrown(TokenizeError, () => defineLanguage({ numbers: true }).tokenize(source)).reason).toMatch(
      /only the digits 0/,
    );
  });

  test.each(["12abc", "1_000", "1_000.5", "0x", "0xFG", "1.5e", "1e+5x", ".5é", "0b1a"])(
    "%s is one error",
    (source) => {
      expect(recovered({ numbers: true }, `a ${source} 1`)).toEqual([
        "identifier:a",
        `error:${source}`,
        "integer:1",
      ]);
      expect(failure(defineLanguage({ numbers: true }), `a ${source}`)).toBe("invalid 1:3");
    },
  );

  test.each(["1'000x", "0xF'Fx", "1u8x", "0b1'2"])("with a separator and a suffix, so is %s", (source) => {
    expect(recovered({ numbers: { separator: "'", suffix: /u\d+/ } }, source)).toEqual([`error:${source}`]);
  });

  test("with strict off, a word may follow", () => {
    expect(texts(defineLanguage({ strict: false, numbers: true }), "12abc 1_000 0b1a")).toEqual([
      "12",
      "abc",
      "1",
      "_000",
      "0b1",
      "a",
    ]);
  });

  test("decode gives the JavaScript number", () => {
    const lang = defineLanguage({
      numbers: { type: "number", separator: "_", sign: true, suffix: /[uf]\d*/i, decode: true },
    });
    const source = "1_000u8 -0xf_fU +0b11 0o17f32 1.5e-1_0f .5 5. 5.f 0x1f -0 017";
    expect(values(lang, source)).toEqual([1000, -255, 3, 15, 1.5e-10, 0.5, 5, 5, 31, -0, 17]);
    expect(new Set(types(lang, source))).toEqual(new Set(["number"]));
  });

  test("the options leave forms out", () => {
    const lang = defineLanguage({
      strict: false,
      symbols: ["."],
      numbers: { kinds: ["integer", "float"], leadingDot: false, trailingDot: false },
    });
    expect(texts(lang, ".5 5. 0x1")).toEqual([".", "5", "5", ".", "0", "x1"]);
  });

  test.each([
    ["pair.0.1", "pair . 0 . 1"],
    ["f().0.1.2 é𝒜.0.1", "f ( ) . 0 . 1 . 2 é𝒜 . 0 . 1"],
    ["t.10.12", "t . 10 . 12"],
    ["0..1.5", "0 . . 1.5"],
    ["a .0.1", "a .0 . 1"],
    ["a. 0.1", "a . 0.1"],
  ])("after a dot: %s", (source, expected) => {
    for (const strict of [true, false])
      expect(
        texts(defineLanguage({ strict, symbols: [".", "(", ")"], numbers: true }), source).join(" "),
      ).toBe(expected);
  });

  test.each([
    ["1-1", "1 - 1"],
    ['a -1 "s"-1 (1)-1 `t`-1 $v-1', 'a - 1 "s" - 1 ( 1 ) - 1 ` t ` - 1 $v - 1'],
    ["-1 - -1 (-0x1) return -.5", "-1 - -1 ( -0x1 ) return -.5"],
    ["a +1", "a +1"],
  ])("a sign that is also a symbol: %s", (source, expected) => {
    for (const symbols of [["-", "(", ")"], { Mark: ["-", "(", ")"] }]) {
      const strings = ['"', { begin: "`", interpolate: ["{", "}"] }] as const;
      const lang = defineLanguage({
        symbols,
        strings,
        keywords: ["return"],
        numbers: { sign: true },
        rules: [{ type: "variable", regex: /\$\w/ }],
      });
      expect(texts(lang, source).join(" ")).toBe(expected);
      expect(lang.check()).toEqual([]);
    }
  });

  test("a keyword may start with a digit", () => {
    expect(types(defineLanguage({ keywords: ["2d"], numbers: true }), "2d 2")).toEqual(["2d", "integer"]);
  });
});

test.each<[RegExp, string, string]>([
  [/"""|"/, '"""', '"'],
  [/"{3}|['"]/u, '"""', "'"],
  [/(['"])(?:\1\1)?/, "'''", '"'],
  [/x?"/i, 'X"', '"'],
])(
  "of the openers that %s matches, only one of a single character ends with its line",
  (begin, long, short) => {
    const toks = defineLanguage({ strings: [{ begin, prefix: /r?/ }] });
    expect(values(toks, `r${long}a\nb${long} r${short}c${short}`)).toEqual(["a\nb", "c"]);
    expect(failure(toks, `${short}a\nb${short}`)).toBe("unclosed 1:1");
  },
);
