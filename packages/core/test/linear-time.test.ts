// Inputs that take quadratic time or worse in other tokenizers. Each is run at two sizes, and the work is counted.

import type { Toks as AnyToks, TokenStream } from "@toks/core";
import { defineLanguage, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { TextReader } from "../src/host/text-reader.js";
import { TUNING } from "../src/host/tuning.js";
import { UNHURRIED } from "./properties/settings.js";
import { byCursor, byFeed, byTokenize, ENGINES, type Options, type Outcome, split } from "./runs.js";

type Way = (toks: AnyToks, source: string, options: Options) => Outcome;

const WAYS: [name: string, way: Way][] = [
  ["tokenize", byTokenize],
  ["cursor", byCursor],
  ["feed", (toks, source, options) => byFeed(toks, split(source, [16]), options)],
];

/** Counts the code units that the kernels, the matcher and the searches of hand-written parsers read. */
function counter(original: AnyToks): (way: Way, source: string, options: Options) => number {
  let steps = 0;
  const toks = original.clone().addParser({
    type: "counter",
    firstChars: "\0",
    parse: () => null,
    finish(stream) {
      steps += stream.input.steps;
      return null;
    },
  });
  const watch = (_: number, units: number) => {
    steps += units;
  };
  return (way, source, options) => {
    const { skipTo } = TextReader.prototype;
    TextReader.prototype.skipTo = function (chars) {
      steps -= this.offset;
      try {
        return skipTo.call(this, chars);
      } finally {
        steps += this.offset;
      }
    };
    try {
      steps = 0;
      const { errors } = way(toks, source, { ...options, [TUNING]: { ...options[TUNING], watch } });
      expect(errors).toEqual([]);
      return steps;
    } finally {
      TextReader.prototype.skipTo = skipTo;
    }
  };
}

const parts = () => new Toks({ fallback: "word-parts" });
const letters = (length: number) => "a".repeat(length);
const openers = (length: number) => "/* ".repeat(length / 3);
const string = (length: number) => `"${letters(length)}"`;
const parens = (depth?: number) =>
  new Toks({ limits: { depth } })
    .addKeyword("(", "open", { enter: "main" })
    .addKeyword(")", "close", { leave: true })
    .addKeyword("=", "switch", { switchTo: "main" });
const cutBy = (cut: string | RegExp) =>
  parts()
    .addKeyword("(", "open", { enter: "m" })
    .addMode(
      "m",
      (mode) => mode.addKeyword("(", "open", { enter: "m" }).addKeyword(")", "close", { leave: true }),
      { cut, unclosed: "accept" },
    );
const afterLongOpener = (parse: (stream: TokenStream) => unknown) =>
  new Toks().addParser({ type: "t", pattern: { regex: /a+/, opener: true }, parse: parse as never });

/** Work that grows with the square of the input shows at this length, and ten times it is a text for WebAssembly. */
const SHORT = 420;

const ROWS: [kind: string, toks: AnyToks, input: (length: number) => string, options?: Options][] = [
  [
    "a cut that is never found, in a mode that is left again and again",
    cutBy("!"),
    (length) => "(a)".repeat(length / 3),
  ],
  ["a cut that reads far and fails", cutBy(/a*!/), (length) => `(${letters(length)})`],
  ["a cut in modes inside each other", cutBy("!"), (length) => `${"(".repeat(length)}!`],
  [
    "a rule that backs up, between cuts",
    cutBy("!").addRegex(/\([^b]*b/, "far", { first: true }),
    (length) => "(a!".repeat(length / 3),
  ],
  [
    "a closer that repeats a group, reads far and fails",
    parts()
      .addRegex(/\((a)/, "open", { enter: "m" })
      .addMode("m", (mode) => mode.addRegex({ source: "\\1+b|\\)" }, "close", { leave: true }), {
        joined: true,
      }),
    (length) => `(${letters(length)})`,
  ],
  [
    "keywords of several words that do not go on",
    defineLanguage({ keywords: ["a b"] }),
    (length) => `a${" ".repeat(length)}a`,
  ],
  [
    "names that might be a string's prefix",
    defineLanguage({ identifiers: /a/, strings: [{ begin: '"', prefix: /a*/ }] }),
    letters,
  ],
  [
    "a closer that is a regex and reads far",
    defineLanguage({ strings: [{ begin: '"', end: /a*b|"/ }] }),
    string,
  ],
  [
    "openers of a regex that nest",
    defineLanguage({ comments: [{ begin: /\/\*\*?/, end: "*/", nested: true }] }),
    (length) => openers(length) + "*/".repeat(length / 3),
  ],
  [
    "interpolations inside each other",
    defineLanguage({ symbols: ["{", "}"], strings: [{ begin: "`", interpolate: ["#{", "}"] }] }),
    (length) => "`a#{{".repeat(length / 8) + "}}`".repeat(length / 8),
  ],
  [
    "delimited words that are nearly numbers",
    defineLanguage({ delimited: true, unknown: "token", symbols: ["->"], numbers: true }),
    (length) => `${"1".repeat(length)}${"-".repeat(length)}`,
  ],
  [
    "a string of escapes and doubled quotes",
    defineLanguage({ strings: [{ begin: /"/, doubled: true, escapes: { n: "" } }] }),
    (length) => `"${'\\n""'.repeat(length / 4)}"`,
  ],
  [
    "a heredoc's lines that nearly close it, and variables that never end",
    defineLanguage({
      strings: [
        {
          begin: /<<(\w+)/,
          end: { source: "^\\s*\\1$", flags: "m" },
          heredoc: true,
          interpolate: [{ regex: /@[^;]*;/ }],
        },
      ],
    }),
    (length) => `<<A\n${"\n".repeat(length / 2)}${"@".repeat(length / 2)}\nA`,
  ],
  [
    "text that nearly interpolates",
    defineLanguage({ strings: [{ begin: '"', interpolate: ["aab", "}"] }] }),
    string,
  ],
  [
    "digits before a suffix that does not come",
    defineLanguage({
      strict: false,
      numbers: { suffix: /a*b/, separator: "_", sign: true },
      symbols: ["-"],
      identifiers: /a/,
    }),
    (length) => `${"-1_1".repeat(length / 4)}${letters(length)}`,
  ],
  [
    "members after dots",
    defineLanguage({ numbers: true, symbols: ["."] }),
    (length) => `a${".0".repeat(length / 2)}`,
  ],
  [
    "a rule that reads far, but only after some tokens",
    defineLanguage({ identifiers: /a/, rules: [{ type: "t", regex: /a*b/, after: ["identifier"] }] }),
    letters,
  ],
  [
    "matches that are validated, and give their groups",
    defineLanguage({
      rules: [
        { type: "t", regex: /(a*b)|(a)/, valueFromMatch: (match) => match[2], validate: () => undefined },
      ],
    }),
    letters,
  ],
  [
    "brackets in an embedded language, whose closer reads far",
    defineLanguage({
      embed: [{ begin: "<", end: /\)*>/, language: { symbols: ["(", ")"] }, brackets: [["(", ")"]] }],
    }),
    (length) => `<${"(".repeat(length / 3)}${")".repeat((2 * length) / 3)} >`,
  ],
  [
    "included rules, and modes that are left two at a time",
    defineLanguage({
      eof: "eof",
      extends: { rules: [{ type: "open", keyword: "(", enter: "inside" }] },
      modes: { inside: { include: ["main"], rules: [{ type: "close", keyword: ")", leave: 2 }] } },
    }),
    (length) => "((".repeat(length / 3) + ")".repeat(length / 3),
  ],
  [
    "closers of another bracket under indentation",
    defineLanguage({
      symbols: ["[|", "|]", ")"],
      indentation: {
        brackets: [
          ["[|", "|]"],
          ["(", ")"],
        ],
      },
    }),
    (length) => "[|".repeat(length / 5) + ")".repeat(length / 5) + "|]".repeat(length / 5),
  ],
  ["unclosed openers as a regex", parts().addRegex(/\/\*[\s\S]*?\*\//, "comment"), openers],
  ["unclosed openers of a pair", parts().addBeginEndPair("/*", "*/", "t", { unclosed: "decline" }), openers],
  [
    "unclosed openers that nest",
    parts().addBeginEndPair("/*", "*/", "comment", { unclosed: "decline", nested: true }),
    (length) => `${openers(length)}*/`,
  ],
  ["nested repeats", parts().addRegex(/(a+)+b/, "t"), letters],
  ["backing up", new Toks().addRegex(/a*b/, "ab").addRegex(/a/, "a"), letters],
  ["looking far ahead", new Toks().addRegex(/a(?=a*b)/, "a"), (length) => `${letters(length)}b`],
  [
    "whitespace that a rule reads and refuses",
    new Toks().addRegex(/\s+;/, "end"),
    (length) => `${" ".repeat(length)}a`,
  ],
  ["whitespace at the end", new Toks(), (length) => " ".repeat(length)],
  [
    "whitespace at which a rule may start",
    new Toks().addKeyword(" ;", "end"),
    (length) => `${" ".repeat(length)}a`,
    { trivia: true },
  ],
  ["a long indentation", defineLanguage({ indentation: true }), (length) => `a\n${" ".repeat(length)}b`],
  ["a long opener whose parser declines", afterLongOpener(() => null).addRegex(/a/, "a"), letters],
  ["a long opener whose parser takes little", afterLongOpener((s) => s.next() && s.token("t")), letters],
  [
    "a parser called at every other token",
    new Toks()
      .addKeyword("a", "a")
      .addParser({ type: "t", firstChars: "#", parse: (s) => (s.eat("#") ? s.token("t") : null) }),
    (length) => "a#".repeat(length / 2),
  ],
  [
    "a refusal at every token",
    new Toks().addRegex(/a(?=bb)|\.\.\./, "t").addRegex(/[ab.]/, "other"),
    (length) => "ab..".repeat(length / 4),
  ],
  ["deep modes", parens(), (length) => "(".repeat(length / 2) + ")".repeat(length / 2)],
  ["moves at the limit of depth", parens(2), (length) => `(${"=()".repeat(length / 3)})`],
  ["a long token of a regex", new Toks().addRegex(/"[^"]*"/, "t"), string],
  ["a long token of a pair that is called", new Toks().addBeginEndPair(/"/, '"', "t"), string],
  ["a long default token", new Toks(), string],
];

test.each(["js", "wasm"])(
  "what the %s kernel has read of an unclosed pair is not matched again",
  (kernel) => {
    const toks = new Toks().addBeginEndPair("/*", "*/", "comment", { unclosed: "accept" });
    const steps = counter(toks)(byTokenize, `/*${letters(SHORT)}`, { [TUNING]: { kernel } });
    // Once by the kernel, and once by the pair's search for its closer.
    expect(steps).toBeLessThan(2.1 * SHORT);
  },
);

describe.each(ENGINES)("ten times the input is about ten times the work, %s", (_, engine) => {
  test.each(ROWS)("%s", UNHURRIED, (_, toks, input, options) => {
    const stepsOf = counter(toks);
    for (const [name, way] of WAYS) {
      const [short, long] = [SHORT, 10 * SHORT].map((length) =>
        stepsOf(way, input(length), { ...options, ...engine }),
      );
      expect(long, name).toBeLessThan(20 * Math.max(short, SHORT));
    }
  });

  test("lookaheads inside lookaheads, where each level only adds to it", UNHURRIED, () => {
    const stepsAt = (depth: number, length: number) => {
      const source = `${"(?:a(?=".repeat(depth)}a*$${"))*$".repeat(depth)}`;
      const toks = new Toks().addRegex(new RegExp(source), "t");
      expect(toks.explain()[0].compiled).toBe(true);
      return counter(toks)(byTokenize, letters(length), engine);
    };
    const [twoDeep, fourDeep] = [2, 4].map((depth) => stepsAt(depth, SHORT / 4));
    expect(fourDeep).toBeLessThan(3 * twoDeep);
    expect(stepsAt(4, 2.5 * SHORT)).toBeLessThan(20 * fourDeep);
  });
});
