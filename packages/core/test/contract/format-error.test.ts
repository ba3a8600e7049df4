import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { errorAt, formatError, type TokenizeError } from "toks";
import { describe, expect, test } from "vitest";
import { cases } from "../properties/settings.js";

function errorBetween(source: string, start: number, end: number): TokenizeError {
  const at = (offset: number) => errorAt(source, offset, "").span.start;
  return errorAt(source, { start: at(start), end: at(end) }, "bad", { filename: "in.txt" });
}

/** The rows under the heading, for the span that is written between « and ». */
function rows(marked: string): string[] {
  const source = marked.replace(/[«»]/g, "");
  const error = errorBetween(source, marked.indexOf("«"), marked.indexOf("»") - 1);
  return formatError(error, source).split("\n").slice(3);
}

test("gives the reason, the place and the numbered line, with the span underlined", () => {
  const source = `${"\n".repeat(11)}f(a bcd)\nrest`;
  expect(formatError(errorBetween(source, 15, 18), source).split("\n")).toEqual([
    "error: bad",
    "  --> in.txt:12:5",
    "   |",
    "12 | f(a bcd)",
    "   |     ^^^",
  ]);
});

test.each([
  ["an empty span", "ab«»c", ["1 | abc", "  |   ^"]],
  ["the end of a line", "ab«»\nc", ["1 | ab", "  |   ^"]],
  ["the middle of a line end", "ab\r«»\nc", ["1 | ab", "  |   ^"]],
  ["the end of the input", "a\n«»", ["2 |", "  | ^"]],
  ["an empty input", "«»", ["1 |", "  | ^"]],
  ["a span that ends with its line", "a «b\r\n»c", ["1 | a b", "  |   ^"]],
  ["tabs", "\ta\t«b\tc»", ["1 |     a    b    c", "  |          ^^^^^^"]],
  ["wide characters", "漢😀«字a»", ["1 | 漢😀字a", "  |     ^^^"]],
  ["combining marks", "e\u0301«e\u0301»", ["1 | e\u0301e\u0301", "  |  ^"]],
  ["flags and joined emoji", "🇫🇷👩\u200D🔬«a»", ["1 | 🇫🇷👩🔬a", "  |       ^"]],
  ["control characters", "\x1b«\u202E»\x07", ["1 | \\u001b\\u202e\\u0007", "  |       ^^^^^^"]],
  ["a byte-order mark", "\uFEFFa«b»", ["1 | ab", "  |  ^"]],
  ["every line end", "x\r\ny\r«z»\nw", ["3 | z", "  | ^"]],
])("allows for %s", (_, marked, expected) => {
  expect(rows(marked)).toEqual(expected);
});

describe("a span of several lines", () => {
  test("is underlined on each, less the indentation", () => {
    expect(rows("a «(b\r\n\r\n  c)» d")).toEqual(["1 | a (b", "  |   ^^", "2 |", "3 |   c) d", "  |   ^^"]);
  });

  test.each([
    [6, "1 2 3 4 5 6"],
    [7, "1 2 3 ... 6 7"],
    [100_000, "1 2 3 ... 99999 100000"],
  ])("of %i lines shows %s", (count, shown) => {
    const all = rows(`«${"x\n".repeat(count)}»`);
    const numbers = all.map((row) => row.split("|")[0].trim()).filter(Boolean);
    expect(numbers.join(" ")).toBe(shown);
    expect(new Set(all.filter((row) => row !== "...").map((row) => row.indexOf("|"))).size).toBe(1);
  });
});

describe("a long line", () => {
  const [a, b, c] = ["a", "b", "c"].map((char) => (count: number) => char.repeat(count));

  test("is whole up to 100 columns", () => {
    expect(rows(`${a(90)}«b»${c(9)}`)[0]).toBe(`1 | ${a(90)}b${c(9)}`);
    expect(rows(`a«${b(98)}»c`)[0]).toBe(`1 | a${b(98)}c`);
  });

  test("is cut on both sides of the span", () => {
    expect(rows(`${a(1e6)}«bb»${c(1e6)}`)).toEqual([
      `1 | ...${a(49)}bb${c(49)}...`,
      `  | ${" ".repeat(52)}^^`,
    ]);
  });

  test("is cut inside a long span, of which both ends are shown", () => {
    expect(rows(`a «(${b(1e6)})» c`)).toEqual([`1 | a (${b(45)}...${b(45)}) c`, `  |   ${"^".repeat(95)}`]);
  });
});

test("any span of any text is drawn safely and in bounds, with the marks under it", () => {
  const run = (...chars: string[]) =>
    fc
      .array(fc.tuple(fc.constantFrom(...chars), fc.constantFrom(1, 1, 2, 37, 450)), { maxLength: 4 })
      .map((runs) => runs.map(([char, count]) => char.repeat(count)).join(""));
  const outside = run("a", "漢", "😀", "\t", "\u0301", "\x1b", "\uD83D", "\n", "\r");
  const columns = (text: string) => text.replace(/\u0301/g, "").replace(/漢|😀/gu, "..").length;
  const property = fc.property(outside, run("b", "\t", "😀", "\x07"), outside, (before, inside, after) => {
    const [line, marks, ...rest] = rows(`${before}«[${inside}]»${after}`);
    expect(rest).toEqual([]);
    expect(line).not.toMatch(/[\p{Cc}\p{Cs}]/u);
    expect(columns(line.slice(line.indexOf("|") + 2))).toBeLessThanOrEqual(106);
    expect(marks.indexOf("^")).toBe(columns(line.slice(0, line.indexOf("["))));
    expect(marks.length).toBe(columns(line.slice(0, line.indexOf("]") + 1)));
  });
  fc.assert(property, cases(200));
});

test("colour is added on request, and changes nothing else", () => {
  const source = "a\nb\nc\nd\ne\nf\ng";
  const error = errorBetween(source, 0, source.length);
  const colored = formatError(error, source, { color: true });
  expect(colored).toContain("\x1b[1;31m^\x1b[0m");
  expect(stripVTControlCharacters(colored)).toBe(formatError(error, source));
});

test("the reason and the file's name are escaped", () => {
  const error = errorAt("a", 0, "one\ntwo", { filename: "\x1b[2J" });
  expect(formatError(error, "a")).toMatch(/^error: one\\ntwo\n --> \\u001b\[2J:1:1\n/);
});

test("no line is shown for an error that lies outside the source", () => {
  expect(formatError(errorAt("a\nbc", 3, "bad"), "")).toBe("error: bad\n --> <input>:2:2");
});

test("wrong arguments are refused", () => {
  const error = errorAt("", 0, "bad");
  expect(() => formatError(new Error("other") as never, "")).toThrow("takes a TokenizeError");
  expect(() => formatError(error, undefined as never)).toThrow("the source as its second argument");
  expect(() => formatError(error, "", { colour: true } as never)).toThrow('Did you mean "color"');
});
