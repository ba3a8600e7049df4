// A joined token is one token to every other feature.

import { IndentationParser, type Snapshot, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { expectAgreement } from "../../../generate/test/lexers.js";
import { brief, failure, types, values } from "../runs.js";

const enclosed = (type: string, begin: string, end: string, options = {}, mode = {}) => ({
  type,
  pattern: { text: begin, enter: "body" },
  modes: { body: { joined: true, rules: [{ text: end, leave: true }], ...mode } },
  ...options,
});

const heredoc = (options = {}) => ({
  type: "doc",
  pattern: { regex: /<<(\w+)/, enterNextLine: "body" },
  modes: { body: { joined: true, rules: [{ regex: { source: "^\\1$", flags: "m" }, leave: true }] } },
  ...options,
});

/** Its tokens, which a generated lexer must give too. */
function read(toks, source: string): string {
  expectAgreement(toks, [source]);
  return brief(toks.tokenize(source)).join(" ");
}

test("validate and value get each whole token, and none of its parts", () => {
  const seen: string[] = [];
  const validate = (text: string) => void seen.push(text);
  new Toks().addParser(enclosed("t", "(", ")", { validate }, { include: ["$host"] })).tokenize("(a(b))");
  expect(seen).toEqual(["(a(b))"]);
  expect(values(new Toks().addParser(heredoc({ value: (text) => text.length })), "<<A\nabc\nA")).toEqual([
    3, 5,
  ]);
  const short = new Toks().addParser(heredoc({ validate: (text) => (text.length > 3 ? "long" : undefined) }));
  expect(failure(short, "<<A\nabc\nA")).toBe("invalid 2:1");
});

test("all of it competes for the longest match", () => {
  const toks = new Toks({ match: "longest" })
    .addRegex(/--.*/, "line")
    .addParser(enclosed("block", "--[[", "]]"));
  expect(read(toks, "--[[a\nb]] --[[]] c")).toBe("block:--[[a\nb]] line:--[[]] c");
});

test("a closer that is a whole word is not found inside another", () => {
  const toks = new Toks()
    .addKeyword("begin", "block", { enter: "body" })
    .addMode("body", (mode) => mode.addKeyword("end", "end", { leave: true }), { joined: true });
  expect(read(toks, "begin weekend ends end a")).toBe("block:begin weekend ends end default:a");
});

test("its brackets need no rules", () => {
  const toks = new Toks().addParser(enclosed("t", "%(", ")", {}, { brackets: [["(", ")"]] }));
  expect([read(toks, "%(a (b) c) d"), toks.check()]).toEqual(["t:%(a (b) c) default:d", []]);
});

describe("under indentation", () => {
  const toks = new Toks()
    .addParser(new IndentationParser())
    .addParser(enclosed("comment", "/*", "*/", { skip: true }))
    .addParser(enclosed("code", "`", "`", {}, { include: ["$host"] }))
    .addIdentifier("name");
  const layoutOf = (source: string) => read(toks, source) && types(toks, source);

  test.each(["/* x */", " /* x\ny */"])("the line %j is a comment's", (line) => {
    expect(layoutOf(`a\n  b\n${line}\n  c\n`)).toEqual(layoutOf("a\n  b\n  c\n"));
  });

  test("the lines inside it are not laid out", () => {
    expect(layoutOf("a\n  b `\nc\n   (d`\n  e\n")).toEqual(layoutOf("a\n  b ``\n  e\n"));
  });
});

test("a heredoc waits for a pair that goes on in the next partial text", () => {
  const toks = new Toks().addParser(heredoc()).addBeginEndPair('"', '"', "string");
  let snapshot: Snapshot | undefined;
  const lines = ['<<A "x\n', 'y"\n', "b\n", "A\n"].map((line) => {
    const cursor = toks.cursor(line, { snapshot, partial: true });
    const tokens = brief(cursor);
    snapshot = cursor.snapshot();
    return tokens;
  });
  expect(lines).toEqual([["doc:<<A", 'string:"x\n'], ['string:y"'], ["doc:b\n"], ["doc:A"]]);
});

test("under partialInMode, one that needs its closer is an error, as a pair is", () => {
  const lengths = (mode) => {
    const toks = new Toks().addParser(enclosed("t", "(", ")", { value: (text) => text.length }, mode));
    return toks.tokenize("(ab", { partialInMode: true }).map(({ value }) => value);
  };
  expect(() => lengths({})).toThrow("unclosed");
  expect(lengths({ unclosed: "accept" })).toEqual([3]);
});

test("under partialInMode, a heredoc that has not begun goes on in the next text", () => {
  const toks = new Toks().addParser(heredoc());
  const first = toks.cursor("<<A\n", { partialInMode: true });
  expect(brief(first)).toEqual(["doc:<<A"]);
  expect(brief(toks.tokenize("b\nA", { snapshot: first.snapshot() }))).toEqual(["doc:b\nA"]);
});

test("an unclosed pair inside it does not hide an earlier error", () => {
  const toks = new Toks()
    .addKeyword("<", "t", { enter: "body" })
    .addMode(
      "body",
      (body) =>
        body.addKeyword("!", "bad", { error: "no" }).addBeginEndPair('"', '"', "string", { escape: "\\" }),
      { joined: true, unclosed: "accept" },
    );
  expect(failure(toks, '<a!"')).toBe("invalid 1:3");
});
