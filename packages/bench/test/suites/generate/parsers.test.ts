// Other projects' parsers, over a generated lexer and over their own.

import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { getIntrospectionQuery } from "graphql";
import { beforeAll, describe, expect, test } from "vitest";
import { cases, UNHURRIED } from "../../../../core/test/properties/settings.js";
import { inRoot, type ParserId, parserBundle } from "../../../src/suites/generate/bundles.js";
import { QUERY, schema } from "../../../src/suites/generate/texts.js";

/** Gives a function that compares both parsers on a text, and says whether that is sound. */
function comparing(id: ParserId, show: (tree) => unknown, lineOf: (error) => number) {
  const parsers = [];
  beforeAll(async () => {
    for (const lexer of ["generated", "own"] as const) {
      const code = await parserBundle(id, lexer);
      expect(code.includes("TokenizeError")).toBe(lexer === "generated");
      parsers.push((await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(code)}`)).run);
    }
  }, UNHURRIED.timeout);
  return (text: string): boolean => {
    const [ours, theirs] = parsers.map((parse) => {
      try {
        return { tree: show(parse(text)) };
      } catch (error) {
        return { line: lineOf(error) };
      }
    });
    if (!isDeepStrictEqual(ours, theirs)) expect(ours, JSON.stringify(text.slice(0, 500))).toEqual(theirs);
    return "tree" in theirs;
  };
}

/** Puts pieces into sound texts, and wants both sound and bad ones to come of it. */
function checkEdits(compare: (text: string) => boolean, texts: string[], pieces: string[]): void {
  const seen = { sound: 0, bad: 0 };
  const piecesOf = fc.array(fc.constantFrom(...pieces), { maxLength: 5 });
  const property = fc.property(
    fc.constantFrom(...texts),
    fc.nat(),
    piecesOf,
    fc.nat(1),
    (text, place, parts, cut) => {
      const at = place % text.length;
      seen[compare(text.slice(0, at) + parts.join("") + text.slice(at + cut)) ? "sound" : "bad"]++;
    },
  );
  fc.assert(property, { ...cases(3000), unbiased: true });
  expect(Math.min(seen.sound, seen.bad)).toBeGreaterThan(300);
}

describe("graphql-js", () => {
  const show = (tree) => {
    const tokens = [];
    for (let token = tree.loc.startToken; token; token = token.next)
      tokens.push([token, token.start, token.end]);
    return JSON.stringify([tree, tokens]);
  };
  const compare = comparing("graphql", show, ({ locations }) => locations[0].line);

  test("gives the same trees and tokens for GitHub's schema and for queries", UNHURRIED, () => {
    expect([schema(), getIntrospectionQuery(), QUERY].map(compare)).toEqual([true, true, true]);
  });

  test.each([
    '"a\nb"',
    '"\\q"',
    '"\\ud83d"',
    '"\\ud83d\\u{de00}"',
    '"\\u{110000}"',
    '"\\u{000000041}"',
    '"""a\n\n\\"""',
    "01",
    "1.\n",
    "1e",
    "1x",
    "-\n1",
    "..",
    ") ?",
  ])("fails on the same line at %j", (value) => {
    expect(compare(`{\n  a(b:\n${value})\n}\n`)).toBe(false);
  });

  test("agrees on edited texts", UNHURRIED, () => {
    const texts = [
      '"""\n  A\n   b\n"""\ntype A {\n  a(b: Int = -1.5e3): [A!] # c\n}\n',
      '{\r\n a(b: "c d e", f: """g h i""")\r ...j\n}',
    ];
    const pieces = [
      ...'"\\\n\r ,#.-01ae{😀',
      '"""',
      '\\"""',
      "\\n",
      "\\u00e9",
      "\\ud83d\\ude00",
      "\\u{1F600}",
    ];
    checkEdits(compare, texts, pieces);
  });
});

describe("@messageformat/parser", () => {
  const compare = comparing(
    "messageformat",
    JSON.stringify,
    ({ message }) => +/ at line (\d+)/.exec(message)[1],
  );
  const readme = readFileSync(inRoot("packages/bench/node_modules/@messageformat/parser/README.md"), "utf8");
  const examples = Array.from(
    readme.replace(/' \+\s+'/g, "").matchAll(/'(.*\{.*)'\)?$/gm),
    ([, text]) => text,
  );

  test("gives the same trees for the messages of its own manual", () => {
    expect(examples.filter(compare).length).toBeGreaterThanOrEqual(3);
  });

  test.each(["{a\n\n!}", "{a, plural,\n one {b}\n seven {c} !", "{a, select,\n b {c\n", "\n{a, Plural}\n"])(
    "fails on the same line at %j",
    (text) => expect(compare(text)).toBe(false),
  );

  test("agrees on edited texts", UNHURRIED, () => {
    const texts = [...examples, "{n, plural, offset:1\n =0 {it''s '{'}\n other {# {m, number, ::a}}\n}"];
    checkEdits(compare, texts, [..."{}#',: \n=1aя😀\r\uFEFF", "''", "plural", "other {"]);
  });
});
