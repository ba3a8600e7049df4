import {
  BeginEndPairParser,
  GrammarError,
  type PairOptions,
  type ParserLike,
  TokenizeError,
  Toks,
} from "toks";
import { describe, expect, test } from "vitest";
import { failure, thrown, values } from "../../core/test/runs.js";

const inside = { keepBegin: false, keepEnd: false };
const decoded = { ...inside, escape: "\\", decode: true };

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
    ["a prefix", '"', '"', { ...inside, prefix: /r|rb/i }, 'r"a" Rb"b" "c"', ["a", "b", '"c"']],
    ["a long prefix", '"', '"', { prefix: /\w*/ }, '"a" html"b"', ['"a"', '"b"']],
    [
      "doubled, beside an escape",
      "'",
      "'",
      { ...decoded, doubled: true },
      String.raw`'a''b\'''' ''`,
      ["a'b''", ""],
    ],
    ["decode", '"', '"', { ...decoded, badEscape: "drop" }, '"\\n\\q\\"\r\n"', ['\nq"\n']],
    [
      "a table",
      '"',
      '"',
      { ...decoded, badEscape: "drop", escapes: { e: "\x1b", es: "!" } },
      String.raw`"\e\es\n\x41\\\'"`,
      ["\x1b!nx41\\'"],
    ],
    [
      "a bad escape is kept",
      '"',
      '"',
      { ...decoded, badEscape: "keep" },
      String.raw`"\d\n\u12\01"`,
      ["\\d\n\\u12\\01"],
    ],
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

test.each<[string, PairOptions, string, string[]]>([
  [String.raw`\]\1\]`, {}, "[=[a]]b]=] [[c]]", ["a]]b", "c"]],
  [String.raw`\]\1\]`, { prefix: /(r|b)?/ }, "r[=[a]r]b]=] [[c]]", ["a]r]b", "c"]],
  [String.raw`\]\1\]`, { nested: true }, "[=[a[[b]=]]]c]=] d", ["a[[b]=]]]c", "d"]],
])("the closer /%s/ refers to the opener's groups, with %o", (source, options, text, expected) => {
  const toks = new Toks().addBeginEndPair(/\[(=*)\[/, { source }, "long", { ...inside, ...options });
  expect(values(toks, text)).toEqual(expected);
});

test("a function for the closer gets the opener's match without the prefix", () => {
  const end = ({ 0: opener, 1: hashes, groups }: RegExpExecArray) => `${opener[0]}${hashes}${groups?.mark}`;
  const toks = new Toks().addBeginEndPair(/<(#*)(?<mark>[!?])\1/, end, "raw", { ...inside, prefix: /(r)?/ });
  expect(values(toks, "r<#!#a<!b<#! <?c<?")).toEqual(["a<!b", "c"]);
});

test("a dollar sign in the closer or the type stands for itself in the error", () => {
  const toks = new Toks().addBeginEndPair("<", "$&$$", "$$");
  expect(thrown(TokenizeError, () => toks.tokenize("<a")).reason).toBe(
    'unclosed $$: no "$&$$" before the end of the input',
  );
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
  ["a number for a closer", () => new Toks().addBeginEndPair("<", 1 as never, "t")],
  ["a regex that is doubled", () => new Toks().addBeginEndPair("<", />/, "t", { doubled: true })],
  ["a table that is not used", () => new Toks().addBeginEndPair("<", ">", "t", { escape: "^", escapes: {} })],
  [
    "a table without an escape",
    () => new Toks().addBeginEndPair("<", ">", "t", { decode: true, escapes: {} }),
  ],
  ["quotes that nest", () => new Toks().addBeginEndPair('"', '"', "t", { nested: true })],
  ["a function that gives no closer", () => new Toks().addBeginEndPair("<", () => "", "t").tokenize("<")],
])("%s is refused", (_, action) => {
  expect(action).toThrow(GrammarError);
});

test.each<[RegExp, PairOptions, string, string[]]>([
  [/-+>/, inside, "<a-b--> c", ["a-b", "c"]],
  [/-+>/, { escape: "\\" }, "<\\->-> c", ["<\\->->", "c"]],
  [/^END$/m, inside, "<a END\nEND.\nEND\nc", ["a END\nEND.\n", "c"]],
  [/(?=;)|$/, inside, "<a; <b", ["a", ";", "b"]],
])("the closer %s closes at its first match", (end, options, source, expected) => {
  expect(values(new Toks().addBeginEndPair("<", end, "pair", options), source)).toEqual(expected);
});

test("delimiters that are words", () => {
  const options = { ...inside, wholeWord: true, ignoreCase: true };
  const toks = new Toks().addBeginEndPair("do", "od", "block", options);
  expect(values(toks, "done DO mod odd OD")).toEqual(["done", " mod odd "]);
  const nested = new Toks().addBeginEndPair("do", "od", "block", { ...options, nested: true });
  expect(values(nested, "do undo Do od od x")).toEqual([" undo Do od ", "x"]);
});

test.each([
  [String.raw`"ab\u12"`, "malformed escape \\u12"],
  [String.raw`"\\\q"`, "unknown escape \\q"],
  [String.raw`"\n\01"`, "malformed escape \\01"],
  [String.raw`"ab\u{110000}"`, "malformed escape \\u{110000}"],
])("the bad escape in %s is an error at the escape, and the string is one error token", (source, reason) => {
  const toks = new Toks().addBeginEndPair('"', '"', "string", decoded);
  expect(failure(toks, source)).toBe("invalid 1:4");
  expect(thrown(TokenizeError, () => toks.scan(source)).reason).toBe(
    `${reason} (to allow it, set badEscape)`,
  );
  expect(toks.tokenize(`${source} a`, { onError() {} }).map(({ text }) => text)).toEqual([source, "a"]);
});

describe("the compiled pair is the pair that is called", () => {
  const HALVES = ["\uD83D", "\uDE00"];
  test.each<[begin: string, end: string, escape: string | undefined, source: string]>([
    ["#", "\n", "\n", "#\r\n\r\nx"],
    ["#", "\n", "\n", "#a\n\nb\r\rc\nx"],
    ["#", "\n", "\r", "#a\r\nb\nx"],
    ...HALVES.flatMap((half): [string, string, string | undefined, string][] => [
      [half, ">", undefined, `😀a> ${half}b> x`],
      ["<", half, undefined, `<a😀b${half} x`],
      ["<", ">", half, `<a😀>b${half}>c> x`],
      [half, half, half, `😀${half}${half}a😀${half} x`],
    ]),
  ])("from %j to %j with the escape %j, on %j", (begin, end, escaper, source) => {
    const pair = new BeginEndPairParser(begin, end, "pair", { escape: escaper, keepEnd: false });
    const tokensOf = (parser: ParserLike) =>
      new Toks({ fallback: "word-parts" }).addParser(parser).tokenize(source, { onError() {} });
    expect(tokensOf(pair)).toEqual(tokensOf({ type: "pair", parse: (stream) => pair.parse(stream) }));
  });
});

test.each(["first", "longest"] as const)(
  "a closer that is also the escape closes under match: %j",
  (match) => {
    const toks = new Toks({ match }).addBeginEndPair("#", /;|$/m, "pair", { escape: ";" });
    expect(toks.tokenize("#a;b c").map(({ text }) => text)).toEqual(["#a;", "b", "c"]);
  },
);
