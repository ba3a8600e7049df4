import { GrammarError, type PairOptions, TokenizeError, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { thrown, values } from "../../core/test/runs.js";

const inside = { keepBegin: false, keepEnd: false };

describe.each([
  ["compiled", (end: string) => end],
  ["called", (end: string) => () => end],
])("%s", (_, closer) => {
  test.each<[string, string, string, PairOptions, string, string[]]>([
    ["delimiters are kept", "<", ">", {}, "<a> <>", ["<a>", "<>"]],
    ["keepBegin", "<<", ">", { keepBegin: false }, "<<a>", ["a>"]],
    ["keepEnd", "<", ">>", { keepEnd: false }, "<a>>", ["<a"]],
    ["the closer does not overlap the opener", "/*", "*/", {}, "/*/ */", ["/*/ */"]],
    ["escapes stay in the value", '"', '"', { ...inside, escape: "\\" }, '"\\"\\\\" b', ['\\"\\\\', "b"]],
    ["a doubled closer", "'", "'", { ...inside, escape: "'" }, "'it''s' ''", ["it''s", ""]],
    ["nested", "(", ")", { ...inside, nested: true, escape: "\\" }, "(a(b)\\() c", ["a(b)\\(", "c"]],
    ["any line end closes", "#", "\n", inside, "#a\r\n#b\r#c\n", ["a", "b", "c"]],
    ["the last line needs no line end", "#", "\n", inside, "#a\n#b", ["a", "b"]],
    ["an escaped line end", '"', '"', { multiline: false, escape: "\\" }, '"a\\\r\nb"', ['"a\\\r\nb"']],
    ["decline", "<", ">", { unclosed: "decline" }, "<a b", ["<a", "b"]],
    ["accept", "<", ">", { ...inside, unclosed: "accept" }, "<a b", ["a b"]],
    ["accept at a line end", "<", ">", { unclosed: "accept", multiline: false }, "<a b\nc>", ["<a b", "c>"]],
    ["value gets the inside", "<", ">", { ...inside, value: (inner) => `${inner}!` }, "<a>", ["a!"]],
  ])("%s", (_, begin, end, options, source, expected) => {
    expect(values(new Toks().addBeginEndPair(begin, closer(end), "pair", options), source)).toEqual(expected);
  });
});

test("keepBegin and keepEnd as arguments", () => {
  expect(values(new Toks().addBeginEndPair("<", ">", true, false, "pair"), "<a>")).toEqual(["<a"]);
});

test("the closer may use the opener's groups", () => {
  const toks = new Toks().addBeginEndPair(/r(#*)"/, ([, hashes]) => `"${hashes}`, "raw", inside);
  expect(values(toks, 'r#"a"b"# r"c"')).toEqual(['a"b', "c"]);
});

test("an unclosed pair is reported at its opener, with what is missing", () => {
  const toks = new Toks().addBeginEndPair("<", ">", "tag", { multiline: false });
  expect(thrown(TokenizeError, () => toks.tokenize("\n <a\n>")).message).toBe(
    '<input>:2:2: unclosed tag: no ">" before the end of the line\n <a\n ^',
  );
});

test("a pair can insist on its line end", () => {
  const toks = new Toks().addBeginEndPair("#", "\n", "line", { unclosed: "error" });
  expect(thrown(TokenizeError, () => toks.tokenize("#a")).code).toBe("unclosed");
});

test.each<[string, () => unknown]>([
  ["an empty opener", () => new Toks().addBeginEndPair("", ">", "t")],
  ["an empty escape", () => new Toks().addBeginEndPair("<", ">", "t", { escape: "" })],
  ["a regex for a closer", () => new Toks().addBeginEndPair("<", />/ as never, "t")],
  ["quotes that nest", () => new Toks().addBeginEndPair('"', '"', "t", { nested: true })],
  ["a function that gives no closer", () => new Toks().addBeginEndPair("<", () => "", "t").tokenize("<")],
])("%s is refused", (_, action) => {
  expect(action).toThrow(GrammarError);
});
