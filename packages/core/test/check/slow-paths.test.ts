import type { Toks as AnyToks } from "@toks/core";
import { defineLanguage, IndentationParser, KeywordParser, Toks } from "toks";
import { expect, test } from "vitest";
import { watched } from "../kernel/watch.js";

const regex = (source: RegExp, options = {}) => new Toks().addRegex(source, "it", options);
const indented = () => new Toks().addParser(new IndentationParser());
const han = Array.from({ length: 2500 }, (_, index) => String.fromCharCode(0x4e00 + index).repeat(2));
const open = { unclosed: "accept" } as const;
const joined = (closer: RegExp) => (mode: Toks) => mode.addRegex(closer, "end", { leave: true });

/** A tokenizer that leaves the fast path on each line, what `explain()` says, and one that follows its advice. */
const CASES: [said: string, line: string, slow: () => AnyToks, fast: () => AnyToks][] = [
  ['"when"', "a b", () => regex(/b/, { when: () => true }), () => regex(/b/, { after: ["default"] })],
  [
    "a type of its own",
    "a b",
    () => regex(/b/, { after: [{ type: "default", text: "a" }] }),
    () => regex(/b/, { after: ["a"] }).addKeyword("a", "a"),
  ],
  ["write the regex without", "aa", () => regex(/(a)\1/), () => regex(/aa/)],
  [
    '"validate"',
    "a",
    () => regex(/[ab]/, { validate: () => undefined }),
    () => regex(/a/).addRegex(/b/, "bad", { error: "no" }),
  ],
  [
    '"parse"',
    "a",
    () =>
      new Toks().addParser({ type: "it", firstChars: "a", parse: (s) => s.next() && s.token("it") } as never),
    () => regex(/a/),
  ],
  ["behind by more than one", "a b c", () => regex(/(?<=b )c/), () => regex(/(?<= )c/)],
  ["more than 15 characters ahead", `a${" ".repeat(20)}:`, () => regex(/a(?= *:)/), () => regex(/a *:/)],
  ["inside a lookahead", "a bcd", () => regex(/a(?= b(?=cd))/), () => regex(/a(?= bc(?=d))/)],
  [
    "matches no text",
    "a",
    () => regex(/$/m, { empty: true, after: ["default"] }),
    () => regex(/\n/, { after: ["default"] }),
  ],
  [
    '"priority"',
    "a",
    () => new Toks({ match: "longest" }).addParser(new KeywordParser("a", "it"), { first: true }),
    () => new Toks({ match: "longest" }).addParser(new KeywordParser("a", "it"), { priority: 1 }),
  ],
  [
    "may start with a space or a tab (start it with another",
    "a\n b",
    () => indented().addRegex(/ +/, "space", { skip: true }),
    indented,
  ],
  [
    "hand on its groups",
    "[[a]]",
    () =>
      regex(/\[(=*)\[/, { enter: "in" }).addMode("in", joined({ source: "\\]\\1\\]" } as RegExp), {
        joined: true,
      }),
    () => regex(/\[\[/, { enter: "in" }).addMode("in", joined(/\]\]/), { joined: true }),
  ],
  [
    '"cut"',
    "<a>",
    () => regex(/</, { enter: "in" }).addMode("in", () => {}, { ...open, cut: ">" }),
    () => regex(/</, { enter: "in" }).addMode("in", joined(/>/), open),
  ],
  [
    '"brackets"',
    "<(a)>",
    () =>
      regex(/</, { enter: "in" }).addMode(
        "in",
        (mode) => joined(/>/)(mode).addKeyword("(", "(").addKeyword(")", ")"),
        { joined: true, brackets: [["(", ")"]] },
      ),
    () => regex(/<\(a\)>/),
  ],
  [
    "at unusual matches, to check the value",
    "1e100",
    () => new Toks().addNumber("it", { decode: true }),
    () => new Toks().addNumber("it"),
  ],
  [
    "full of keywords",
    han.slice(0, 2500).join(" "),
    () => han.reduce((toks, word) => toks.addKeyword(word, word), new Toks() as AnyToks),
    () => new Toks().addIdentifier("name", { keywords: han }),
  ],
];

function exitsOn(toks: AnyToks, line: string): number {
  const [options, stops] = watched();
  toks.scan(`${line}\n`.repeat(20), options as object);
  return stops.halted + stops.refused;
}

test.each(CASES)("explain() tells of a slow path with %j, and its advice works", (said, line, slow, fast) => {
  const [{ reason }] = slow()
    .explain()
    .filter((rule) => !rule.fast);
  expect(reason).toContain("it leaves the fast path");
  expect(reason).toContain(said);
  expect(exitsOn(slow(), line)).toBeGreaterThanOrEqual(20);
  expect(
    fast()
      .explain()
      .filter((rule) => !rule.fast),
  ).toEqual([]);
  expect(exitsOn(fast(), line)).toBeLessThan(3);
});

test("an ordinary language is fast throughout", () => {
  const toks = defineLanguage({
    keywords: ["if"],
    symbols: ["(", ")", "+", "."],
    comments: ["//", { begin: "/*", end: "*/", nested: true }],
    strings: ['"', { begin: "`", interpolate: ["${", "}"] }],
    numbers: true,
    indentation: true,
  });
  expect(toks.explain().filter((rule) => !rule.fast)).toEqual([]);
  expect(exitsOn(toks, 'if (a.b + 1.5) "c" `d` /* f */ // g')).toBeLessThan(3);
});
