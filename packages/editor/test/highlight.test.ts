import { defineLanguage, GrammarError, Toks } from "toks";
import { highlight } from "toks/editor";
import { expect, test } from "vitest";

const toy = defineLanguage({
  keywords: ["if"],
  symbols: ["(", ")", "<", ",", ";"],
  strings: ['"'],
  comments: [{ begin: "/*", end: "*/" }],
});
const span = (style: string, text: string) => `<span class="toks-${style}">${text}</span>`;

test("HTML has a class for each category, and brackets are punctuation", () => {
  expect(highlight(toy, "if (a<", { format: "html" })).toBe(
    `${span("keyword", "if")} ${span("punctuation", "(")}${span("identifier", "a")}${span("symbol", "&lt;")}`,
  );
  expect(highlight(toy, ",;")).toBe(span("punctuation", ",") + span("punctuation", ";"));
  expect(toy.categoryOf("(")).toBe("symbol");
});

test("an interpolation's opener has the colour of its closer", () => {
  const toks = defineLanguage({ strings: [{ begin: "`", interpolate: ["#{", "}"] }] });
  expect(highlight(toks, "`#{}`")).toContain(span("punctuation", "#{") + span("punctuation", "}"));
});

test("a terminal's colours end with each line", () => {
  expect(highlight(toy, "if /*a\nb*/", { format: "ansi" })).toBe(
    "\x1b[35mif\x1b[0m \x1b[90m/*a\x1b[0m\n\x1b[90mb*/\x1b[0m",
  );
});

test("text, types and categories stay text", () => {
  const markup = '"><b>\x1b[2J';
  const toks = new Toks().addKeyword(markup, markup, { category: markup });
  expect(highlight(toks, markup)).toBe(span("---b---2J", "&quot;&gt;&lt;b&gt;\\u001b[2J"));
  expect(highlight(toks, markup, { format: "ansi" })).toBe('"><b>\\u001b[2J');
});

test("line ends and a byte-order mark make no difference", () => {
  expect(highlight(toy, "\uFEFFa\r\n/*\r*/")).toBe(highlight(toy, "a\n/*\n*/"));
});

test("bad text, a value that throws and a limit are all marked as errors", () => {
  expect(highlight(toy, '? "a')).toBe(`${span("error", "?")} ${span("error", "&quot;a")}`);
  const toks = new Toks({ limits: { depth: 1 } })
    .addRegex(/[\d.]+/, "number", { value: JSON.parse, category: "number" })
    .addKeyword("😀", "open", { enter: "main" });
  expect(highlight(toks, "1. 2")).toBe(`${span("error", "1.")} ${span("number", "2")}`);
  expect(highlight(toks, "😀😀2")).toBe(`😀${span("error", "😀")}${span("number", "2")}`);
  expect(highlight(toks, "1. ".repeat(200)).replace(/<.*?>/g, "")).toBe("1. ".repeat(200));
});

test("a mistake in the call or the grammar is thrown", () => {
  expect(() => highlight(toy, "", { format: "svg" as never })).toThrow(/"html" or "ansi"/);
  expect(() => highlight(toy, 1 as never)).toThrow(TypeError);
  expect(() => highlight(new Toks().addKeyword("a", "a", { enter: "none" }), "")).toThrow(GrammarError);
});
