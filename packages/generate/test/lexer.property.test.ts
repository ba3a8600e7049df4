// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the sources have interpolations
import { Toks } from "@toks/core";
import { defineLanguage } from "@toks/language";
import { RegexParser } from "@toks/parsers";
import fc from "fast-check";
import { test } from "vitest";
import { modeGrammars, modeInputs } from "../../core/test/properties/mode-words.js";
import { regexes, regexInputs } from "../../core/test/properties/regexes.js";
import { cases, UNHURRIED } from "../../core/test/properties/settings.js";
import { build } from "../../core/test/reference/build.js";
import { HARD_STRINGS } from "../../language/test/hard-strings.js";
import { RUNTIMES } from "../src/lexer/runtime-parts.generated.js";
import { calls, expectSameCursor } from "./cursors.js";
import { composed, texts } from "./grammars.js";
import { expectAgreement, flavourOf, moduleOf } from "./lexers.js";

const of = fc.constantFrom;
const some = (...items) => fc.subarray(items, { maxLength: Math.min(items.length, 3) });

/** Generating costs more than running, so each grammar gets many texts. */
function checkAgreement(tokenizers, inputs, count: number, textCount: number) {
  const settings = { ...cases(count), unbiased: true };
  const pool = fc.sample(inputs, { ...settings, numRuns: 2000 });
  const agrees = ({ build }, from: number) => expectAgreement(build(), pool.slice(from, from + textCount));
  fc.assert(fc.property(tokenizers, fc.noShrink(fc.nat(2000 - textCount)), agrees), {
    ...settings,
    includeErrorInReport: true,
    endOnFailure: true,
  });
}

const inner = { symbols: ["{", "}"], strings: [{ begin: "'", interpolate: ["{", "}"] }], unknown: "token" };

/** Every field of a grammar file. */
const files = fc.record({
  strict: fc.boolean(),
  delimited: of(false, false, false, true),
  indentation: of(false, false, true, { brackets: [["?{", "}"]], continuation: "!", tabSize: 2 }),
  ignoreCase: fc.boolean(),
  identifiers: of(true, true, false, "[a-z]+", "([ab])\\1*"),
  whitespace: of(undefined, undefined, " \n😀"),
  unknown: of("error", "token"),
  match: of("first", "first", "longest"),
  eof: of(undefined, "eof"),
  limits: of(undefined, undefined, { depth: 2 }, { states: 12 }),
  keywords: some("a", "a b", "b!", "é"),
  symbols: of([".", "-", "(", ")", "{", "}", "?{"], { op: ["-", ")", "}"], open: ["(", "{"] }, []),
  numbers: of(
    false,
    true,
    { hexFloat: true, leadingZero: "octal", separator: "_", separatorPlaces: ["radix"], decode: true },
    { hexFloat: "optional-exponent", leadingZero: "error", separator: "_", separatorPlaces: ["anywhere"] },
    { sign: true, separator: "_", suffix: { source: "u\\d?", flags: "i" }, decode: true },
    { type: "n", kinds: ["integer"], sign: true },
  ),
  comments: some(
    "#",
    { begin: ["/*", "/**"], end: "*/", nested: true },
    { begin: "rem", end: "mer", nested: true, skip: false },
    { begin: "%", end: { source: "!+|$" } },
    { begin: { source: "/\\*+" }, end: "*/", nested: true, unclosed: "decline" },
    { begin: "#", prefix: "b", category: "comment" },
    { begin: "(", end: ")", nested: true, unclosed: "decline", multiline: false },
    { begin: "$", end: "\n", escape: "\\" },
  ),
  strings: some(
    '"',
    ...HARD_STRINGS,
    { begin: ["'", "'''"], prefix: { source: "[bu]?", flags: "i" }, doubled: true },
    { begin: '"', prefix: "b", decode: false, unclosed: "accept" },
    { begin: '"', doubled: true, interpolate: ["\\(", ")"], escapes: { n: "\n", u: "U", ab: "" } },
    { begin: "`", multiline: true, interpolate: ["${", "}"], badEscape: "keep" },
    { begin: "`", interpolate: ["{", "}"], unclosed: "accept", skip: true },
    { begin: { source: "b?['\"]" }, doubled: true },
    { begin: { source: "[`$]+" }, escape: "$" },
    { begin: "%", end: "%", escape: "%", keepBegin: true },
  ),
  rules: some(
    { type: "regex", regex: "/\\w+/", notAfter: ["identifier"] },
    { type: "typo", keyword: "!!", error: "no" },
    { type: "twice", regex: "(.)\\1", after: ["identifier", "string"] },
    { type: "in", keyword: "*", enter: "other" },
    { type: "out", keyword: "9", leave: 1 },
  ),
  modes: of({
    other: {
      include: ["main"],
      brackets: [["(", ")"]],
      rules: [
        { type: "out", keyword: ")", leave: 2 },
        { type: "over", keyword: "1", switchTo: "main" },
      ],
    },
  }),
  embed: some({ begin: "u{", end: "}", language: inner, brackets: [["{", "}"]] }),
});

const fragment = of(
  ..."aabBun   \n\n\t019._-(){}''\"\"``\\\\#%!/*$😀é𝒜\r\u00a0\u0301\u200C\ud83d\uFEFF",
  ...[
    "\r\n",
    "\n ",
    "\n  ",
    "${",
    "\\(",
    "u{",
    "?{",
    "<<a",
    "\na\n",
    "%!(",
    "$'",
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
    "1.5",
    "\\u{1}",
    "\\x4",
  ],
);
const sources = fc.array(fragment, { maxLength: 16, size: "max" }).map((parts) => parts.join(""));

/** Some choices of fields contradict each other. */
function isSound(spec): boolean {
  try {
    return Boolean(defineLanguage(spec));
  } catch (error) {
    if (error.name === "GrammarError") return false;
    throw error;
  }
}

test("a regex matches what it does in the library", UNHURRIED, () => {
  const tokenizers = regexes(2).map((regex) => ({
    spec: regex,
    build: () => new Toks({ fallback: "word-parts" }).addParser(new RegexParser(regex, "match")),
  }));
  checkAgreement(tokenizers, regexInputs, 100, 30);
});

test("tokenizers made of parsers give the library's tokens and errors", UNHURRIED, () =>
  checkAgreement(composed, texts, 30, 50),
);

test("so do those with every word for modes", UNHURRIED, () => {
  const tokenizers = modeGrammars({ isPlain: true }).map((spec) => ({ spec, build: () => build(spec) }));
  checkAgreement(tokenizers, modeInputs, 30, 50);
});

test("so do grammar files", UNHURRIED, () => {
  const tokenizers = files.filter(isSound).map((spec) => ({ spec, build: () => defineLanguage(spec) }));
  checkAgreement(tokenizers, sources, 8, 200);
});

/** Few grammars get the flavour unless they have these fields. */
const PLAIN = {
  match: "first",
  indentation: undefined,
  rules: undefined,
  modes: undefined,
  embed: undefined,
};
const BARE = {
  ...PLAIN,
  numbers: false,
  strings: [],
  comments: ["#"],
  rules: [
    { type: "number", regex: "\\d+(?:\\.\\d+)?", decode: { as: "number" } },
    { type: "quoted", regex: "'[^']*'", decode: { as: "string", escape: "\\" } },
    { type: "quoted", regex: "'[^']*", error: "unclosed" },
  ],
};
/** It keeps only the pairs that have fixed delimiters, no code inside, and do not decline. */
function withPlainPairs(spec) {
  const isPlain = (pair): boolean => !/source|interpolate|heredoc|decline|prefix/.test(JSON.stringify(pair));
  const [strings, comments] = [spec.strings, spec.comments].map((pairs) => pairs.filter(isPlain));
  return { ...PLAIN, delimited: false, identifiers: true, strings, comments };
}
const FIXED = { bare: () => BARE, flat: withPlainPairs, plain: withPlainPairs };

test.each(RUNTIMES.map(({ name }) => name))("so do those that get the flavour %s", UNHURRIED, (name) => {
  const tokenizers = files
    .map((spec) => ({ ...spec, ...FIXED[name]?.(spec) }))
    .filter((spec) => isSound(spec) && flavourOf(defineLanguage(spec)) === name)
    .map((spec) => ({ spec, build: () => defineLanguage(spec) }));
  checkAgreement(tokenizers, sources, 8, 200);
});

test("a cursor gives the library's answers, errors and messages, at the same moments", UNHURRIED, () => {
  const specs = fc.oneof(
    files,
    files.map((spec) => ({ ...spec, ...PLAIN })),
    files.map((spec) => ({ ...spec, ...BARE })),
  );
  const runs = fc.sample(fc.tuple(sources, calls), { ...cases(1), numRuns: 150 });
  const property = fc.property(specs.filter(isSound), (spec) => {
    const toks = defineLanguage(spec);
    const lexer = moduleOf(toks);
    for (const [source, list] of runs) expectSameCursor(toks, lexer, source, list);
  });
  fc.assert(property, { ...cases(12), unbiased: true, endOnFailure: true, includeErrorInReport: true });
});

test("lines, brackets and comments under indentation give the library's tokens and errors", UNHURRIED, () => {
  const specs = fc.record({
    indentation: of(true, { brackets: "()", continuation: "..", tabSize: 2 }),
    symbols: of(["(", ")", "[", "]", "(]", ".", "\u00a0"], ["(", ")", "[", "]", "."]),
    comments: of(["#", { begin: "/*", end: "*/" }], [{ begin: "#", skip: false }]),
    strings: of([{ begin: "'", multiline: true }], [{ begin: "'", interpolate: ["{", "}"] }]),
    rules: of(
      [],
      [
        { type: "first", regex: "a+", after: ["indent", "("] },
        { type: "label", regex: "b:\\n?" },
      ],
    ),
    limits: of(undefined, { depth: 2 }),
  });
  const word = of(..."aab(()[]. '#{}", "(]", "b:", "a".repeat(40), "# c", "/* \n */", "''", "é");
  const line = fc.tuple(
    of("", "", "", " ", "  ", "  ", "\t", " \t", "\f", "\u00a0"),
    fc.array(word, { maxLength: 3 }),
    of("\n", "\n", "\n", "\n", "\r\n", "\r", " \n", "\\\n", "..\r\n", ""),
  );
  const inputs = fc
    .tuple(of("", "", "\uFEFF"), fc.array(line, { maxLength: 6 }))
    .map((parts) => parts.flat(3).join(""));
  const tokenizers = specs.map((spec) => ({ spec, build: () => defineLanguage(spec) }));
  checkAgreement(tokenizers, inputs, 24, 400);
});
