// A plugin from outside the library has all that a built-in parser has.

import { Toks } from "toks";
import { TokenDocument, toMonacoTokenizer } from "toks/editor";
import { generateLexer } from "toks/generate";
import { verify } from "toks/inspect";
import { expect, test } from "vitest";
import { Aside } from "../src/plugins/aside.js";
import { Heredoc } from "../src/plugins/heredoc.js";

const toks = new Toks({ fallback: "error" })
  .addParser(new Heredoc("doc"))
  .addIdentifier("name", { category: "identifier" })
  .addKeyword("|", "pipe");
const SOURCE = "cat <<A | tr <<B\n'a' B\nA\n\nB \nB\nend";
const brief = (tokens) => Array.from(tokens, ({ type, text }) => `${type}:${text}`);
const TOKENS = [
  "name:cat",
  "doc:<<A",
  "pipe:|",
  "name:tr",
  "doc:<<B",
  "doc:'a' B\nA",
  "doc:\nB \nB",
  "name:end",
];

test.each(["\n", "\r\n", "\r"])("two heredocs on a line follow it in order, with %j", (end) => {
  const withEnds = (text: string) => text.replaceAll("\n", end);
  expect(brief(toks.tokenize(withEnds(SOURCE)))).toEqual(TOKENS.map(withEnds));
});

test("it is compiled, and check() finds nothing", () => {
  expect(toks.explain().filter(({ compiled }) => !compiled)).toEqual([]);
  expect(toks.check()).toEqual([]);
});

test("it reads chunks", () => {
  const feed = toks.feed();
  expect(brief([...[...SOURCE].flatMap((char) => feed.write(char)), ...feed.end()])).toEqual(TOKENS);
});

test("an edit of the marker moves the end of its text", () => {
  const document = new TokenDocument(toks, "a <<A\nx\nA\ny\nB\nz");
  document.edit({ from: 4, to: 5, insert: "B" });
  expect(brief(document.tokens(0, Infinity, { trivia: false }))).toEqual([
    "name:a",
    "doc:<<B",
    "doc:x\nA\ny\nB",
    "name:z",
  ]);
});

test("Monaco colours its lines, and tells two markers apart", () => {
  const provider = toMonacoTokenizer(toks);
  let state = provider.getInitialState();
  const scopes = SOURCE.split("\n").map((line) => {
    const { tokens, endState } = provider.tokenize(line, state);
    state = endState;
    return tokens[0]?.scopes;
  });
  expect(scopes).toEqual(["identifier", "string", "string", undefined, "string", "string", "identifier"]);
  const after = (line: string) => provider.tokenize(line, provider.getInitialState()).endState;
  expect([after("a <<A").equals(after("<<A b")), after("<<A").equals(after("<<B"))]).toEqual([true, false]);
});

test("it goes into a generated lexer", () => {
  const exports = {} as { tokenize };
  new Function("exports", generateLexer(toks, { format: "cjs" }).code)(exports);
  expect(exports.tokenize(SOURCE)).toEqual(toks.tokenize(SOURCE));
});

test.each(["a <<A", "a <<A\n", "a <<A\nAA\n"])("%j is unclosed at its marker", (source) => {
  expect(() => toks.tokenize(source)).toThrow('<input>:1:3: unclosed "<<A"');
});

test("a parser that suspends its token goes on with it from a snapshot", () => {
  const asides = new Toks().addParser(new Aside("aside"));
  const first = asides.cursor("«a\n", { partial: true });
  expect(brief(first)).toEqual(["aside:«a\n"]);
  expect(brief(asides.tokenize("b» c", { snapshot: first.snapshot() }))).toEqual(["aside:b»", "default:c"]);
  expect(verify(asides, ["x «a\nb» c", "«open"])).toEqual([]);
});
