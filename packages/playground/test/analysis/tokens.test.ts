import { defineLanguage } from "toks";
import { expect, test } from "vitest";
import { MAX_ERRORS, readTokens } from "../../src/analysis/tokens.js";

const toks = defineLanguage({
  comments: ["#"],
  strings: [{ begin: '"', multiline: false }],
  indentation: true,
  rules: [{ type: "open", keyword: "<<", enter: "main" }],
  limits: { depth: 2 },
});

function read(text: string) {
  const { starts, ends, typeIds, types, values, errors, stopped } = readTokens(toks, text);
  const tokens = Array.from(typeIds, (id, index) =>
    [
      types[id].name,
      text.slice(starts[index], ends[index]),
      values.get(index),
      types[id].skipped && "skipped",
    ]
      .filter(Boolean)
      .join(" "),
  );
  return { tokens, marked: errors.map(({ range }) => text.slice(range?.from, range?.to)), stopped };
}

test("lists comments as skipped, leaves out skipped whitespace, and keeps other blank tokens", () => {
  expect(read('a # b\n\n "\\u0063"').tokens).toEqual([
    "identifier a",
    "comment # b skipped",
    "newline \n",
    "indent  ",
    'string "\\u0063" c',
    "newline",
    "dedent",
  ]);
});

test("marks bad text, and the opener of a mode that is never left", () => {
  expect(read('a ?😀 "b c\n<< d').marked).toEqual(["?😀", '"b c', "<"]);
});

test("keeps the tokens before a limit", () => {
  expect(read("<< << # a\n<< b")).toEqual({
    tokens: ["open <<", "open <<", "comment # a skipped", "newline \n"],
    marked: ["<"],
    stopped: "Stopped at the last error.",
  });
});

test("stops at too many errors", () => {
  const { marked, stopped } = read("? ".repeat(MAX_ERRORS * 2));
  expect([marked.length, stopped]).toEqual([MAX_ERRORS, "Stopped after 1,000 errors."]);
});
