// A run that is used from its own callback says so at once.

import { Toks } from "toks";
import { TokenDocument } from "toks/editor";
import { describe, expect, test } from "vitest";
import { brief } from "../runs.js";

const REFUSAL = /cannot be used from its own onError/;

/** A tokenizer and run options of which the named callback calls `use`. */
function calling(callback: string, use: () => void) {
  const options = {
    value: (text: string) => use() ?? text,
    validate: () => use(),
    when: () => use() ?? true,
  };
  const toks = new Toks({ fallback: "error" }).addKeyword("a", "a");
  toks.addKeyword("b", "b", callback in options ? { [callback]: options[callback] } : {});
  toks.addParser({
    type: "c",
    firstChars: "c",
    parse: (stream) =>
      (callback === "parse" ? use() : undefined) ?? (stream.next() ? stream.token("c") : null),
  });
  return { toks, onError: () => (callback === "onError" ? use() : undefined) };
}

describe.each(["onError", "value", "validate", "when", "parse"])("from %s", (callback) => {
  test.each([
    ["peek"],
    ["next"],
    ["accept", "a"],
    ["expect", "a"],
    ["skipUntil", "a"],
    ["fail", "no"],
    ["trivia"],
    ["pushState"],
    ["popState"],
    ["snapshot"],
    ["enterMode", "main"],
  ])("a cursor refuses %s, though tokens are waiting", (method, ...args) => {
    const { toks, onError } = calling(callback, () => void cursor[method](...args));
    const cursor = toks.cursor("a a b c ? a", { onError });
    cursor.peek(1);
    expect(() => cursor.peek(5)).toThrow(REFUSAL);
    expect(brief([cursor.next(), cursor.next()])).toEqual(["a:a", "a:a"]);
  });

  test.each(["write", "end", "writeBatches"])("a feed refuses %s", (method) => {
    const { toks, onError } = calling(callback, () => void feed[method]("a "));
    const feed = toks.feed({ onError });
    expect(() => [feed.write("b c ? "), feed.end()]).toThrow(REFUSAL);
  });
});

test.each(["value", "validate", "when", "parse"])(
  "a document refuses an edit from %s, and stays whole",
  (callback) => {
    let isArmed = false;
    const { toks } = calling(callback, () => void (isArmed && document.edit({ from: 0, to: 1 })));
    const document = new TokenDocument(toks, "a b c");
    isArmed = true;
    expect(() => [document.tokens(), document.edit({ from: 1, to: 1, insert: " b c" })]).toThrow(REFUSAL);
    isArmed = false;
    expect(
      document
        .tokens()
        .map(({ text }) => text)
        .join(""),
    ).toBe("a b c");
  },
);

test("onError may look at the previous token, and fail at a place of its own", () => {
  const cursor = new Toks({ fallback: "error" }).addKeyword("a", "a").cursor("a ?", {
    onError: () => cursor.fail("stop", { at: cursor.previous }),
  });
  expect(() => [...cursor]).toThrow("1:1: stop");
});
