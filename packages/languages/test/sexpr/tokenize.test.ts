import fc from "fast-check";
import { createTokenizer, tokenize } from "toks/sexpr";
import { describe, expect, test, vi } from "vitest";

vi.setConfig({ testTimeout: 60_000 });

const pairs = (source, options = {}) => tokenize(source, options).map(({ type, value }) => [type, value]);
const wat = (source) => pairs(source, { dialect: "wat" });

describe("lisp", () => {
  test.each([
    ["69", "integer", 69],
    ["-420", "integer", -420],
    ["9007199254740993", "integer", 9007199254740993n],
    ["69.420", "float", 69.42],
    ["-.5e+1", "float", -5],
    ["1e3", "float", 1000],
    ["true", "boolean", true],
    ["false", "boolean", false],
    ["'test", "quoted", "test"],
    ['"a\\"\\n#\r\nb\\\\"', "string", 'a"\n#\nb\\'],
    ...["+", "-", "1+", "1.2.3", "truely", "x'", "λ😀", "."].map((text) => [text, "symbol", text]),
  ])("%s", (source, type, value) => expect(pairs(source)).toEqual([[type, value]]));

  test("brackets, quotes and comments end an atom, and need not balance", () => {
    expect(tokenize("(1]{a}'(b#c\r2").map(({ type }) => type)).toEqual(
      "( integer ] { symbol } quote ( symbol integer".split(" "),
    );
  });

  test("the comment marker is an option", () => {
    expect(pairs("#t;c\n1", { comment: ";" }).flat()).toEqual(["symbol", "#t", "integer", 1]);
    expect(pairs("a--b -1 -- c", { comment: "--" }).flat()).toEqual(["symbol", "a--b", "integer", -1]);
  });
});

describe("wat", () => {
  test.each([
    ["i32.add", "keyword", "i32.add"],
    ["offset=4", "keyword", "offset=4"],
    ["nan:canonical", "keyword", "nan:canonical"],
    ["infinity", "keyword", "infinity"],
    ["$a.b!", "identifier", "a.b!"],
    ['$"a \\41"', "identifier", "a A"],
    ["(@name", "annotation", "name"],
    ['(@"a b"', "annotation", "a b"],
    ["+1_000", "integer", 1000],
    ["-0x8000_0000_0000_0000", "integer", -(2n ** 63n)],
    ["1.", "float", 1],
    ["1_0.2_5E+0_1", "float", 102.5],
    ["-0x1.8p1", "float", -3],
    ["-0x0p0", "float", -0],
    ["0x1.fffffffffffffp1023", "float", Number.MAX_VALUE],
    ["0x1p-1074", "float", Number.MIN_VALUE],
    ["0x1p-1075", "float", 0],
    ["0x1.00000000000000001p-1075", "float", Number.MIN_VALUE],
    ["0x1.00000000000008p0", "float", 1],
    ["0x1.00000000000018p0", "float", 1 + 2 ** -51],
    ["0x1p-99999999999", "float", 0],
    ["-inf", "float", -Infinity],
    ["nan:0x7f_ffff", "float", Number.NaN],
    ['"é\\t\\\'\\\\41\\u{1_F600}\\c3\\a9"', "string", "é\t'\\41😀é"],
    ['"\\ef\\bb\\bf"', "string", "\uFEFF"],
    ['"\\00a\\ff"', "string", Uint8Array.of(0, 0x61, 0xff)],
    ...["0$x", '"a""b"', 'a"b"', '$"a"b', "$", '$""', "1_", "1__0", "0X1", ".5", "Abc", "},{;"].map(
      (text) => [text, "reserved", text],
    ),
  ])("%s", (source, type, value) => expect(wat(source)).toEqual([[type, value]]));

  test("comments nest, and end the token before them", () => {
    expect(wat('a(;(;";);;;)b;; )\rc;;').map(([, value]) => value)).toEqual(["a", "b", "c"]);
  });

  test.each([
    ['a "b\n"', "unclosed", 3],
    ['$"b', "unclosed", 2],
    ["a (;(;;)", "unclosed", 3],
    ["(;)", "unclosed", 1],
    ['"ab\\q"', "invalid", 4],
    ['"\\u{d800}"', "invalid", 2],
    ['"\\u{110000}"', "invalid", 2],
    ['"a\tb"', "invalid", 3],
    ['$"\\ff"', "invalid", 2],
    ["a\f", "unexpected-character", 2],
    ["é", "unexpected-character", 1],
  ])("%j is refused", (source, code, column) => {
    expect(() => wat(source)).toThrow(expect.objectContaining({ code, line: 1, column }));
  });

  test("recovery passes over the whole of a bad string", () => {
    const tokens = tokenize('"a\\q b" c', { dialect: "wat", onError() {} });
    expect(tokens.map(({ type, text }) => `${type} ${text}`)).toEqual(['error "a\\q b"', "keyword c"]);
  });
});

describe.each([{}, { comment: ";" }, { comment: "//" }, { dialect: "wat" }])(
  "the tokenizer for %j",
  (options) => {
    const toks = createTokenizer(options);

    test("is frozen, sound and streams", () => {
      expect(() => toks.addKeyword("x", "x")).toThrow(/frozen/);
      expect(toks.check()).toEqual([]);
      expect(toks.explain().filter(({ buffers }) => buffers)).toEqual([]);
      const uncoloured = toks.typeNames().filter((type) => !toks.categoryOf(type));
      expect(uncoloured.filter((type) => !/^(default|unknown|whitespace|trivia|error)$/.test(type))).toEqual(
        [],
      );
    });

    test("loses no text, and gives the same tokens for any chunks", () => {
      const pieces = fc.array(fc.constantFrom(...'()[];;""\\$@#\'/ \n\r01.ex_é', "(;", ";)", "nan", "\\u{"));
      const property = fc.property(pieces, (chunks) => {
        const run = { trivia: true, onError() {} };
        const whole = toks.tokenize(chunks.join(""), run);
        const feed = toks.feed(run);
        expect([...chunks.flatMap((chunk) => feed.write(chunk)), ...feed.end()]).toEqual(whole);
        expect(whole.map(({ text }) => text).join("")).toBe(chunks.join(""));
      });
      fc.assert(property, { seed: 1, numRuns: 300 });
    });
  },
);

test.each([
  [{ dialect: "scheme" }, /"lisp".*"wat"/],
  [{ dialect: "wat", comment: "#" }, /own comments/],
  [{ comment: "" }, /cannot start a comment/],
  [{ comment: "(*" }, /cannot start a comment/],
  ["wat", /must be an object/],
  [{ dialet: "wat" }, /"dialect"/],
  [null, /must be an object/],
])("the options %j are refused", (options, message) => {
  expect(() => tokenize("", options)).toThrow(message);
});

describe("common-lisp", () => {
  const read = (source) => pairs(source, { dialect: "common-lisp" });

  test.each([String.raw`a\;b`, "|a ;b|", String.raw`x|(\|"|y`, String.raw`#\|`, "#\\ ", "#'car", "a#b"])(
    "%s is one symbol",
    (text) => {
      expect(read(`${text} 1`)).toEqual([
        ["symbol", text],
        ["integer", 1],
      ]);
    },
  );

  test("block comments nest, and hide quotes and line comments", () => {
    expect(read('#| " #| ( |# ; |# a ; b')).toEqual([["symbol", "a"]]);
  });

  test("a string keeps each backslash that is not before a quote or another", () => {
    expect(read(String.raw`"\( C:\new \u \" \\"`)).toEqual([["string", '\\( C:\\new \\u " \\']]);
  });

  test.each([
    ["a #| b", "1:3: unclosed"],
    ["a |b ;c", '1:3: unclosed "|"'],
    ["a \\", "1:3: "],
  ])("%j is an error", (source, message) => {
    expect(() => read(source)).toThrow(message);
  });

  test("check() finds nothing in it", () => {
    expect(createTokenizer({ dialect: "common-lisp" }).check()).toEqual([]);
  });

  test("it has its own comments", () => {
    expect(() => createTokenizer({ dialect: "common-lisp", comment: "#" })).toThrow(
      'Drop the option "comment"',
    );
  });
});
