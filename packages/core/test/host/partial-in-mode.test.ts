import { type TokenStream, Toks } from "toks";
import { expect, test } from "vitest";
import { brief, byTokenize, ENGINES } from "../runs.js";

const tagged = (finish?: (stream: TokenStream) => []) =>
  new Toks({ eof: "eof" })
    .addKeyword("(", "open", { enter: "main" })
    .addKeyword(")", "close", { leave: true })
    .addBeginEndPair('"', '"', "string")
    .addParser({ type: "last", firstChars: "\0", parse: () => null, finish });

const leaves = (stream: TokenStream): [] => {
  stream.leaveMode();
  return [];
};

test.each([
  ["a text that ends in a mode goes on", tagged(), "(", ["open:("], []],
  ["any other ends", tagged(), "()", ["open:(", "close:)", "eof:"], []],
  ["an open pair is an error", tagged(), '("a', ["open:(", 'error:"a'], ["unclosed"]],
  ["a text ends if a parser's finish leaves the mode", tagged(leaves), "(", ["open:(", "eof:"], []],
  [
    "it goes on if a finish finds something unclosed",
    tagged((stream) => stream.fail("open", { code: "unclosed" })),
    "()",
    ["open:(", "close:)"],
    [],
  ],
])("partialInMode: %s", (_, toks, source, tokens, codes) => {
  for (const [, engine] of ENGINES) {
    const outcome = byTokenize(toks, source, { ...engine, partialInMode: true, recover: true });
    expect([brief(outcome.tokens), outcome.errors.map(({ code }) => code)]).toEqual([tokens, codes]);
  }
});
