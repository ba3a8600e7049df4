// `error.incomplete`, in the library and in generated lexers.

import { type TokenizeError, Toks } from "@toks/core";
import { defineLanguage } from "@toks/language";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases, UNHURRIED } from "../../core/test/properties/settings.js";
import { expectAgreement, generated } from "./lexers.js";

const symbols = ["(", ")", "+", ":", "=", "{", "}"];
const flat = defineLanguage({
  symbols,
  comments: [{ begin: "/*", end: "*/", nested: true }],
  strings: ['"'],
});
const rich = defineLanguage({
  symbols,
  indentation: true,
  comments: ["#", { begin: "/*", end: "*/" }],
  strings: [
    '"',
    { begin: "'", interpolate: [{ begin: "{", end: "}", format: ":" }] },
    { begin: "`", multiline: true, interpolate: ["${", "}"] },
    { begin: "|", escape: "|" },
    { begin: /<<(\w+)/, end: { source: "^\\1$", flags: "m" }, heredoc: true, type: "doc" },
  ],
  embed: [
    { begin: "<%", end: "%>", language: { comments: [{ begin: "/*", end: "*/" }] } },
    { begin: "<s>", end: "</s>", cut: true, language: { comments: [{ begin: "/*", end: "*/" }] } },
  ],
});

function thrownBy(run: () => unknown): TokenizeError | undefined {
  try {
    run();
  } catch (error) {
    if ((error as Error).name !== "TokenizeError") throw error;
    return error as TokenizeError;
  }
}

function inChunks(toks, source: string): void {
  const feed = toks.feed();
  for (const char of source) feed.write(char);
  feed.end();
}

const STRINGS: [string, boolean][] = [
  ["a /* b", true],
  ['"a', false],
  ['"a\n', false],
  ['"a\\', true],
  ['"a\\\n', true],
  ['"a\\\r\n', true],
  ['"a\\\\', false],
  ['"a\\\\\\', true],
  ['"a\\\nb', false],
  ['"\\q"', false],
  ["@", false],
];

describe.each([
  ["without frames", flat, [...STRINGS, ["/* /* */", true], ["a \\", false]]],
  [
    "with frames",
    rich,
    [
      ...STRINGS,
      ...["`a", "`a${", "`a${ (b", "`${`", "'a\\", "'{a", "'{ /* ", "<<E", "<<E\n", "<<E\na\n"].map(
        (text) => [text, true],
      ),
      ...["<% a", "<s> /* a", "(a", "(a\n", "a \\", "a \\\n", "a \\\r\n"].map((text) => [text, true]),
      ...["'a", "'{a}", "'{a:b", "|a||", "<s> /* a </s>", "a \\ b", '("a', "a\n  b\n c"].map((text) => [
        text,
        false,
      ]),
    ],
  ],
] as const)("%s", (_, toks, table) => {
  const lexer = generated(toks);
  test.each(table as [string, boolean][])("%j: %s", (source, incomplete) => {
    const ways = [
      () => toks.tokenize(source),
      () => toks.scan(source),
      () => [...toks.cursor(source)],
      () => inChunks(toks, source),
      () => lexer(source),
    ];
    expect(ways.map((way) => thrownBy(way)?.incomplete)).toEqual(ways.map(() => incomplete));
    expectAgreement(toks, [source], lexer);
  });
});

test.each([
  ["json", '"a\\', false],
  ["json", '"a\\\n', false],
  ["c", '"a\\\n', true],
  [{ n: "\n" }, '"a\\\n', false],
  [{ "\n": "" }, '"a\\', true],
  [{ z: { skip: " " } }, '"a\\z ', false],
  [{ z: { skip: " \n" } }, '"a\\z \n\n', true],
] as const)("a string with the escapes %j, after %j: %s", (escapes, source, incomplete) => {
  const toks = defineLanguage({ strings: [{ begin: '"', escapes }] });
  expect(thrownBy(() => toks.tokenize(source))?.incomplete).toBe(incomplete);
  expectAgreement(toks, [source], generated(toks));
});

test("an error is incomplete if, and only if, further lines can mend it", UNHURRIED, () => {
  const closers = ['"', "'", "`", "}", ")", "*/", "%>", "\nE\n", "a"];
  const pieces = ['"', "'", "`", "${", "}", "(", ")", "/*", "*/", "<%", "<<E ", "a", "\\", "\\\n", "\n", "#"];
  /** Whether at most this many closers make a text sound. It gives up at an error that is not about the end. */
  const canMend = (text: string, left: number): boolean => {
    const error = thrownBy(() => rich.tokenize(text));
    if (!error) return true;
    return left > 0 && /the input/.test(error.reason) && closers.some((end) => canMend(text + end, left - 1));
  };
  const seen = new Set<boolean>();
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 3 }), (parts) => {
    const source = `a ${parts.join("")}`;
    const error = thrownBy(() => rich.tokenize(source));
    if (!error) return;
    seen.add(error.incomplete);
    const lines = source.endsWith("\n") ? source : `${source}\n`;
    expect(error.incomplete).toBe([1, 2, 3, 4].some((count) => canMend(lines, count)));
  });
  fc.assert(property, cases(600));
  expect(seen.size).toBe(2);
});

test.each([
  ["if :", true],
  ["if :\n", true],
  ["a\n  if :\n", true],
  ["if :\nb", false],
  ["if", false],
])("a cursor that expects a block after %j: %s", (source, incomplete) => {
  const tokens = rich.cursor(source);
  const error = thrownBy(() => {
    while (tokens.next()?.text !== "if");
    for (const type of [":", "newline", "indent"] as const) tokens.expect(type);
  });
  expect([error?.code, error?.incomplete]).toEqual(["expected", incomplete]);
});

test("fail is incomplete where it is told so, or for a parser that is unclosed at the end", () => {
  const failing = (options) =>
    new Toks().addParser({
      type: "x",
      parse: (stream) => (stream.eat("<") ? stream.fail("no", options) : null),
    });
  const of = (source: string, options) => thrownBy(() => failing(options).tokenize(source))?.incomplete;
  expect([of("<", { code: "unclosed" }), of("<a", { code: "unclosed" }), of("<", {})]).toEqual([
    true,
    false,
    false,
  ]);
  expect(of("<", { code: "unclosed", incomplete: false })).toBe(false);
  expect(thrownBy(() => flat.cursor("").fail("no"))?.incomplete).toBe(false);
  expect(thrownBy(() => flat.cursor("").fail("no", { incomplete: true }))?.incomplete).toBe(true);
});

test.each([
  ["a \\", true],
  ["a \\\n", true],
  ["a \\\n b", undefined],
  ["a\n", undefined],
  ["(a)", undefined],
])("after a text that is long enough for a kernel, %j: %s", (last, incomplete) => {
  const source = "a:\n  b \\\n + (c\n)\n".repeat(300) + last;
  for (const way of ["tokenize", "scan"] as const)
    expect(thrownBy(() => rich[way](source))?.incomplete).toBe(incomplete);
});

test.each(["a\n  b \\", "a\n  (b \\\n"])("under onError, %j has one error and closes its block", (source) => {
  const types = rich.tokenize(source, { onError: () => {} }).map(({ type }) => type);
  expect(types.slice(types.indexOf("error"))).toEqual(["error", "newline", "dedent"]);
});
