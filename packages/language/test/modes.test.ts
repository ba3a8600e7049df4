// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the sources have interpolations
import { defineLanguage, GrammarError, type LanguageSpec, TokenizeError, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { brief, failure, thrown, types, values } from "../../core/test/runs.js";

const SHORT: Record<string, string> = {
  "string-start": "<",
  "string-text": "t",
  "string-end": ">",
  "interpolation-start": "«",
  "interpolation-end": "»",
  "embed-start": "⟦",
  "embed-end": "⟧",
  identifier: "a",
};
const outline = (toks: Toks, source: string) =>
  toks
    .tokenize(source, { onError() {} })
    .map(({ type }) => SHORT[type] ?? type)
    .join(" ");

describe("interpolation", () => {
  const spec = {
    keywords: ["if"],
    symbols: ["{", "#{", "}", "(", ")", "+"],
    comments: [{ begin: "/*", end: "*/" }],
    strings: [
      "'",
      { begin: "`", multiline: true, interpolate: ["${", "}"] },
      { begin: '"', interpolate: ["\\(", ")"] },
    ],
  } as const;
  const lang = defineLanguage(spec);

  test.each([
    ["``", "< >"],
    ["`a $ {}`", "< t >"],
    ["`a${if}${b}c`", "< t « if » « a » t >"],
    ["`${ {a{}} '}' /* } */ }`", "< « { a { } } string » >"],
    ["`${#{a}}`", "< « #{ a } » >"],
    ["`${`${a}`}` }", "< « < « a » > » > }"],
    ['"a\\((b) + "c")\\\\(d)"', "< t « ( a ) + < t > » t >"],
  ])("%s", (source, expected) => {
    expect(outline(lang, source)).toBe(expected);
  });

  test("each stretch of text is one decoded token", () => {
    expect(values(lang, "`\\${a}\\`\\u{41}\r\n$$${b} `")).toEqual([
      "`",
      "${a}`A\n$$",
      "${",
      "b",
      "}",
      " ",
      "`",
    ]);
    expect(["string-start", "string-text", "interpolation-end"].map((type) => lang.categoryOf(type))).toEqual(
      ["string", "string", "symbol"],
    );
    expect(lang.check()).toEqual([]);
  });

  test("faults are reported where they are", () => {
    const sources = ["a `b\\q`", "a `b", "a `${b", 'a "b\\(c)d\n"'];
    expect(sources.map((source) => failure(lang, source))).toEqual([
      "invalid 1:5",
      "unclosed 1:3",
      "unclosed 1:4",
      "unclosed 1:3",
    ]);
    expect(outline(lang, '"a\nif')).toBe("< t error if");
  });

  test("the item's type, prefix and other options count", () => {
    const item = {
      type: "f",
      begin: ["'", '"'],
      prefix: /f/,
      doubled: true,
      interpolate: ["{", "}"],
      value: (text: string) => [text],
    } as const;
    const python = defineLanguage({ strings: ["'", item] });
    expect(brief(python.tokenize("f'{a}' 'b'"))).toEqual([
      "f-start:f'",
      "interpolation-start:{",
      "identifier:a",
      "interpolation-end:}",
      "f-end:'",
      "string:'b'",
    ]);
    expect(values(python, "f'''a'''")).toEqual(["f'", ["'a'"], "'"]);
  });

  test("the code inside makes no layout, and does not leave the string's mode", () => {
    expect(outline(defineLanguage({ ...spec, indentation: true }), "a `${\n  b\n}`\n c")).toBe(
      "a < « a » > newline indent a newline dedent",
    );
    const rules = [{ type: "close", keyword: "+", leave: true }];
    const modal = defineLanguage({
      rules: [{ type: "open", keyword: "<", enter: "tag" }],
      modes: { tag: { symbols: ["+"], strings: spec.strings, rules } },
    });
    expect(outline(modal, "<`${a+b}`+")).toBe("open < « a + a » > close");
  });

  test("in a composed tokenizer", () => {
    const toks = new Toks().addKeyword("<", "open", { enter: "tag" }).addMode("tag", (mode) =>
      mode
        .addBeginEndPair('"', '"', "string", { interpolate: ["{", "}"] })
        .addIdentifier("identifier")
        .addKeyword(">", "close", { leave: true }),
    );
    expect(outline(toks, '<"a{b "{c}"}">')).toBe("open < t « a < « a » > » > close");
    expect(toks.check()).toEqual([]);
  });
});

describe("embed", () => {
  const sql = {
    ignoreCase: true,
    keywords: ["select"],
    symbols: ["{", "}"],
    strings: [{ begin: "'", interpolate: ["<", ">"] }],
  } as const;

  test.each([
    ["a definition", sql],
    ["a tokenizer", defineLanguage(sql)],
  ])("%s gives its own tokens, and the closer counts only between them", (_, language) => {
    const lang = defineLanguage({
      keywords: ["if"],
      embed: [{ begin: "sql{", end: "}", language, brackets: [["{", "}"]] }],
    });
    expect(outline(lang, "if sql{ SELECT if '}<a>' {} } select")).toBe("if ⟦ select a < t « a » > { } ⟧ a");
    expect(failure(lang, "a sql{ b")).toBe("unclosed 1:3");
    expect(lang.check()).toEqual([]);
  });

  test("the closer may hide a symbol of the language", () => {
    expect(defineLanguage({ embed: [{ begin: "{", end: "}", language: sql }] }).check()).toEqual([]);
  });

  test("several openers, each with its closer; whitespace is the embedded language's own", () => {
    const language = { delimited: true, numbers: true };
    const lang = defineLanguage({
      whitespace: "",
      identifiers: false,
      unknown: "token",
      embed: [{ begin: ["{{", /\{%-?/], end: ["}}", /-?%\}/], language }],
    });
    expect(outline(lang, "a b{{ 1}} {%- c-%}")).toBe("unknown ⟦ integer ⟧ unknown ⟦ a ⟧");
  });

  test("a circle is named", () => {
    const outer = { embed: [] as unknown[] };
    outer.embed.push({ begin: "<", end: ">", language: { extends: outer } });
    expect(thrown(GrammarError, () => defineLanguage(outer as LanguageSpec)).message).toContain(
      "in a circle: The language → embed[0].language → embed[0].language.extends",
    );
  });
});

test("include, brackets and leave", () => {
  const lang = defineLanguage({
    keywords: ["if"],
    symbols: ["{", "}"],
    rules: [{ type: "open", keyword: "#{", enter: "code" }],
    modes: {
      code: {
        include: ["main"],
        brackets: [["{", "}"]],
        keywords: ["self"],
        rules: [
          { type: "close", keyword: "}", leave: true },
          { type: "out", keyword: "!", leave: 2 },
        ],
      },
    },
  });
  expect(outline(lang, "#{ if self selfish {} } self #{ #{ ! }")).toBe(
    "open if self a { } close a open open out }",
  );
  expect(lang.check()).toEqual([]);
});

describe.each([
  [
    "a definition",
    defineLanguage({
      symbols: ["/", "="],
      strings: [{ begin: "'", validate: (inner) => (inner.length > 1 ? "too long" : undefined) }],
      rules: [
        { type: "regex", regex: /\/\w+\//, notAfter: ["identifier"] },
        { type: "unit", keyword: "%", after: ["identifier"] },
        { type: "typo", keyword: "=<", error: 'write "<=" instead' },
      ],
    }),
  ],
  [
    "shorthands",
    new Toks({ fallback: "error" })
      .addRegex(/\/\w+\//, "regex", { notAfter: ["identifier"] })
      .addKeyword("%", "unit", { after: ["identifier"] })
      .addKeyword("=<", "typo", { error: 'write "<=" instead' })
      .addKeyword("/", "/")
      .addKeyword("=", "=")
      .addBeginEndPair("'", "'", "string", {
        validate: (inner) => (inner.length > 3 ? "too long" : undefined),
      })
      .addIdentifier("identifier"),
  ],
])("rule options in %s", (_, toks) => {
  test("after and notAfter test the previous token", () => {
    expect(types(toks, "/a/ = b /c/ d%")).toEqual([
      "regex",
      "=",
      "identifier",
      "/",
      "identifier",
      "/",
      "identifier",
      "unit",
    ]);
    expect(failure(toks, "%")).toBe("unexpected-character 1:1");
  });

  test("error and validate make errors that a run can recover from", () => {
    expect(thrown(TokenizeError, () => toks.tokenize("a =< b"))).toMatchObject({
      code: "invalid",
      reason: 'write "<=" instead',
      column: 3,
    });
    expect(thrown(TokenizeError, () => toks.scan("'a' 'bc'"))).toMatchObject({
      reason: "too long",
      column: 5,
    });
    expect(outline(toks, "=< 'bc' a")).toBe("error error a");
  });
});

test("addNumber takes a sign everywhere, unless notAfter says otherwise", () => {
  const toks = (notAfter: string[]) =>
    new Toks().addNumber("number", { sign: true, notAfter }).addKeyword("-", "minus");
  expect([values(toks([]), "1-1"), values(toks(["number"]), "1-1")]).toEqual([
    ["1", "-1"],
    ["1", "-", "1"],
  ]);
});
