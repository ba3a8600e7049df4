import fc from "fast-check";
import { defineLanguage, GrammarError, Toks } from "toks";
import { highlight } from "toks/editor";
import { expect, test } from "vitest";
import { Highlighter, MARKS } from "../src/markup.js";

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

test("a character whose halves are two tokens has the colour of the first", () => {
  const toks = new Toks().addRegex(/[^\w\s]/, "mark", { category: "symbol" });
  expect(highlight(toks, "😀\ud83d")).toBe(span("symbol", "😀") + span("symbol", "\\ud83d"));
  expect(highlight(toks, "😀", { format: "ansi" })).toBe("😀");
});

test("HTML is what the command writes, a token at a time", () => {
  const toks = toy.clone().addRegex(/[^\w \n]/, "mark", { category: "symbol" });
  const long = ["😀", "<", "\r\n", "\u202e", "é"].map(
    (text) => `/*${text.repeat(7000)}a${text.repeat(600)}*/`,
  );
  const parts = fc.constantFrom(
    ..."if a(<&'\"\r\n\t\0\x7fé😀\u2028",
    "\ud83d",
    "\ude00",
    "\r\n",
    "/*",
    "*/",
    ...long,
  );
  const property = fc.property(fc.array(parts, { maxLength: 30, size: "max" }), (list) => {
    const source = list.join("");
    const highlighter = new Highlighter(toks, MARKS.html);
    const tokens = toks.tokenize(source, { trivia: true, onError: () => {} });
    const expected = tokens.map(({ type, text }) => highlighter.add(type, text)).join("") + highlighter.end();
    return highlight(toks, source) === expected;
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
