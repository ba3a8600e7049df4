import { defineLanguage } from "@toks/language";
import { expect, test, vi } from "vitest";
import { TokenList } from "../src/lexer/cursor/token-list.js";
import { expectSameCursor } from "./cursors.js";
import { moduleOf } from "./lexers.js";

const toks = defineLanguage({ keywords: ["a"], symbols: ["."], strings: ['"'] });
const lexer = moduleOf(toks);

test("a checkpoint holds over many stretches of reading, and what was sought there is still listed", () => {
  const many = Array.from({ length: 2500 }, () => ["next"]);
  const list = [
    ...many,
    ["sees", "string"],
    ["pushState"],
    ...many,
    ["popState"],
    ["expect", "error"],
    ["peek", 3000],
  ];
  expectSameCursor(toks, lexer, `${"a bc .\n".repeat(2000)}?`, list);
});

test("a cursor that always peeks ahead lets go of the tokens behind it", () => {
  const cursor = lexer.cursor("a ".repeat(50_000));
  let most = 0;
  for (; cursor.peek(1); cursor.next()) most = Math.max(most, cursor.queue.tokens.length);
  expect(most).toBeLessThan(5000);
});

test("it cannot be used from its own onError, and keeps throwing what that throws", () => {
  const messages = [toks, lexer].map((each) => {
    const cursor = each.cursor("a ? b", { onError: () => cursor.peek() });
    return [1, 2, 3].map(() => {
      try {
        return cursor.next().text;
      } catch (error) {
        return error.message;
      }
    });
  });
  expect(messages[0]).toEqual(["a", expect.stringContaining("cannot be used from its own"), messages[0][1]]);
  expect(messages[1]).toEqual(messages[0]);
});

test("it refuses a source that is no string, and options that it does not have", () => {
  expect(() => lexer.cursor(1)).toThrow("The source must be a string.");
  expect(() => lexer.cursor("a", { partial: true })).toThrow('This lexer has no option "partial".');
  for (const options of [{ lable: "a" }, { label: 1 }, "a name"])
    expect(() => lexer.cursor("a").expect(["."], options)).toThrow('expect has only the option "label"');
});

test("it looks for the end of the input once, though each failed `expect` at a dedent asks for that", () => {
  const endOfInput = vi.fn(() => ({ offset: 9, line: 4, column: 1 }));
  const list = new TokenList([[], () => false, () => Error(), endOfInput], new Map(), undefined);
  expect([list.endOffset, list.endOffset]).toEqual([9, 9]);
  expect(endOfInput).toHaveBeenCalledTimes(1);
});
