import { defineLanguage, type LanguageSpec, NumberParser, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { brief, failure, types, values } from "../../core/test/runs.js";

const toy = defineLanguage({
  keywords: ["if", "else"],
  symbols: ["=", "==", "(", ")"],
  comments: ["//", { begin: "/*", end: "*/", nested: true }],
  strings: ['"', { begin: "<<", end: ">>" }],
  numbers: true,
  identifiers: true,
  rules: [{ type: "tag", regex: /#\w+/ }],
});

test("a toy language", () => {
  expect(toy).toBeInstanceOf(Toks);
  expect(types(toy, 'if (é == 1.5) /* /* */ */ iffy = "" // c\nelse <<>> #t 1 0x1 0b1 0o1')).toEqual(
    "if ( identifier == float ) identifier = string else string tag integer hex binary octal".split(" "),
  );
  expect(brief(toy.tokenize("// c\r\n", { trivia: true }))).toEqual(["comment:// c", "whitespace:\r\n"]);
  expect(failure(toy, "a @")).toBe("unexpected-character 1:3");
});

test("without identifiers, an unknown word stays whole", () => {
  const words = defineLanguage({
    strict: false,
    keywords: ["if"],
    symbols: ["(", "$"],
    numbers: true,
    identifiers: false,
    unknown: "token",
  });
  expect(values(words, "gif iffy x12 𝒳if a(if 1if a$ @if").join(" ")).toBe(
    "gif iffy x12 𝒳if a ( if 1 if a $ @ if",
  );
  expect(types(words, "gif if 1if")).toEqual(["unknown", "if", "integer", "if"]);
  expect(words.check()).toEqual([]);
});

test("categories are set", () => {
  expect(["if", "==", "comment", "string", "hex", "identifier"].map((type) => toy.categoryOf(type))).toEqual([
    "keyword",
    "symbol",
    "comment",
    "string",
    "number",
    "identifier",
  ]);
});

test.each([
  [String.raw`"\n\t\r\b\f\v\0"`, "\n\t\r\b\f\v\0"],
  [String.raw`"\x41\u00e9\u{1F600}\uD83D\uDE00"`, "Aé😀😀"],
  [String.raw`"\"\\n\q\😀\xZ\u{110000}"`, '"\\nq😀xZu{110000}'],
  ['"a\\\r\nb\r\nc"', "ab\nc"],
  [String.raw`<<\n>>`, "\\n"],
])("with strict off, the value of %s", (source, value) => {
  const lenient = defineLanguage({ strict: false, strings: ['"', { begin: "<<", end: ">>" }] });
  expect(values(lenient, source)).toEqual([value]);
});

test("a string's own escape and value", () => {
  const lang = defineLanguage({
    strings: [
      { begin: "'", escape: "'" },
      { begin: "`", escape: "^", value: (inner) => [inner] },
    ],
  });
  expect(values(lang, "'it''s' `^n^``")).toEqual(["it's", ["\n`"]]);
});

describe("nothing is shadowed", () => {
  test.each<[LanguageSpec, string, string]>([
    [
      { symbols: ["<", "<<=", "<="], strings: [{ begin: "<<", end: ">>" }] },
      "<<= <<a>> <= <",
      "<<= string <= <",
    ],
    [{ symbols: ["/", "/="], comments: ["//"] }, "/ /= // a", "/ /="],
    [{ strings: ['"', '"""'] }, '"""a"b""" ""', "string string"],
    [
      { symbols: [".", ".."], numbers: true },
      "1..2 .5 a.b",
      "integer .. integer float identifier . identifier",
    ],
    [{ keywords: ["end", "end-if", "#if"] }, "end-if end #if", "end-if end #if"],
    [
      { strings: [{ begin: 'r"', end: '"' }], comments: ["rem"] },
      'r"a" r remark rem a',
      "string identifier identifier",
    ],
    [{ symbols: ["$"], identifiers: /\$\w+/ }, "$a $", "identifier $"],
    [{ symbols: [":", "::"], identifiers: /::\w+/ }, "::a :: :", "identifier :: :"],
    [{ symbols: ["@"], identifiers: /@[A-Z]+/ }, "@A @", "identifier @"],
    [{ keywords: { Type: ["int", "char"] }, symbols: { Op: ["+", "++"] } }, "int char ++", "Type Type Op"],
    [{ symbols: ["2>"], numbers: true }, "2> 2", "2> integer"],
    [{ keywords: { Operator: "and" }, symbols: { Operator: "or" } }, "and or", "Operator Operator"],
    [
      { keywords: ["__proto__", "constructor"] },
      "__proto__ constructor toString",
      "__proto__ constructor identifier",
    ],
  ])("%o", (spec, source, expected) => {
    expect(types(defineLanguage(spec), source).join(" ")).toBe(expected);
  });
});

test.each<[LanguageSpec, string, string]>([
  [{ keywords: { If: "if" }, symbols: { Eq: "==" } }, "if ==", "If Eq"],
  [{ keywords: ["if", "#end"], comments: ["rem"], ignoreCase: true }, "IF #End REM a", "if #end"],
  [{ numbers: ["integer", "hex"], symbols: ["."] }, "1.5 0x1", "integer . integer hex"],
  [{ keywords: ["if"], identifiers: false, unknown: "token" }, "if iffy", "if unknown"],
  [{ symbols: ["+"], unknown: "token" }, "@@+a", "unknown + identifier"],
  [{ symbols: ["\n"], whitespace: " " }, "a \nb", "identifier \n identifier"],
  [{ keywords: ["string", "float"], numbers: ["integer"] }, "string float", "string float"],
  [{ keywords: ["a"], rules: [{ type: "first", keyword: "a" }] }, "a", "first"],
  [
    {
      rules: [
        { type: "tag", begin: "<", end: ">" },
        { parser: new NumberParser("n"), skip: true },
      ],
    },
    "<a> 1",
    "tag",
  ],
])("%o", (spec, source, expected) => {
  expect(types(defineLanguage(spec), source).join(" ")).toBe(expected);
});

test("the JSON form, with modes", () => {
  const lang = defineLanguage(
    JSON.parse(String.raw`{
      "version": 1,
      "identifiers": { "source": "\\p{Ll}+", "flags": "u" },
      "rules": [{ "type": "open", "regex": "<+", "enter": "tag" }],
      "modes": { "tag": { "numbers": true, "rules": [{ "type": "close", "keyword": ">", "leave": true }] } }
    }`),
  );
  expect(types(lang, "é <<1> a")).toEqual(["identifier", "open", "integer", "close", "identifier"]);
  expect([failure(lang, "1"), failure(lang, "a <")]).toEqual(["unexpected-character 1:1", "unclosed 1:3"]);
});

test("under longest match, a rule's order only breaks ties of priority", () => {
  const lang = defineLanguage({
    match: "longest",
    keywords: ["if"],
    symbols: ["=", "=="],
    rules: [
      { type: "letter", regex: /[a-z]/ },
      { type: "x", keyword: "x", priority: 1 },
    ],
  });
  expect(types(lang, "a x if iffy ==")).toEqual(["letter", "x", "if", "identifier", "=="]);
});

test("eof and kernel are the tokenizer's", () => {
  expect(brief(defineLanguage({ eof: "end", kernel: "js" }).tokenize("a "))).toEqual([
    "identifier:a",
    "end:",
  ]);
  expect(defineLanguage({ kernel: "js" }).compiled().program.kernel).toBe("js");
});
