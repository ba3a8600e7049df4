import fc from "fast-check";
import { endOf, errorAt, excerptAt, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { cases } from "../properties/settings.js";

describe("excerptAt", () => {
  test.each([
    ["a place", "ab\ncd\nef", 4, "cd\n ^"],
    ["before the start", "ab\ncd", -3, "ab\n^"],
    ["past the end", "ab\ncd", 99, "cd\n  ^"],
    ["infinitely far", "ab\ncd", Infinity, "cd\n  ^"],
    ["no number", "ab", Number.NaN, "ab\n^"],
    ["a fraction", "ab", 1.5, "ab\n ^"],
    ["an empty source", "", 0, "\n^"],
    ["on a byte-order mark", "\uFEFFab", 0, "ab\n^"],
    ["after one", "\uFEFFab", 2, "ab\n ^"],
    ["after a second, which is a character", "\uFEFF\uFEFFa", 2, "\\ufeffa\n      ^"],
    ["between the halves of a line end", "ab\r\ncd", 3, "ab\n  ^"],
  ])("%s", (_, source, offset, excerpt) => {
    expect(excerptAt(source, offset)).toBe(excerpt);
    if (Number.isInteger(offset)) expect(errorAt(source, offset, "bad").excerpt).toBe(excerpt);
  });

  test.each(["@", "@b", "@bc", "@bcdefg", "😀", "\0"])("shows %j at the end of a long line", (rest) => {
    const source = "a".repeat(200) + rest;
    const [line, caret] = errorAt(source, 200, "bad").excerpt.split("\n");
    expect(line.slice(caret.length - 1)).toBe(rest.replace("\0", "\\u0000"));
  });
});

test("endOf gives the position at which the next token starts", () => {
  const toks = new Toks().addRegex(/<[^>]*>/, "tag");
  const tokens = toks.tokenize("\uFEFF<a> <b\nc>\r\n<\r\r\n😀><\n>x", { trivia: true });
  expect(tokens.slice(0, -1).map(endOf)).toEqual(
    tokens.slice(1).map(({ offset, line, column }) => ({ offset, line, column })),
  );
});

test("an error has the excerpt that excerptAt gives, though it takes a shortcut for lines of ASCII", () => {
  const chars = fc.array(fc.constantFrom(..."aaaaaaaa b\t"), { maxLength: 300, size: "max" });
  const ends = fc.constantFrom("", "\n", "\r\n", "\r", "é", "\0", "😀");
  const property = fc.property(ends, chars, ends, fc.nat(), (before, line, after, place) => {
    const source = before + line.join("") + after;
    for (const offset of [place % (source.length + 1), 1, source.length - 1, source.length])
      expect(errorAt(source, offset, "bad").excerpt).toBe(excerptAt(source, offset));
  });
  fc.assert(property, cases(1000));
});
