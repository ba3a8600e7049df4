import type { Toks as CoreToks } from "@toks/core";
import { defineLanguage, type LanguageSpec, NumberParser, Toks } from "toks";
import { expectTypeOf, test } from "vitest";

const toy = defineLanguage({
  keywords: ["if", "else"],
  symbols: { Eq: "==" },
  comments: ["//", { begin: "/*", end: "*/", nested: true }],
  strings: ['"', { begin: "<<", end: ">>", type: "heredoc" }],
  numbers: ["integer", "hex"],
  rules: [
    { type: "tag", regex: /#\w+/, value: (text) => text.length, enter: "m" },
    { parser: new NumberParser("n") },
  ],
  modes: { m: { symbols: ["}"], identifiers: false } },
});

test("the types come from the definition", () => {
  const [token] = toy.tokenize("");
  expectTypeOf(token.type).toEqualTypeOf<
    | "if"
    | "else"
    | "Eq"
    | "comment"
    | "string"
    | "heredoc"
    | "integer"
    | "hex"
    | "identifier"
    | "tag"
    | "n"
    | "}"
  >();
  if (token.type === "tag") expectTypeOf(token.value).toEqualTypeOf<number>();
  if (token.type === "string") expectTypeOf(token.value).toEqualTypeOf<string>();
});

test("switches add and remove types", () => {
  expectTypeOf(defineLanguage({}).tokenize("")[0].type).toEqualTypeOf<"identifier">();
  const lang = defineLanguage({ identifiers: false, numbers: true, indentation: true, unknown: "token" });
  expectTypeOf(lang.tokenize("")[0].type).toEqualTypeOf<
    "integer" | "float" | "hex" | "binary" | "octal" | "newline" | "indent" | "dedent" | "unknown"
  >();
});

test("numbers as an object, and values from matches", () => {
  const lang = defineLanguage({
    identifiers: false,
    numbers: { type: "number", decode: true },
    strings: [{ begin: ['"', "'"], prefix: /r/ }],
    rules: [{ type: "pair", regex: /(a)(b)/, valueFromMatch: (match) => match.slice(1) }],
  });
  const [token] = lang.tokenize("");
  expectTypeOf(token.type).toEqualTypeOf<"number" | "string" | "pair">();
  if (token.type === "number") expectTypeOf(token.value).toEqualTypeOf<number>();
  if (token.type === "pair") expectTypeOf(token.value).toEqualTypeOf<string[]>();
  const [other] = defineLanguage({ numbers: { kinds: ["hex"], suffix: /u/ } }).tokenize("");
  expectTypeOf(other.type).toEqualTypeOf<"hex" | "identifier">();
  expectTypeOf(other.value).toEqualTypeOf<string>();
});

test("a language has the types of what it extends, less those that it replaces", () => {
  const base = {
    keywords: ["if"],
    numbers: ["hex"],
    unknown: "token",
    modes: { m: { identifiers: false, symbols: ["}"] } },
  } as const;
  const lang = defineLanguage({
    extends: { extends: base, strings: ['"'] },
    keywords: { Loop: "for" },
    numbers: ["float"],
    unknown: "error",
    identifiers: false,
    modes: { m: { symbols: ["{"] } },
  });
  expectTypeOf(lang.tokenize("")[0].type).toEqualTypeOf<
    "if" | "Loop" | "hex" | "float" | "string" | "{" | "}"
  >();
  expectTypeOf(defineLanguage({ extends: JSON.parse("{}") }).tokenize("")[0].type).toEqualTypeOf<string>();
});

test("heredocs, formats and variables", () => {
  const lang = defineLanguage({
    identifiers: false,
    strings: [
      { type: "doc", begin: "<<", end: /^END$/m, heredoc: true },
      { begin: "'", interpolate: [{ regex: "@\\w+" }, { regex: /%\d/, type: "slot" }] },
    ],
  });
  expectTypeOf(lang.tokenize("")[0].type).toEqualTypeOf<
    `${"doc" | "string"}-${"start" | "text" | "end"}` | "variable" | "slot"
  >();
  const toks = new Toks()
    .addBeginEndPair("<<", /^END$/m, "doc", { heredoc: true })
    .addBeginEndPair("'", "'", "s", { interpolate: [{ begin: "{", end: "}", format: ":" }] });
  expectTypeOf(toks.tokenize("")[0].type).toEqualTypeOf<
    `${"doc" | "s"}-${"start" | "text" | "end"}` | `interpolation-${"start" | "format" | "end"}` | "default"
  >();
});

test("interpolation, embedded languages and eof", () => {
  const lang = defineLanguage({
    identifiers: false,
    eof: "eof",
    strings: [{ type: "t", begin: "`", interpolate: ["{", "}"], value: (text) => text.length }],
    embed: [
      { begin: "<", end: ">", language: { keywords: ["a"] } },
      { begin: "[", end: "]", language: defineLanguage({ symbols: ["+"] }) },
    ],
    rules: [{ type: "out", keyword: "!", leave: 2, notAfter: ["a"], validate: (inner) => inner.trim() }],
  });
  const [token] = lang.tokenize("");
  expectTypeOf(token.type).toEqualTypeOf<
    | `t-${"start" | "text" | "end"}`
    | `${"interpolation" | "embed"}-${"start" | "end"}`
    | "a"
    | "identifier"
    | "+"
    | "out"
    | "eof"
  >();
  if (token.type === "t-text") expectTypeOf(token.value).toEqualTypeOf<number>();
});

test("words, included modes, and what an embedded language keeps to itself", () => {
  const lang = defineLanguage({
    strict: true,
    delimited: true,
    extends: { eof: "end", unknown: "token" },
    keywords: ["else if"],
    indentation: { brackets: [["begin", "end"]] },
    comments: [{ begin: ["#", "//"], prefix: /!?/ }],
    strings: [
      { begin: "'", end: /'+/, decode: false },
      { begin: '"', escapes: { n: "\n" }, badEscape: "keep" },
    ],
    rules: [{ type: "typo", keyword: "=<", error: "no", after: ["identifier"] }],
    modes: {
      m: {
        include: ["main"],
        brackets: [["{", "}"]],
        embed: [{ begin: "<", end: ">", language: { eof: "unused", numbers: ["hex"] } }],
      },
    },
  });
  expectTypeOf(lang.tokenize("")[0].type).toEqualTypeOf<
    | "else if"
    | "identifier"
    | "unknown"
    | "newline"
    | "indent"
    | "dedent"
    | "comment"
    | "string"
    | "typo"
    | "embed-start"
    | "hex"
    | "embed-end"
    | "end"
  >();
});

test("the options of shorthands change their types", () => {
  const toks = defineLanguage({ identifiers: false })
    .addNumber("n", { decode: true, notAfter: ["n"] })
    .addRegex(/(a)/, "r", { valueFromMatch: (match) => match.length > 1, leave: 2 })
    .addBeginEndPair("`", "`", "s", { interpolate: ["{", "}"] });
  const [token] = toks.tokenize("");
  expectTypeOf(token.type).toEqualTypeOf<
    "n" | "r" | "s-start" | "s-text" | "s-end" | "interpolation-start" | "interpolation-end"
  >();
  if (token.type === "n") expectTypeOf(token.value).toEqualTypeOf<number>();
  if (token.type === "r") expectTypeOf(token.value).toEqualTypeOf<boolean>();
});

test("the chain goes on from a language", () => {
  expectTypeOf(defineLanguage({}).addKeyword("+", "plus").tokenize("")[0].type).toEqualTypeOf<
    "identifier" | "plus"
  >();
});

test("a definition of which nothing is known gives string", () => {
  expectTypeOf(defineLanguage(JSON.parse("{}")).tokenize("")[0].type).toEqualTypeOf<string>();
  expectTypeOf(defineLanguage({} as LanguageSpec).tokenize("")[0].type).toEqualTypeOf<string>();
});

test("a misspelt field or type is an error", () => {
  // @ts-expect-error
  defineLanguage({ keywords: ["if"], symbol: ["+"] });
  // @ts-expect-error
  toy.cursor("").expect("float");
});

test("a language is a plain Toks", () => {
  expectTypeOf(toy).toExtend<Toks>();
  expectTypeOf(toy).toExtend<CoreToks>();
  expectTypeOf(defineLanguage(JSON.parse("{}"))).toExtend<Toks>();
});

test("of a list in extends, later ones win, and what they share comes last", () => {
  const base = { keywords: ["if"], numbers: { type: "base" } } as const;
  const first = { extends: base, numbers: { type: "first" }, eof: "early" } as const;
  const second = { extends: base, symbols: ["+"], eof: "late" } as const;
  expectTypeOf(defineLanguage({ extends: [first, second] }).tokenize("")[0].type).toEqualTypeOf<
    "identifier" | "if" | "+" | "first" | "late"
  >();
  expectTypeOf(
    defineLanguage({ extends: [] as LanguageSpec[] }).tokenize("")[0].type,
  ).toEqualTypeOf<string>();
});

test("an embed with cut has the same tokens as one without", () => {
  const host = defineLanguage({
    embed: [{ begin: "<", end: /$/m, cut: true, language: { symbols: ["+"] } }],
  });
  expectTypeOf(host.tokenize("")[0].type).toEqualTypeOf<"identifier" | "embed-start" | "embed-end" | "+">();
});

test("a regex's decoding gives its value a type, and escapes and forms of number change none", () => {
  const lang = defineLanguage({
    identifiers: false,
    strings: [{ begin: '"', escapes: ["json", { x: { hex: [1, 2] }, z: { skip: " " } }], lineEnds: "keep" }],
    numbers: { kinds: ["float"], hexFloat: true, decode: true },
    rules: [{ type: "size", regex: "\\d+", decode: { as: "bigint" } }],
  });
  const cursor = lang.cursor("");
  expectTypeOf(cursor.expect("size").value).toEqualTypeOf<number | bigint>();
  expectTypeOf(cursor.expect("float").value).toEqualTypeOf<number>();
  expectTypeOf(cursor.expect("string").value).toEqualTypeOf<string>();
  const added = lang.addRegex(/\d/, "digit", { decode: { as: "number" } });
  expectTypeOf(added.cursor("").expect("digit").value).toEqualTypeOf<number>();
  // @ts-expect-error
  defineLanguage({ strings: [{ begin: '"', escapes: "java" }] });
});
