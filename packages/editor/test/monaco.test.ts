// scripts/check-monaco.mjs tests it in Monaco itself.

import { defineLanguage } from "toks";
import { toMonacoTokenizer } from "toks/editor";
import { expect, test } from "vitest";

const provider = toMonacoTokenizer(
  defineLanguage({
    keywords: ["if"],
    symbols: ["(", "+"],
    comments: [{ begin: "/*", end: "*/" }],
    rules: [{ type: "macro", regex: /@\w+/, category: "type" }],
  }),
);

function read(...lines: string[]) {
  let state = provider.getInitialState();
  const scopes = lines.map((line) => {
    const { tokens, endState } = provider.tokenize(line, state.clone());
    state = endState;
    return tokens.map(({ startIndex, scopes }) => `${startIndex} ${scopes}`);
  });
  return { scopes, state };
}

test("tokens have the names that themes know, across lines", () => {
  expect(read("if(a+? /*", "", "*/@b").scopes).toEqual([
    ["0 keyword", "2 delimiter", "3 identifier", "4 operator", "5 invalid", "6 ", "7 comment"],
    [],
    ["0 comment", "2 type"],
  ]);
});

test("states are equal unless what follows would be read differently", () => {
  expect(read("a").state.equals(read("if (", "bc").state)).toBe(true);
  expect(read("/* a").state.equals(read("b", " /*").state)).toBe(true);
  expect(read("a").state.equals(read("a /*").state)).toBe(false);
});

test("lines share a state that is equal", () => {
  const { state } = read("a /*");
  expect(provider.tokenize("b", state).endState).toBe(state);
});
