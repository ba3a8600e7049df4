import type { Snapshot, TokenStream } from "@toks/core";
import fc from "fast-check";
import { defineLanguage, Toks } from "toks";
import { tokenizer as c } from "toks/c";
import { expect, test } from "vitest";
import { grammars, inputs, shortParsers } from "../properties/grammars.js";
import { cases, UNHURRIED } from "../properties/settings.js";
import { build } from "../reference/build.js";

function after(toks: Toks, text: string): Snapshot {
  const cursor = toks.cursor(text, { partial: true, trivia: true, onError() {} });
  Array.from(cursor);
  return cursor.snapshot();
}

const same = (toks: Toks, a: string, b: string) => after(toks, a).sameState(after(toks, b));

const toy = defineLanguage({
  symbols: ["(", ")", ":", "."],
  numbers: true,
  strings: ['"'],
  comments: [{ begin: "/*", end: "*/", nested: true }],
});
const layout = defineLanguage({ symbols: ["(", ")", ":"], indentation: true });
const modes = new Toks().addKeyword("{", "{", { enter: "main" }).addKeyword("}", "}", { leave: true });
const slashes = new Toks().addIdentifier("name").addNumber("number");
slashes.addParser({ type: "x", pattern: /\/x\// }, { notAfter: ["name"] });
const guarded = new Toks().addKeyword("!", "!", { when: ({ previous }) => previous?.text === "a" });

test.each([
  ["names", toy, "a\n", "\nbc 1\n", true],
  ["an open comment", toy, "/* a\n", "b\n /*\n", true],
  ["its depth", toy, "/* a\n", "/* /*\n", false],
  ["a delimiter that may go on", toy, "/* *", "/* /", false],
  ["another open token", toy, "/* a\n", '" a\n', false],
  ["what a dot would follow", toy, "a", ":", false],
  ["modes", modes, "{\n", "\n{ { }\n", true],
  ["their depth", modes, "{\n", "{ {\n", false],
  ["indentation", layout, "a:\n  b\n", "\nc()\nd:\n  e\n", true],
  ["its width", layout, "a:\n  b\n", "a:\n   b\n", false],
  ["its brackets", layout, "a(\n", "a\n", false],
  ["a type that notAfter does not name", slashes, "1\n", "?\n", true],
  ["one that it does", slashes, "1\n", "a\n", false],
  ["the token that a guard may read", guarded, "a\n", "b\n", false],
  ["the same token", guarded, "a\n", "b\n a\n", true],
  ["a lookbehind", new Toks().addRegex(/(?<=a\n)b/, "b"), "a\n", "b\n", false],
  ["what it does not tell apart", new Toks().addRegex(/(?<=a\n)b/, "b"), "c\n", "b\n", true],
  ["one that a later token completes", new Toks().addRegex(/c(?<=a\nbc)/, "c"), "a\n", "b\n", false],
  ["a word's boundary", new Toks().addRegex(/\bb/, "b"), "a", "+", false],
  ["C's comments", c, "a; /*\n", "#if 1\nb; /*\n", true],
  ["C's directives", c, "#if 0\na\n", "#if 1\na\n", false],
])("sameState: %s", (_, toks, a, b, expected) => {
  expect([same(toks as Toks, a, b), same(toks as Toks, b, a)]).toEqual([expected, expected]);
});

/** Whether states are the same in which a parser has these for its data. */
function sameWith(a: unknown, b: unknown, members = {}) {
  const parser = {
    type: "set",
    parse(stream: TokenStream) {
      stream.setData(this, stream.next() === "a" ? a : b);
      stream.next();
      return [];
    },
    ...members,
  };
  return same(new Toks().addParser(parser), "a\n", "b\n");
}

test("data is compared as plain data", () => {
  const chain = () => Array.from({ length: 20_000 }).reduce((parent) => ({ parent }), null);
  const circle = () => {
    const list: unknown[] = [];
    list.push(list);
    return list;
  };
  const mixed = () => ({ list: [1, Number.NaN], map: new Map([["a", new Set([{}])]]) });
  for (const make of [chain, circle, mixed]) expect(sameWith(make(), make())).toBe(true);
  expect(sameWith({ a: 1, b: 2 }, { b: 2, a: 1 })).toBe(true);
  class Hidden {}
  const unlike = [
    1,
    "1",
    [],
    {},
    [1],
    { 0: 1 },
    new Map(),
    new Set(),
    new Set([1]),
    new Map([[1, 1]]),
    undefined,
  ];
  for (const [index, a] of [...unlike, new Hidden()].entries())
    for (const b of [...unlike.slice(index + 1), new Hidden()]) expect(sameWith(a, b)).toBe(false);
});

test("or by the parser's sameData, if that is a function", () => {
  expect(sameWith(1, 3, { sameData: (a: number, b: number) => a % 2 === b % 2 })).toBe(true);
  expect(sameWith(1, 1, { sameData: () => false })).toBe(false);
  expect(sameWith(1, 1, { sameData: "mine" })).toBe(true);
});

test("snapshots of two tokenizers differ, and what is no snapshot is refused", () => {
  expect(after(toy, "").sameState(after(layout, ""))).toBe(false);
  expect(() => after(toy, "").sameState(null as never)).toThrow(TypeError);
});

test("runs from equal states give the same tokens", UNHURRIED, () => {
  let equal = 0;
  const pasts = fc.array(inputs, { minLength: 6, maxLength: 6 });
  const property = fc.property(grammars(shortParsers), pasts, inputs, (spec, texts, rest) => {
    const toks = build(spec);
    const from = (snapshot: Snapshot) =>
      toks
        .tokenize(rest, { snapshot, trivia: true, onError() {} })
        .map(({ type, value, text }) => [type, value, text]);
    const [first, ...others] = texts.map((text) => after(toks, ` ${text}`));
    for (const other of others.filter((other) => other.sameState(first))) {
      equal++;
      expect(from(other)).toEqual(from(first));
    }
  });
  fc.assert(property, cases(100));
  expect(equal).toBeGreaterThan(30);
});
