// Shows how an editor colours a text by a tokenizer's TextMate grammar.

import { expect } from "vitest";
import { toTextMate } from "../src/index.js";
import { differences, stylesByTokens, withEditor } from "./editor.mjs";

const LETTERS = {
  keyword: "k",
  identifier: "v",
  string: "s",
  number: "n",
  comment: "c",
  symbol: "o",
  punctuation: "p",
  error: "!",
};

/** The text with each character replaced by a letter for its scope in the editor. */
export function painted(toks, text: string): Promise<string> {
  return withEditor(toTextMate(toks, { name: "toy" }).grammar, (colour) =>
    colour(text)
      .map((style, index) => (style === undefined ? text[index] : (LETTERS[style] ?? (style || " "))))
      .join(""),
  );
}

/** The grammar has no warning, and the editor and the tokenizer both give these letters. */
export const expectExactly = (toks, text: string, letters: string) => expectColours(toks, text, letters, []);

/** The same, but for one warning: the grammar has a line that may be continued, and an empty one would end it. */
export const expectExactlyButInShiki = (toks, text: string, letters: string) =>
  expectColours(toks, text, letters, ["Shiki skips empty lines"]);

/** The editor and the tokenizer both give these letters, and each warning has its one of the `reasons`. */
export async function expectColours(toks, text: string, letters: string, reasons: string[]) {
  const { grammar, warnings } = toTextMate(toks, { name: "toy" });
  expect(warnings).toEqual(reasons.map((reason) => expect.stringContaining(reason)));
  expect(await painted(toks, text)).toBe(letters);
  expect(
    await withEditor(grammar, (colour) => differences(colour(text), stylesByTokens(toks, text))),
  ).toEqual([]);
}

export const warningsOf = (toks) => toTextMate(toks, { name: "toy" }).warnings;
