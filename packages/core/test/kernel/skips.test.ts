// The WebAssembly kernel passes over the inside of a long token sixteen units at a time.

import type { Toks as AnyToks } from "@toks/core";
import { Toks } from "toks";
import { expect, test } from "vitest";
import { MAX_UNITS } from "../../src/kernel/text-copy.js";
import { expectSame } from "../properties/agreement.js";
import { UNHURRIED } from "../properties/settings.js";
import type { Options } from "../runs.js";
import { LOOP_ALONE, watched } from "./watch.js";

function spans(toks: AnyToks, source: string, options: Options) {
  const { types, starts, ends } = toks.scan(source, options as object);
  return { types, starts, ends };
}

/** The kernel must plan a skip for the source, and give what the loop does, while it plans and afterwards. */
function expectSkipped(toks: AnyToks, source: string, window?: number): void {
  const expected = spans(toks, source, LOOP_ALONE);
  const [options, stops] = watched({ kernel: "wasm", window });
  expectSame(spans(toks, source, options), expected, "at first");
  expectSame(spans(toks, source, options), expected, "again");
  expect(stops.lingering).toBeGreaterThan(0);
}

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);
const withRule = (regex: RegExp) => new Toks().addRegex(regex, "long").addRegex(/[\s\S]/, "other");

/** A token of each length up to four rounds, at each alignment. */
function everyLength(token: (inside: string) => string, filler = "x"): string {
  return upTo(8)
    .flatMap((shift) => upTo(70).map((length) => ";".repeat(shift) + token(filler.repeat(length))))
    .join("");
}

test.each<[string, RegExp, (inside: string) => string, string?]>([
  ["a string", /"(?:[^"\\]|\\.)*"/, (inside) => `"${inside}"`],
  ["an escape in it", /"(?:[^"\\]|\\.)*"/, (inside) => `"${inside}\\"${inside}"`],
  ["a comment with stars", /\/\*[\s\S]*?\*\//, (inside) => `/*${inside}*${inside}**/`],
  ["a line, which a separator beyond ASCII ends", /#.*/, (inside) => `#${inside}\u2028`, "é"],
  ["a word, which a wide space ends", /#\S*/, (inside) => `#${inside}\u3000`, "語"],
  ["a closer beyond ASCII", /«[^»]*»/, (inside) => `«${inside}»`, "º"],
  ["the last unit as a closer", /<[^\uFFFF]*\uFFFF/, (inside) => `<${inside}\uFFFF`, "\uFFFE"],
  ["the replacement character as a closer", /<[^\uFFFD]*\uFFFD/, (inside) => `<${inside}\uFFFD`],
  ["units whose low byte is a closer's", /"[^"]*"/, (inside) => `"${inside}"`, "\u0122\u2222\u00A2"],
  ["ASCII only", /<[\0-=?-\x7f]*/, (inside) => `<${inside}\x80`],
  ["surrogates as units", /"[^"]*"/, (inside) => `"${inside}"`, "x😀\uDC00"],
  ["surrogates as characters", /<[^😀]*/u, (inside) => `<${inside}😁${inside}😀`],
  ["half a pair as a closer", /<[^\uDE00]*/, (inside) => `<${inside}😁${inside}😀`],
  ["a letter that another folds to", /<[^k]*/iu, (inside) => `<${inside}\u212A`],
])("%s, of every length and alignment", UNHURRIED, (_, regex, token, filler) => {
  expectSkipped(withRule(regex), everyLength(token, filler));
});

test("each unit of ASCII as the only way out", UNHURRIED, () => {
  const ascii = upTo(128).map((code) => String.fromCharCode(code));
  const toks = new Toks();
  const opener = (code: number) => String.fromCharCode(0x100 + code);
  for (const code of upTo(128))
    toks.addRegex(new RegExp(`${opener(code)}[^\\x${code.toString(16).padStart(2, "0")}]*`), `t${code}`);
  const source = ascii.map((exit, code) => opener(code) + ascii.join("").replace(exit, "").repeat(2) + exit);
  expectSkipped(toks.addRegex(/[\s\S]/, "other"), source.join(""));
});

test.each([" ", "a", "é", "😀"])("a lookbehind sees the last %j of a token that was skipped", (last) => {
  const toks = new Toks()
    .addRegex(/#[^;]*/, "comment")
    .addRegex(/(?<=[aé]);/, "after-letter")
    .addRegex(/(?<=😀);/u, "after-face")
    .addRegex(/;/, "other");
  expectSkipped(
    toks,
    everyLength((inside) => `#${inside}${last};`, last === " " ? "a" : " "),
  );
});

test("so does one inside the token", () => {
  expectSkipped(
    withRule(/<[\s\S]*?(?<!\\)>/),
    everyLength((inside) => `<${inside}\\>${inside}>`),
  );
});

test.each([17, 31, 32, 33, 48])("a skip stops at the end of a window of %i units", (window) => {
  expectSkipped(
    withRule(/"[^"]*"/),
    everyLength((inside) => `"${inside}"`),
    window,
  );
});

test("and at the end of the text, whatever an earlier text left in memory behind it", () => {
  const toks = withRule(/#[^;]*/);
  const [options] = watched({ kernel: "wasm" });
  for (const length of upTo(70)) {
    toks.scan(`#${"x".repeat(length + 3)};${"x".repeat(100)}`, options as object);
    expect([...spans(toks, `#${"x".repeat(length)}`, options).ends]).toEqual([length + 1]);
  }
});

test("a token ends on either side of the edge of the largest copy of the text", UNHURRIED, () => {
  const toks = withRule(/"[^"]*"/);
  const [options] = watched({ kernel: "wasm" });
  // Copies double in length up to the largest, so an edge lies a little before each multiple of that.
  for (const end of upTo(300).map((back) => 3 * MAX_UNITS - back)) {
    const { ends } = spans(toks, `"${"x".repeat(end - 2)}";"${"x".repeat(400)}"`, options);
    expect([...ends]).toEqual([end, end + 1, end + 403]);
  }
});
