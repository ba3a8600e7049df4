import { TokenStream } from "@toks/core";
import { Toks } from "toks";
import { expect, test } from "vitest";
import { byFeed, byTokenize, split } from "../runs.js";

const PIECES = ["a.1", "1.1", ").1", "𝒜.1", "😀.1", "ab", "AB1", "b", "aab", "\n1", " ", "."];
/** It is long enough for the kernels, and has each piece after each. */
const TEXT = PIECES.flatMap((first) => PIECES.map((second) => first + second))
  .join("")
  .repeat(4);

test.each([
  /(?<![\p{L})]\.)\d/u,
  /(?<=😀\.)\d/u,
  /(?<=\uDE00\.)\d/,
  /(?<=ab|\n)\w/i,
  /(?<!a{2})b/,
  /\w+(?<=\.1a)/,
  /\w(?=.(?<!1\w.))/s,
])("%s is compiled, and matches as it does natively", (regex) => {
  const toks = new Toks().addRegex(regex, "hit").addRegex(/./su, "other");
  const native = new RegExp(regex, `${regex.flags}g`);
  const expected = Array.from(TEXT.matchAll(native), ({ 0: text, index }) => [index, text]);
  const hits = toks.tokenize(TEXT).filter(({ type }) => type === "hit");
  expect(toks.explain()[0]).toMatchObject({ compiled: true, buffers: false });
  expect(expected.length).toBeGreaterThan(0);
  expect(hits.map(({ offset, text }) => [offset, text])).toEqual(expected);
  expect(byFeed(toks, split(TEXT, [1, 7]))).toEqual(byTokenize(toks, TEXT));
});

test.each([/(?<=(b))c/, /(?<=(x|b))c/, /(?<=(x|ab))c/, /(?<=a(b))c/])(
  "a stream fills the group of %s",
  (regex) => {
    const stream = new TokenStream("abc");
    stream.seek(2);
    expect(stream.match(regex)?.slice()).toEqual([...(regex.exec("abc") ?? [])]);
  },
);
