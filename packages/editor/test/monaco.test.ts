// scripts/check-monaco.mjs tests it in Monaco itself.

import { defineLanguage, type TokenStream, Toks } from "toks";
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

/** The scope of the last line's first token. As Monaco does, it keeps the older of two equal states. */
function lastScope(when: (stream: TokenStream) => boolean, ...texts: string[][]) {
  const own = toMonacoTokenizer(
    new Toks().addKeyword("@", "at", { when, category: "keyword" }).addIdentifier("name"),
  );
  const states = [own.getInitialState()];
  let scope = "";
  for (const lines of texts) {
    for (const [index, line] of lines.entries()) {
      const { tokens, endState } = own.tokenize(line, states[index]);
      const newer = endState.equals(states[index]) ? states[index] : endState;
      if (!states[index + 1]?.equals(newer)) states[index + 1] = newer;
      scope = tokens[0]?.scopes;
    }
  }
  return scope;
}

test("code sees the true lines and offsets, though Monaco keeps old states", () => {
  const afterTwoBlanks = (stream: TokenStream) => stream.line() - (stream.previous?.line ?? 0) > 2;
  expect(lastScope(afterTwoBlanks, ["a", "", "@"])).not.toBe("keyword");
  expect(lastScope(afterTwoBlanks, ["a", "", "", "@"])).toBe("keyword");
  expect(lastScope((stream) => stream.line() === 4, ["a", "a", "a", "@"])).toBe("keyword");
  expect(lastScope((stream) => stream.pos() === 5, ["b", "a", "@"], ["bc", "a", "@"])).toBe("keyword");
});

test("typing in a line leaves later states equal, as long as no code reads an offset", () => {
  const own = toMonacoTokenizer(
    new Toks().addIdentifier("name", { when: ({ previous }) => previous?.line !== 9 }),
  );
  const after = (...lines: string[]) =>
    lines.reduce((state, line) => own.tokenize(line, state).endState, own.getInitialState());
  expect(after("a", "b", "c").equals(after("a", "bb", "c"))).toBe(true);
});

test("states that carry different text are not equal", () => {
  const own = toMonacoTokenizer(new Toks().addRegex(/(["'])[\s\S]*?\1/, "string"));
  const after = (line: string) => own.tokenize(line, own.getInitialState()).endState;
  expect(['"a', "'a", '"a"'].map((line) => after(line).equals(after('"a')))).toEqual([true, false, false]);
});
