import fc from "fast-check";
import { defineLanguage, GrammarError, IndentationParser, type Snapshot, type Token, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { LOOP_ALONE } from "../../core/test/kernel/watch.js";
import { expectEverywhere } from "../../core/test/properties/agreement.js";
import { chunkSizes, runOptions } from "../../core/test/properties/grammars.js";
import { cases, UNHURRIED } from "../../core/test/properties/settings.js";
import { byCursor, byTokenize, failure } from "../../core/test/runs.js";

const python = defineLanguage({
  indentation: true,
  symbols: ["(", ")", "[", "]", ":"],
  comments: ["#", { begin: "/*", end: "*/" }],
  strings: [{ begin: '"', multiline: true }],
});

const MARKS: Record<string, string> = { newline: ";", indent: "{", dedent: "}" };

const isMark = ({ type }: Token) => type in MARKS;

function outline(tokens: Token[]): string {
  return tokens.map(({ type, text }) => MARKS[type] ?? text).join(" ");
}

test.each([
  ["no input", "", ""],
  ["blocks", "a\n  b\n    c\n  d\ne\n", "a ; { b ; { c ; } d ; } e ;"],
  ["the end closes the line and every block", "a\n b\n  c", "a ; { b ; { c ; } } "],
  ["an indented first line", " a\nb", "{ a ; } b ;"],
  ["blank lines", "\n \na\n\n    \n  b\n   ", "a ; { b ; }"],
  ["lines of comments", "a\n    # x\n  b # y\n# z\n  c\n # end", "a ; { b ; c ; }"],
  ["a block comment alone", "a\n   /* x\n*/\nb", "a ; b ;"],
  ["a block comment before code", "a\n  /* x */ b", "a ; { b ; }"],
  ["brackets", "a(\n    b[\n]\n )\nc", "a ( b [ ] ) ; c ;"],
  ["brackets in strings and comments", '"(" # (\na', '"(" ; a ;'],
  ["a line break in a string", 'a "\n  " b\nc', 'a "\n  " b ; c ;'],
  ["a joined line", "a \\\n    b\nc", "a b ; c ;"],
  ["every line end", "a\r\n b\r c\r\n\r\nd", "a ; { b ; c ; } d ;"],
  ["tabs", "a\n\tb\n\t c\n\td", "a ; { b ; { c ; } d ; }"],
  ["a form feed", "a\n  \fb", "a ; b ;"],
  ["a byte-order mark", "\uFEFFa\n b", "a ; { b ; }"],
])("%s", (_, source, expected) => {
  expect(outline(python.tokenize(source))).toBe(expected.trim());
});

test("an indent is its whitespace; a dedent has no width and stands at the next token", () => {
  const tokens = python.tokenize("a\n b\n  c\n d").filter(({ type }) => type.endsWith("dent"));
  expect(tokens.map(({ text, line, column }) => [text, line, column])).toEqual([
    [" ", 2, 1],
    ["  ", 3, 1],
    ["", 4, 2],
    ["", 4, 3],
  ]);
});

test("errors", () => {
  expect(failure(python, "a\n    b\n  c")).toBe("indentation 3:3");
  expect(failure(python, "a\n\tb\n        c")).toBe("indentation 3:9");
  expect(failure(defineLanguage({ indentation: true, limits: { depth: 1 } }), "a\n b\n  c")).toBe(
    "limit 3:3",
  );
});

test("a space of no known width is an error that names it", () => {
  const source = "a:\n  b\n\u3000\u3000c\n \u00A0\n  d";
  expect(failure(python, source)).toBe("indentation 3:1");
  expect(() => python.tokenize(source)).toThrow("U+3000");
  expect(outline(python.tokenize(source, { onError() {} }))).toBe("a : ; { b ; \u3000\u3000 c ; d ; }");
});

test.each([
  ["(a?[b]\n c)\nd", "( a ?[ b ] c ) ; d ;"],
  ["[a?[b]\n c]\nd", "[ a ?[ b ] c ] ; d ;"],
  ["(a[|b|]\n c)\nd", "( a [| b |] c ) ; d ;"],
  ["(a]\n c)\nd", "( a ] c ) ; d ;"],
  ["(a[b)\nd", "( a [ b ) ; d ;"],
  ["a?[\nb]", "a ?[ ; b ] ;"],
])("a closer closes its own opener in %j", (source, expected) => {
  const lang = defineLanguage({ indentation: true, symbols: ["(", ")", "[", "]", "?[", "[|", "|]"] });
  expect(outline(lang.tokenize(source))).toBe(expected);
});

test("brackets as pairs, of any length", () => {
  const brackets = [
    ["[|", "|]"],
    ["begin", "end"],
    ["|", "|"],
  ] as const;
  const lang = defineLanguage({
    indentation: { brackets },
    keywords: ["begin", "end"],
    symbols: ["[|", "|]", "|", "("],
  });
  expect(outline(lang.tokenize("[|\n |]begin\n endless\n end |\n |(\na"))).toBe(
    "[| |] begin endless end | | ( ; a ;",
  );
  expect(failure(defineLanguage({ indentation: true, symbols: ["("], limits: { depth: 2 } }), "(((")).toBe(
    "limit 1:3",
  );
});

test("it may be added last, and takes options", () => {
  const toks = new Toks()
    .addRegex(/\S/, "char")
    .addParser(new IndentationParser({ brackets: "<>", continuation: "..." }));
  expect(outline(toks.tokenize("<\n>(\n a...\nb"))).toBe("< > ( ; { a b ; }");
  expect(() => new IndentationParser({ brackets: "(" })).toThrow(GrammarError);
  expect(() => new IndentationParser({ tabSize: 0 })).toThrow(GrammarError);
});

test("a rule that takes the line break, or all whitespace, leaves the layout as it is", () => {
  const comments = new Toks().addBeginEndPair("#", "\n", "comment", { skip: true }).addIdentifier("name");
  expect(outline(comments.addParser(new IndentationParser()).tokenize("a # x\n # y\n b\n"))).toBe(
    "a ; { b ; }",
  );
  const spaces = new Toks().addRegex(/[ \t]+/, "space", { skip: true }).addIdentifier("name");
  expect(outline(spaces.addParser(new IndentationParser()).tokenize("a \n \n b\n"))).toBe("a ; { b ; }");
});

test("a string that is left open inside a bracket is blamed, and not the bracket", () => {
  const strings = [{ begin: "`", multiline: true, interpolate: ["{", "}"] }] as const;
  const toks = defineLanguage({ indentation: true, symbols: ["(", ")"], strings });
  expect(failure(toks, "print(`a {x})\n")).toBe("unclosed 1:7");
  expect(failure(toks, "print(`a {x}`\n")).toBe("unclosed 1:6");
});

test("the error for a last continuation shows it as it is typed", () => {
  expect(() => python.tokenize("a \\\n")).toThrow('the input ends after "\\", which');
});

test("a line of comments is read alike on the fast path, though one asks for the token before it", () => {
  const toks = new Toks()
    .addParser(new IndentationParser())
    .addKeyword("b", "note", { category: "comment" })
    .addRegex(/-./, "rest", { category: "comment", after: ["note"] });
  const source = "a\nb- \n)\n";
  expectEverywhere(toks, source, {}, [3], byTokenize(toks, source, LOOP_ALONE));
});

describe("on any input", () => {
  const sources = fc
    .array(fc.constantFrom(...'aaa    \n\n\n\t()#\\"', "\r\n", "\n  ", "\n ", "/*", "*/"), {
      maxLength: 24,
      size: "max",
    })
    .map((parts) => parts.join(""));

  test("every way to run agrees, and indents and dedents balance", UNHURRIED, () => {
    const property = fc.property(sources, runOptions, chunkSizes(4), (source, options, sizes) => {
      expectEverywhere(python, source, options, sizes, byCursor(python, source, options));
      const { tokens } = byTokenize(python, source, { recover: true, trivia: true });
      const count = (wanted: string) => tokens.filter(({ type }) => type === wanted).length;
      expect([tokens.map(({ text }) => text).join(""), count("dedent")]).toEqual([source, count("indent")]);
    });
    fc.assert(property, cases(75));
  });

  test("a run resumed before any token gives the rest", UNHURRIED, () => {
    const property = fc.property(sources, (source) => {
      const whole = byTokenize(python, source, { recover: true }).tokens;
      const cursor = python.cursor(source, { onError() {} });
      for (let index = 0; index < whole.length; index++, cursor.next()) {
        const snapshot = cursor.snapshot();
        expect(byTokenize(python, source.slice(snapshot.offset), { recover: true, snapshot }).tokens).toEqual(
          whole.slice(index),
        );
      }
    });
    fc.assert(property, cases(40));
  });

  test("line by line, the layout is that of the whole", UNHURRIED, () => {
    // Whether code will follow a comment that spans lines is not known on its first line, so the indent comes later.
    const layout = (tokens: Token[]) =>
      tokens
        .filter(({ type }) => type in MARKS || type === "identifier")
        .map((token) => (token.type.endsWith("dent") ? token.type : token));
    const property = fc.property(sources, (source) => {
      const whole = byTokenize(python, source);
      fc.pre(whole.errors.length === 0);
      let snapshot: Snapshot | undefined;
      const tokens = source.split(/(?<=\n)/).flatMap((line, index, lines) => {
        const cursor = python.cursor(line, { snapshot, partial: index < lines.length - 1 });
        const part = [...cursor];
        snapshot = cursor.snapshot();
        return part;
      });
      expect(layout(tokens)).toEqual(layout(whole.tokens));
      if (!source.includes("*/")) expect(tokens.filter(isMark)).toEqual(whole.tokens.filter(isMark));
    });
    const examples = ["a\n  /*\n  */ b\nc\n", "a\n b\n/*\n*/ /*\n\n*/c", "a\n /*\n*/\nb", "\\\n  a"].map(
      (source): [string] => [source],
    );
    fc.assert(property, { ...cases(75), examples });
  });
});
