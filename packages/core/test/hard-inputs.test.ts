// Inputs that overflow the stack in other tokenizers. Those that take them too long are in linear-time.test.ts.

import type { Toks as AnyToks, Token } from "@toks/core";
import { Toks } from "toks";
import { describe, expect, test } from "vitest";
import { TUNING } from "../src/host/tuning.js";
import { UNHURRIED } from "./properties/settings.js";
import { split } from "./runs.js";

/** `counts` is how many tokens there are of each type. */
type Row = [kind: string, toks: AnyToks, input: () => string, counts: Record<string, number>];

/** More than a call can have arguments. */
const MANY = 150_000;
/** More than the stack has frames. */
const DEEP = 20_000;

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
  ["many tokens", new Toks().addKeyword("+", "a"), () => "+".repeat(MANY), { a: MANY }],
  ["many tokens from one call", eachLetter, () => "a".repeat(MANY), { letter: MANY }],
  [
    "nested comments",
    new Toks().addBeginEndPair("(*", "*)", "comment", { nested: true }),
    () => "(*".repeat(DEEP) + "*)".repeat(DEEP),
    { comment: 1 },
  ],
  ["nested modes", parens, () => "(".repeat(DEEP) + ")".repeat(DEEP), { open: DEEP, close: DEEP }],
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

test.each(["none", "js", "wasm"])("a string of 5 MB, with the kernel %s", UNHURRIED, (kernel) => {
  const toks = new Toks().addRegex(/"(?:[^"\\]|\\.)*"/, "string");
  const options = { [TUNING]: { kernel } } as object;
  expect(tally(toks.scan(`"${"abcdefgh\\n".repeat(5e5)}"`, options))).toEqual({ string: 1 });
});

test("the message of an error is short, however many there are on its line", UNHURRIED, () => {
  let [count, lastColumn, longest] = [0, 0, 0];
  const { length } = new Toks({ fallback: "error" }).scan("@ ".repeat(1e4), {
    onError({ column, message }) {
      [count, lastColumn, longest] = [count + 1, column, Math.max(longest, message.length)];
    },
  });
  expect([length, count, lastColumn]).toEqual([1e4, 1e4, 2e4 - 1]);
  expect(longest).toBeLessThan(400);
});

test.each([
  ["a regex", new Toks().addRegex(/"[^"]*"/, "t")],
  ["a pair that is called", new Toks().addBeginEndPair(/"/, '"', "t")],
  ["the fallback", new Toks({ defaultType: "t" })],
])("a token of %s arrives in very many pieces", UNHURRIED, (_, toks) => {
  const source = `"${"x".repeat(2 * MANY)}"`;
  const feed = toks.feed();
  const tokens: Token[] = [];
  for (const chunk of split(source, [1])) tokens.push(...feed.write(chunk));
  expect([...tokens, ...feed.end()].map(({ type, text }) => [type, text === source])).toEqual([["t", true]]);
});
