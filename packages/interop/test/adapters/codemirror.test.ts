import { runInNewContext } from "node:vm";
import { ensureSyntaxTree, StreamLanguage, type StreamParser } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { classHighlighter, highlightTree, tags } from "@lezer/highlight";
import { defineLanguage } from "@toks/language";
import { StandardToks } from "@toks/parsers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { toCodeMirrorParser } from "../../src/adapters/index.js";

const language = defineLanguage({
  keywords: ["if"],
  symbols: ["=", "."],
  comments: ["//", { begin: "/*", end: "*/", nested: true }],
  strict: false,
  strings: ['"', { begin: "'", multiline: false }],
  numbers: ["integer"],
  rules: [{ type: "open", keyword: "<", enter: "raw", category: "symbol" }],
  modes: {
    raw: {
      identifiers: false,
      rules: [
        { type: "close", keyword: ">", leave: true, category: "symbol" },
        { type: "text", regex: /[^>]+/, category: "string" },
      ],
    },
  },
});

const open = (parser: StreamParser<unknown>, doc: string) =>
  EditorState.create({ doc, extensions: StreamLanguage.define(parser) });

function spansOf(state: EditorState) {
  const spans: { from: number; to: number; name: string }[] = [];
  const tree = ensureSyntaxTree(state, state.doc.length, 60_000);
  if (!tree) throw new Error("CodeMirror did not finish.");
  highlightTree(tree, classHighlighter, (from, to, name) =>
    spans.push({ from, to, name: name.replaceAll("tok-", "") }),
  );
  return spans;
}

const show = (state: EditorState) =>
  spansOf(state).map(({ from, to, name }) => `${name} ${state.sliceDoc(from, to)}`);
const colours = (doc: string, parser: StreamParser<unknown> = toCodeMirrorParser(language)) =>
  show(open(parser, doc));

test("categories and errors have tags by default", () => {
  expect(colours('if a = 1 "s" @ // c')).toEqual([
    "keyword if",
    "variableName a",
    "operator =",
    "number 1",
    'string "s"',
    "invalid @",
    "comment // c",
  ]);
});

test("the map takes types before categories, and tags, lists, names or null", () => {
  const parser = toCodeMirrorParser(language, {
    ".": tags.meta,
    symbol: tags.punctuation,
    identifier: [tags.strong, tags.typeName],
    integer: "variableName.definition",
    if: null,
    error: tags.deleted,
  });
  expect(colours("if a . = 1 @", parser)).toEqual([
    "strong typeName a",
    "meta .",
    "punctuation =",
    "variableName definition 1",
    "deleted @",
  ]);
});

test("a type may have a name that means something to CodeMirror or to objects", () => {
  const toks = defineLanguage({ keywords: ["type", "constructor", "toString"], symbols: ["/", "*", "!"] });
  const parser = toCodeMirrorParser(toks, { type: tags.meta, "/": tags.atom, "*": tags.link, "!": tags.url });
  expect(colours("type constructor / * !", parser)).toEqual([
    "meta type",
    "keyword constructor",
    "atom /",
    "link *",
    "url !",
  ]);
});

test.each([
  ["/* a /* b\n\n*/ if\n*/ if", ["comment /* a /* b", "comment */ if", "comment */", "keyword if"]],
  ['"a\\\n\nif" 1', ['string "a\\', 'string if"', "number 1"]],
  ["<if\n\n1> 1", ["operator <", "string if", "string 1", "operator >", "number 1"]],
  ["'a\nif", ["invalid 'a", "keyword if"]],
  ["'a\\\n\nif", ["string 'a\\", "keyword if"]],
  ["\uFEFFif\r\n1", ["keyword if", "number 1"]],
])("%j is read across its lines", (doc, expected) => {
  expect(colours(doc)).toEqual(expected);
});

test("what a line opens counts even past the length that CodeMirror colours", () => {
  expect(colours(`${"1 ".repeat(6000)}/*\nif */ if`).slice(-2)).toEqual(["comment if */", "keyword if"]);
});

test("an edit recolours the lines below it, and undoing it brings them back", () => {
  const before = open(toCodeMirrorParser(language), "if 1\n".repeat(1000));
  const original = show(before);
  const opened = before.update({ changes: { from: 2500, insert: "/*" } }).state;
  expect(show(opened).slice(999, 1002)).toEqual(["number 1", "comment /*if 1", "comment if 1"]);
  expect(show(opened.update({ changes: { from: 2500, to: 2502 } }).state)).toEqual(original);
});

test("the user's code may throw, and a limit may be passed", () => {
  const toks = new StandardToks({ limits: { depth: 1 } })
    .addRegex(/[\d.]+/, "number", { value: JSON.parse, category: "number" })
    .addBeginEndPair("/*", "*/", "comment", { category: "comment" })
    .addKeyword("(", "(", { enter: "main", category: "symbol" })
    .addParser({
      type: "broken",
      firstChars: "?",
      parse() {
        throw new Error("broken");
      },
    });
  expect(colours("1 2. 3 ? ( ( /*\n*/ 4", toCodeMirrorParser(toks))).toEqual([
    "number 1",
    "invalid 2.",
    "number 3",
    "invalid ?",
    "punctuation (",
    "invalid (",
    "comment /*",
    "comment */",
    "number 4",
  ]);
  expect(colours(`${"? ".repeat(500)}\n5`, toCodeMirrorParser(toks)).at(-1)).toBe("number 5");
});

test("tokens of no width do not stall it", () => {
  const toks = defineLanguage({ indentation: true });
  const doc = `${Array.from({ length: 20 }, (_, depth) => `${" ".repeat(depth)}a\n`).join("")}\nb`;
  expect(colours(doc, toCodeMirrorParser(toks)).slice(-2)).toEqual(["variableName a", "variableName b"]);
});

test("a mistake in the grammar or the map is thrown at once", () => {
  expect(() => toCodeMirrorParser(new StandardToks().addKeyword("a", "a", { enter: "b" }))).toThrow(
    'no mode "b"',
  );
  expect(() => toCodeMirrorParser(language, { if: undefined as never })).toThrow('"if" has no tag');
  expect(() => toCodeMirrorParser(language, { if: tags.special })).toThrow("Apply a modifier");
});

test("any half-typed text is coloured as a run over all of it is", { timeout: 60_000 }, () => {
  const pieces = fc.constantFrom(
    "if",
    "a",
    "1",
    " ",
    "\n",
    "\n",
    "/*",
    "*/",
    "//",
    '"',
    "\\",
    "<",
    ">",
    "@",
    "😀",
  );
  const parser = toCodeMirrorParser(language);
  const names: Record<string, string> = { identifier: "variableName", symbol: "operator" };
  const property = fc.property(fc.array(pieces, { maxLength: 30, size: "max" }), (parts) => {
    const doc = parts.join("");
    const [actual, expected] = [0, 1].map(() => Array<string>(doc.length).fill(""));
    for (const { from, to, name } of spansOf(open(parser, doc))) actual.fill(name, from, to);
    for (const { type, offset, text } of language.tokenize(doc, {
      trivia: true,
      partial: true,
      onError() {},
    })) {
      const category = language.categoryOf(type) ?? (type === "error" ? "invalid" : "");
      expected.fill(names[category] ?? category, offset, offset + text.length);
    }
    const visible = (_: string, index: number) => doc[index] !== "\n";
    expect(actual.filter(visible)).toEqual(expected.filter(visible));
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});

test("the map may be a Map", () => {
  expect(colours("if", toCodeMirrorParser(language, new Map([["if", tags.bool]])))).toEqual(["bool if"]);
});

test("the map of tags may be from another realm", () => {
  const map = runInNewContext('new Map([["if", "number"]])');
  expect(colours("if", toCodeMirrorParser(language, map))).toEqual(["number if"]);
});

test("brackets are punctuation, unless the map has a tag for all symbols", () => {
  const toks = defineLanguage({ symbols: ["(", "+"] });
  const coloured = (map: Record<string, string>) => colours("(+", toCodeMirrorParser(toks, map));
  expect(coloured({})).toEqual(["punctuation (", "operator +"]);
  expect(coloured({ symbol: "keyword" })).toEqual(["keyword (+"]);
  expect(coloured({ symbol: "keyword", punctuation: "number" })).toEqual(["number (", "keyword +"]);
});
