// Inputs that overflow the stack or take quadratic time in other tokenizers. At these sizes that would be hours.

import type { Toks as AnyToks, Token } from "@toks/core";
import { defineLanguage, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { UNHURRIED } from "./properties/settings.js";
import { split } from "./runs.js";

/** `counts` is how many tokens there are of each type. */
type Row = [kind: string, toks: AnyToks, input: () => string, counts: Record<string, number>];

const parts = () => new Toks({ fallback: "word-parts" });
const parens = new Toks()
  .addKeyword("(", "open", { enter: "main" })
  .addKeyword(")", "close", { leave: true });
const eachLetter = new Toks().addParser({
  type: "letter",
  parse(stream) {
    const tokens: Token[] = [];
    while (stream.eat("a")) tokens.push(stream.token("letter"));
    return tokens;
  },
});

const ROWS: Row[] = [
  ["many tokens", new Toks().addKeyword("a", "a"), () => "a".repeat(1e6), { a: 1e6 }],
  ["many tokens from one call", eachLetter, () => "a".repeat(1e6), { letter: 1e6 }],
  [
    "a 20 MB string",
    new Toks().addRegex(/"(?:[^"\\]|\\.)*"/, "string"),
    () => `"${"abcdefgh\\n".repeat(2e6)}"`,
    { string: 1 },
  ],
  [
    "unclosed openers as a regex",
    parts()
      .addRegex(/\/\*[\s\S]*?\*\//, "comment")
      .addKeyword("/*", "opener"),
    () => "/* ".repeat(1e5),
    { opener: 1e5 },
  ],
  [
    "unclosed openers of a pair",
    parts().addBeginEndPair("/*", "*/", "comment", { unclosed: "decline" }),
    () => "/* ".repeat(1e5),
    { default: 1e5 },
  ],
  [
    "unclosed openers that nest",
    parts().addBeginEndPair("/*", "*/", "comment", { unclosed: "decline", nested: true }),
    () => `${"/* ".repeat(5e4)}*/`,
    { default: 5e4 - 1, comment: 1 },
  ],
  ["nested repeats", new Toks().addRegex(/(a+)+b/, "t"), () => "a".repeat(40), { default: 1 }],
  ["backing up", new Toks().addRegex(/a*b/, "ab").addRegex(/a/, "a"), () => "a".repeat(2e5), { a: 2e5 }],
  [
    "looking far ahead",
    new Toks().addRegex(/a(?=a*b)/, "a"),
    () => `${"a".repeat(1e5)}b`,
    { a: 1e5, default: 1 },
  ],
  [
    "nested comments",
    new Toks().addBeginEndPair("(*", "*)", "comment", { nested: true }),
    () => "(*".repeat(2e5) + "*)".repeat(2e5),
    { comment: 1 },
  ],
  ["nested modes", parens, () => "(".repeat(2e5) + ")".repeat(2e5), { open: 2e5, close: 2e5 }],
  [
    "whitespace that a rule reads and refuses",
    new Toks().addRegex(/\s+;/, "end"),
    () => `${" ".repeat(2e5)}a`,
    { default: 1 },
  ],
  [
    "a long indentation",
    defineLanguage({ indentation: true }),
    () => `a\n${" ".repeat(2e5)}b`,
    { identifier: 2, newline: 2, indent: 1, dedent: 1 },
  ],
];

function tally(...lists: Iterable<Token>[]): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const list of lists) for (const { type } of list) counts[type] = (counts[type] ?? 0) + 1;
  return counts;
}

describe.each(ROWS)("%s", (_, toks, input, counts) => {
  test("tokenize", UNHURRIED, () => expect(tally(toks.tokenize(input()))).toEqual(counts));
  test("scan", UNHURRIED, () => expect(tally(toks.scan(input()))).toEqual(counts));
  test("cursor", UNHURRIED, () => expect(tally(toks.cursor(input()))).toEqual(counts));
  test("feed", UNHURRIED, () => {
    const feed = toks.feed();
    expect(tally(feed.write(input()), feed.end())).toEqual(counts);
  });
});

test("200,000 errors on one line", UNHURRIED, () => {
  let [count, lastColumn, longest] = [0, 0, 0];
  const { length } = new Toks({ fallback: "error" }).scan("@ ".repeat(2e5), {
    onError({ column, message }) {
      [count, lastColumn, longest] = [count + 1, column, Math.max(longest, message.length)];
    },
  });
  expect([length, count, lastColumn]).toEqual([2e5, 2e5, 4e5 - 1]);
  expect(longest).toBeLessThan(400);
});

test.each([
  ["a regex", new Toks().addRegex(/"[^"]*"/, "t")],
  ["a pair that is called", new Toks().addBeginEndPair(/"/, '"', "t")],
  ["the fallback", new Toks({ defaultType: "t" })],
])("a 3 MB token of %s arrives 16 bytes at a time", UNHURRIED, (_, toks) => {
  const source = `"${"x".repeat(3e6)}"`;
  const feed = toks.feed();
  const tokens: Token[] = [];
  for (const chunk of split(Buffer.from(source), [16])) tokens.push(...feed.write(chunk));
  expect([...tokens, ...feed.end()].map(({ type, text }) => [type, text === source])).toEqual([["t", true]]);
});
