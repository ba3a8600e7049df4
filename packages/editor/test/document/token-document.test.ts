import type { TokenStream } from "@toks/core";
import { defineLanguage, editHints, GrammarError, Parser, Toks } from "toks";
import { tokenizer as c } from "toks/c";
import { TokenDocument } from "toks/editor";
import { describe, expect, test } from "vitest";
import { expectFresh, open } from "./agreement.js";

const toy = defineLanguage({
  keywords: ["let"],
  symbols: ["=", ";", "*", "/"],
  numbers: true,
  strings: ['"'],
  comments: [{ begin: "/*", end: "*/" }],
});
const layout = defineLanguage({ symbols: [":", "(", ")"], indentation: true });
const texts = (tokens: { text: string }[]) => tokens.map(({ text }) => text);

describe("edit", () => {
  test("gives the range of the tokens that changed", () => {
    const document = new TokenDocument(toy, "let abc = 1; x */ y");
    expect(document.edit({ from: 5, to: 5, insert: "z" })).toEqual({ from: 4, to: 8 });
    expect(document.edit({ from: 9, to: 9, insert: "/*" })).toEqual({ from: 9, to: 20 });
    expect(texts(document.tokens())).toEqual(["let", " ", "azbc", " ", "/*= 1; x */", " ", "y"]);
    expect(document.edit({ from: 0, to: 4 })).toEqual({ from: 0, to: 0 });
  });

  test.each([
    [-1, 0],
    [0, 4],
    [2, 1],
    [0.5, 1],
    [Number.NaN, 1],
    [0, Infinity],
  ])("refuses the range from %d to %d, and changes nothing", (from, to) => {
    const document = new TokenDocument(toy, "a b");
    expect(() => document.edit({ from, to, insert: "x" })).toThrow(RangeError);
    expectFresh(document, "a b");
  });

  test("refuses text that is no string, or that has another name", () => {
    const document = new TokenDocument(toy, "a b");
    expect(() => document.edit({ from: 0, to: 1, insert: 1 as never })).toThrow(TypeError);
    expect(() => document.edit({ from: 0, to: 1, text: "x" } as never)).toThrow(/unknown option "text"/);
    expectFresh(document, "a b");
  });

  test("changes nothing if a callback throws", () => {
    const when = (stream: TokenStream) => {
      if (stream.startsWith("boom")) throw new Error("boom");
      return true;
    };
    const document = new TokenDocument(new Toks().addIdentifier("name", { when }), "a boo c");
    expect(() => document.edit({ from: 5, to: 5, insert: "m" })).toThrow("boom");
    expectFresh(document, "a boo c");
    document.edit({ from: 5, to: 5, insert: "t" });
    expectFresh(document, "a boot c");
  });

  test("leaves a value to be converted when its token is read", () => {
    const document = new TokenDocument(new Toks().addRegex(/[\d.]+/, "number", { value: JSON.parse }), "1 2");
    document.edit({ from: 1, to: 1, insert: "." });
    expect(() => document.tokens()).toThrow(SyntaxError);
    expect(document.tokenAt(3)?.value).toBe(2);
    document.edit({ from: 2, to: 2, insert: "5" });
    expectFresh(document, "1.5 2");
  });
});

describe("reading", () => {
  test("tokens gives those that overlap a range, and those of no width in it", () => {
    const document = new TokenDocument(layout, "ab:\n cd\nef");
    const types = (from: number, to: number) => document.tokens(from, to).map(({ type }) => type);
    expect(types(1, 3)).toEqual(["identifier", ":"]);
    expect(types(2, 2)).toEqual([]);
    expect(types(7, 8)).toEqual(["newline"]);
    expect(types(8, 9)).toEqual(["dedent", "identifier"]);
    expect(types(9, 10)).toEqual(["identifier", "newline"]);
    expect(types(9, 99)).toEqual(["identifier", "newline"]);
    expect(() => document.tokens(2, 1)).toThrow(RangeError);
  });

  test("tokenAt gives the token that holds a unit", () => {
    const document = new TokenDocument(layout, "ab:\n cd\nef");
    expect([-1, 0, 1, 2, 8, 10].map((at) => document.tokenAt(at)?.text)).toEqual([
      undefined,
      "ab",
      "ab",
      ":",
      "ef",
      undefined,
    ]);
  });

  test.each(["", "\uFEFF"])("positions are those of tokens, with any line end (after %j)", (start) => {
    const text = `${start}a\r\n\r\nbc\r\rd\n😀\n`;
    const document = open(new Toks().addRegex(/./s, "unit"), "", { stretch: 3 });
    for (const insert of text.split("").reverse()) document.edit({ from: 0, to: 0, insert });
    for (const { offset, line, column } of expectFresh(document, text).slice(start.length)) {
      expect(document.positionAt(offset)).toEqual({ offset, line, column });
      expect(document.offsetAt({ line, column })).toBe(offset);
    }
  });

  test("a place past a line or the text counts as its end", () => {
    const document = new TokenDocument(toy, "ab\r\nc");
    expect(document.offsetAt({ line: 1, column: 99 })).toBe(2);
    expect(document.offsetAt({ line: 2, column: 99 })).toBe(5);
    expect(document.offsetAt({ line: 9, column: 1 })).toBe(5);
    expect(document.positionAt(99)).toEqual({ offset: 5, line: 2, column: 2 });
    expect(() => document.offsetAt({ line: 0, column: 1 })).toThrow(RangeError);
    expect(() => document.positionAt(-1)).toThrow(RangeError);
  });

  test("errors have the document's filename", () => {
    const document = new TokenDocument(toy, "a\n?", { filename: "a.toy" });
    expect(document.errors()[0].message).toMatch(/^a.toy:2:1: unexpected character/);
  });

  test("rules that are added later count", () => {
    const toks = new Toks().addIdentifier("name");
    const document = new TokenDocument(toks, "a 1");
    toks.addNumber("number");
    expect(document.tokenAt(2)?.type).toBe("number");
  });

  test("what is no tokenizer, text or option is refused", () => {
    expect(() => new TokenDocument({} as never, "")).toThrow(TypeError);
    expect(() => new TokenDocument(toy, null as never)).toThrow(TypeError);
    expect(() => new TokenDocument(toy, "", { fileName: "" } as never)).toThrow(GrammarError);
  });
});

describe("an edit reads again only what it may have changed", () => {
  const LINES = 4000;

  /** How many `@` are read again after an edit in the middle, of one for each line. */
  function rereads(
    toks: Toks,
    line: string,
    insert: string,
    parse?: (stream: TokenStream) => void,
    members = {},
  ) {
    let calls = 0;
    const counter = {
      type: "at",
      firstChars: "@",
      parse(stream: TokenStream) {
        calls++;
        parse?.call(this, stream);
        return stream.eat("@") ? stream.token("at") : null;
      },
      ...members,
    };
    const text = line.repeat(LINES);
    const document = new TokenDocument(toks.clone().addParser(counter, { first: true }), text);
    const from = (line.length * LINES) / 2;
    calls = 0;
    const changed = document.edit({ from, to: from, insert });
    const count = calls;
    expect(changed.to - changed.from).toBeLessThan(line.length);
    expectFresh(document, text.slice(0, from) + insert + text.slice(from));
    return count;
  }

  test.each([
    ["a toy", toy, 'let a = "b" @ /* c */;\n'],
    ["one line", toy, 'let a = "b" @ /* c */; '],
    ["indentation", layout, "a:\n  b(\n@)\n  c\n"],
    ["C", c, "#define A /* b\n */ @\nint c;\n"],
  ])("%s", (_, toks, line) => {
    for (const insert of ["", " ", "\n"])
      expect(rereads(toks as Toks, line, insert === " " && toks === layout ? "x" : insert)).toBeLessThan(150);
  });

  test("a parser that reads positions is called wherever those have moved", () => {
    const line = "a @ b c d e f g\n";
    const [atLine, atColumn, atOffset] = (["line", "column", "pos"] as const).map(
      (member) => (stream: TokenStream) => void stream[member](),
    );
    expect(rereads(toy, line, "x", atLine)).toBeLessThan(150);
    expect(rereads(toy, line, "\n", atLine)).toBeGreaterThanOrEqual(LINES / 2);
    expect(rereads(toy, line, "\n", atColumn)).toBeLessThan(150);
    expect(rereads(toy, line, "x", atOffset)).toBeGreaterThanOrEqual(LINES / 2);
    expect(rereads(toy, line, "x", atOffset, { [editHints]: {} })).toBeLessThan(150);
  });

  test("a parser that reads no position is called only near the edit", () => {
    function usual(this: object, stream: TokenStream) {
      stream.setData(this, { after: stream.previous?.type });
      stream.pushState();
      const start = stream.position();
      if (stream.match(/@ (b)/)?.[1] !== "b" || stream.peek(-3) !== "@") stream.fail("no b", { at: start });
      stream.next(2);
      stream.skipTo("\n");
      stream.token("line", { words: [stream.peek()] });
      stream.popState();
    }
    for (const line of ["a @ b c d e f g\n", "a @ x c d e f g\n"])
      expect(rereads(toy, line, "x", usual)).toBeLessThan(150);
  });

  test("sameData can overlook a position in data", () => {
    function remember(this: object, stream: TokenStream) {
      stream.setData(this, { at: stream.position() });
    }
    const line = "a @ b c d e f g\n";
    expect(rereads(toy, line, "\n", remember)).toBeGreaterThanOrEqual(LINES / 2);
    expect(rereads(toy, line, "\n", remember, { sameData: () => true })).toBeLessThan(150);
  });

  test("a subclass with its own parse does not inherit hints", () => {
    class Hinted extends Parser<"at"> {
      override get [editHints]() {
        return {};
      }
      override parse(stream: TokenStream) {
        return stream.eat("@") ? stream.token("at", 0) : null;
      }
    }
    class Numbered extends Hinted {
      override parse(stream: TokenStream) {
        return stream.eat("@") ? stream.token("at", stream.pos()) : null;
      }
    }
    const text = "@ a ".repeat(1000);
    const document = new TokenDocument(new Toks().addParser(new Numbered("at")), text);
    document.edit({ from: 0, to: 0, insert: " " });
    expectFresh(document, ` ${text}`);
  });

  test("a long token beside the edit is not read again", () => {
    let calls = 0;
    const parse = (stream: TokenStream) => {
      calls++;
      return stream.match(/@+/) && stream.token("long");
    };
    const words = "a ".repeat(50);
    const toks = new Toks().addParser({ type: "long", firstChars: "@", parse }).addIdentifier("name");
    const document = new TokenDocument(toks, words + "@".repeat(50_000) + words);
    calls = 0;
    document.edit({ from: 0, to: 1, insert: "b" });
    document.edit({ from: document.textLength - 2, to: document.textLength, insert: "b" });
    expect(calls).toBeLessThanOrEqual(1);
  });

  test("stretches do not crumble under many edits", () => {
    const document = open(toy, "let a = 1;\n".repeat(200), { stretch: 200 });
    for (let count = 0; count < 1500; count++) {
      const from = (count * 7919) % (document.textLength - 30);
      document.edit(
        count % 2 ? { from, to: from + 22 } : { from, to: from, insert: "let a = 1;\n".repeat(2) },
      );
    }
    expect(document.current().stretches.count).toBeLessThan(25);
  });
});
