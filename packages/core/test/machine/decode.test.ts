import { type Decoding, decoderOf, GrammarError, knownEscapes, type StringDecoding } from "@toks/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkDecoding } from "../../src/contract/decoding.js";
import { inChild } from "../child.js";
import { cases } from "../properties/settings.js";

const JAVASCRIPT: StringDecoding = { as: "string", escape: "\\" };
const string = (options: Partial<StringDecoding> = {}, groups?: Record<string, string>) =>
  decoderOf({ ...JAVASCRIPT, ...options }, groups);

describe("a string", () => {
  test.each([
    ["plain", "plain"],
    [String.raw`a\n\t\\\"\'b`, "a\n\t\\\"'b"],
    [String.raw`\x41\u00e9\u{1F600}\u{000041}\0`, "Aé😀A\0"],
    ["a\r\nb\rc", "a\nb\nc"],
    ["a\\\r\nb\\\u2028c", "abc"],
  ])("%j is %j", (inner, value) => {
    const { decode, check } = string();
    expect([check?.(inner), decode(inner)]).toEqual([undefined, value]);
  });

  test("is decoded as JavaScript does, however long it is", () => {
    const pieces = String.raw`a é 😀 ' \n \" \' \\ \x4a \u00E9 \ud83d \u{10FFFF} \v`.split(" ");
    const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((list) => list.join(""));
    const { decode } = string();
    const property = fc.property(texts, fc.constantFrom(1, 5000), (text, count) => {
      const inner = text.repeat(count);
      expect(decode(inner) === new Function(`return "${inner}"`)()).toBe(true);
    });
    fc.assert(property, cases(200));
  });

  test.each([
    [String.raw`ab\q`, 2, 2, "unknown escape \\q", "abq"],
    [String.raw`\\\😀`, 2, 3, "unknown escape \\😀", "\\😀"],
    [String.raw`\u12g4 `, 0, 6, "malformed escape \\u12g4", "u12g4 "],
    [String.raw`\u{110000}`, 0, 10, "malformed escape \\u{110000}", "u{110000}"],
    [String.raw`\012`, 0, 4, "malformed escape \\012", "\x0012"],
    ["a\\", 1, 1, "unknown escape \\", "a\\"],
  ])("%s has a bad escape", (inner, index, length, reason, dropped) => {
    const fault = { code: "invalid", index, length, reason: `${reason} (to allow it, set badEscape)` };
    expect(string().check?.(inner)).toEqual(fault);
    expect(string({ badEscape: "drop" }).decode(inner)).toBe(dropped);
    expect(string({ badEscape: "keep" }).decode(inner)).toBe(inner.replace("\\\\", "\\"));
  });

  test("JSON's escape of a slash is unknown in a long text too", () => {
    const inner = "\\/".repeat(5000);
    expect(string({ badEscape: "keep" }).decode(inner)).toBe(inner);
  });

  test("has no check if nothing is an error", () => {
    const decoders = [
      string({ badEscape: "drop" }),
      string({ badEscape: "keep" }),
      decoderOf({ as: "string" }),
    ];
    expect(decoders.map(({ check }) => check)).toEqual([undefined, undefined, undefined]);
  });

  test("a table replaces JavaScript's, and its longest key wins", () => {
    const { decode, check } = string({ escape: "^^", escapes: { e: "1", esc: "2", u: "3" } });
    expect(decode("^^e^^es^^esc^^u0041^^^^^'")).toBe("11s230041^'");
    expect(check?.("^^n")?.reason).toMatch("unknown escape ^^n");
    expect(check?.("^^\n")?.reason).toMatch("a line end cannot be escaped");
  });

  test("a doubled closer stands for itself, unless an escape takes its first half", () => {
    expect(decoderOf({ as: "string", doubled: "'" }).decode("it''s \\n''''")).toBe("it's \\n''");
    expect(string({ doubled: "'" }).decode("\\'''\\n")).toBe("''\n");
  });

  test("the first character of a delimiter may be escaped", () => {
    const { decode, check } = string({ delimiters: ["]]", "😀", "xyz"] });
    const inner = String.raw`\]\😀\x\x41`;
    expect([check?.(inner), decode(inner)]).toEqual([undefined, "]😀xA"]);
  });

  test("a delimiter may be a group", () => {
    const options = { doubled: { group: "1" }, delimiters: [{ group: "end" }] };
    const { decode, check } = string(options, { 1: "|", end: "#>" });
    expect([check?.("\\#"), decode("||\\#")]).toEqual([undefined, "|#"]);
    expect(string(options).check?.("\\#")?.index).toBe(0);
  });

  test("millions of escapes fit in a small heap", () => {
    const module = `import { decoderOf } from "toks";
      const { decode } = decoderOf({ as: "string", escape: "\\\\" });
      console.log(decode("a\\\\'".repeat(2e6)).length);`;
    expect(inChild(module, ["--max-old-space-size=32"])).toBe(4e6);
  });

  test("knownEscapes matches just what the check lets pass", () => {
    const decoding = { ...JAVASCRIPT, delimiters: ["/"] };
    const known = new RegExp(`^${knownEscapes(decoding).source}`);
    const { check } = decoderOf(decoding);
    for (const text of ["n", "/", "q", "x4", "x41", "0", "01", "u{41}", "\r\n", "\r", ""])
      expect([text, known.test(text)]).toEqual([text, check?.(`\\${text}`) === undefined]);
    expect(knownEscapes({ ...JAVASCRIPT, escapes: { n: "\n", esc: "\x1b" } }).tails).toBe("sc");
  });
});

describe("a number", () => {
  test.each<[string, number, number | bigint]>([
    ["1_000", 1000, 1000n],
    ["-0xE_e", -238, -238n],
    ["+0b11", 3, 3n],
    ["0O17", 15, 15n],
    [".5", 0.5, 0.5],
    ["5.", 5, 5],
    ["1E3", 1000, 1000],
  ])("%s", (text, number, big) => {
    const values = (["number", "bigint"] as const).map((as) =>
      decoderOf({ as, separator: "_" }).decode(text),
    );
    expect(values).toEqual([number, big]);
  });

  test("loses its suffix by the first regex that matches", () => {
    const digits = [{ source: "^-?(0x[\\da-f]+)f$", flags: "gi" }, { source: "^-?(\\d+)" }];
    const { decode } = decoderOf({ as: "number", digits });
    expect(["0x1F", "0x1FF", "-12px"].map(decode)).toEqual([1, 31, -12]);
  });

  test("is an error if its value would be wrong", () => {
    const reasons = (as: "number" | "bigint") =>
      ["9007199254740992", "9007199254740993", "1e999", "1x"].map(
        (text) => decoderOf({ as }).check?.(text)?.reason,
      );
    const tooLarge = '"1e999" is too large for a JavaScript number (to get its text, drop "decode")';
    const none = '"1x" is not a JavaScript number (to get its text, drop "decode")';
    expect(reasons("number")).toEqual([
      undefined,
      expect.stringMatching("cannot hold .* exactly"),
      tooLarge,
      none,
    ]);
    expect(reasons("bigint")).toEqual([undefined, undefined, tooLarge, none]);
    expect(decoderOf({ as: "number", exact: false }).check).toBeUndefined();
  });
});

test("a name's length counts whole characters", () => {
  const { check } = decoderOf({ as: "name", maxLength: 2 });
  expect([check?.("𝒜𝒜"), check?.("abc")]).toEqual([
    undefined,
    { code: "limit", reason: 'the name "abc" is longer than 2 characters' },
  ]);
  const cutting = decoderOf({ as: "name", maxLength: 2, truncate: true });
  expect([cutting.check, cutting.decode("a𝒜b"), cutting.decode("a")]).toEqual([undefined, "a𝒜", "a"]);
});

describe("checkDecoding", () => {
  test.each<Decoding>([
    {
      ...JAVASCRIPT,
      escapes: { n: "\n" },
      badEscape: "keep",
      doubled: "'",
      delimiters: ["'", { group: "0" }],
    },
    { as: "bigint", separator: "_", digits: [{ source: "(\\d+)", flags: "u" }, /(?<n>\d)/], exact: false },
    { as: "name", maxLength: 1, truncate: true },
  ])("accepts %j", (decoding) => {
    expect(() => checkDecoding("Mine", decoding)).not.toThrow();
  });

  test.each<[object, string]>([
    [{}, 'a decoding needs "as", which is "string" or "number" or "bigint" or "name", not undefined'],
    [{ as: "string", escpe: "\\" }, 'Did you mean "escape"?'],
    [{ as: "number", escape: "\\" }, 'unknown option "escape"'],
    [{ as: "string", badEscape: "skip" }, 'option "badEscape" must be'],
    [{ as: "string", escapes: { n: 10 } }, 'give the text that the escape "n" stands for'],
    [{ as: "string", escapes: { "": "a" } }, "cannot be empty"],
    [{ as: "string", doubled: { group: 1 } }, "a delimiter is text, or a group"],
    [{ as: "string", delimiters: [null] }, "a delimiter is text, or a group"],
    [{ as: "number", digits: ["(\\d)"] }, "each item must be { source, flags }"],
    [{ as: "number", digits: [{ source: "(" }] }, "Invalid regular expression"],
    [{ as: "number", digits: [{ source: "\\((?:\\d)" }] }, "needs a group around the number"],
    [{ as: "name" }, 'option "maxLength" must be at least 1'],
  ])("refuses %j", (decoding, message) => {
    const check = () => checkDecoding("Mine", decoding as Decoding);
    expect(check).toThrow(GrammarError);
    expect(check).toThrow(/^Mine/);
    expect(check).toThrow(message);
  });
});
