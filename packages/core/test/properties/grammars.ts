import fc from "fast-check";
import { obstacle } from "../../src/syntax/analyze.js";
import { parseRegex } from "../../src/syntax/parse-regex.js";
import type { GrammarSpec, ParserSpec, RuleSpec } from "../reference/spec.js";
import { regexes } from "./regexes.js";

const of = fc.constantFrom;

export function sometimes<Value>(value: fc.Arbitrary<Value>, oneIn = 3): fc.Arbitrary<Value | undefined> {
  return fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, value);
}

const on = sometimes(fc.constant(true));
const off = sometimes(fc.constant(false));
const WORDS = ["a", "ab", "abc", "b", "if", "IF", "é", "ſ", "s", "𝒜", "a.b"];

const keyword = fc.record({
  kind: of("keyword"),
  text: of(...WORDS, "(", "(*", ")", ".", "..", '"', "\n", "\r", " ", " a", "😀", "1", "*"),
  options: fc.record({ ignoreCase: on, wholeWord: of(undefined, true, false) }),
});

const identifier = fc.record({
  kind: of("identifier"),
  options: fc.record({
    keywords: sometimes(fc.shuffledSubarray(WORDS), 2),
    ignoreCase: on,
    unicode: off,
    maxLength: sometimes(of(1, 2, 3, 2000), 5),
    regex: sometimes(of(/[a-z.]+/i, /a|ab/, /\w+?\b/, /\w*/, /(\w)\1*/, /\p{L}+(?!\()/u), 4),
  }),
});

const number = fc.record({
  kind: of("number"),
  options: fc
    .record({
      integer: off,
      float: off,
      hex: off,
      binary: off,
      octal: off,
      leadingDot: off,
      trailingDot: off,
      sign: on,
      separator: on,
    })
    .filter(({ integer, float, hex }) => [integer, float, hex].includes(undefined)),
});

export const pairs = fc
  .record({
    kind: of("pair"),
    begin: of<(string | RegExp)[]>('"', '"', "(", "(*", "(*", "#", '""', "😀", /\(\**/, /"+/, /a*/, /(")\1?/),
    end: of('"', '"', ")", "*)", "*)", "\n", "\n", '""', "\\)", "😀", "\r\n", null),
    options: fc.record({
      keepBegin: off,
      keepEnd: off,
      escape: sometimes(of("\\", "\\", '"', "*", "**", '"a', "(", "😀"), 2),
      nested: on,
      multiline: off,
      unclosed: of(undefined, "decline", "decline", "accept"),
    }),
  })
  .filter(({ begin, end, options }) => !(options.nested && begin === end));

const handWritten = fc.record({
  kind: of("hand"),
  name: of("tag", "split", "glue", "swallow", "bang", "count", "far", "after", "mark"),
  hinted: fc.boolean(),
});

/** Regexes that read far and back up, yet which the native engine runs in no more than quadratic time. */
const FAR_READING = of(
  /a*b/,
  /a/,
  /a+/,
  /[ab]*c/,
  /(?:ab)*\./,
  /(?:aaa)+!/,
  /a{40,70}/,
  /"(?:[^"\\]|\\.)*"/,
  /\([\s\S]*?\*\)/,
  /\s+#/,
  / /,
  /\w(?=\w*\.)/,
  /a(?![^!]*!)/,
  /[^\n]*\)$/m,
  /^\s*a/m,
  /\b\w+\b(?= )/,
  /(a)\1*b/,
  /(?<=aa)b/,
  /(?<![a\n]\s)\w/,
  /\w+(?<![^a]\w{2})/,
  /[😀é]+1/u,
  /^./,
  /(?<=a.*)!/,
);

function parsers(regex: fc.Arbitrary<RegExp>): fc.Arbitrary<ParserSpec> {
  const regexRule = fc.record({ kind: of("regex"), regex });
  return fc.oneof(
    keyword,
    keyword,
    regexRule,
    regexRule,
    regexRule,
    identifier,
    number,
    pairs,
    pairs,
    handWritten,
    handWritten,
  );
}

/** Whether it is left to the native engine and repeats a group without a limit, which can take exponential time. */
function mayHang(regex: RegExp): boolean {
  return /\)(?:[*+]|\{\d+,\})/.test(regex.source) && obstacle(parseRegex(regex).tree, Infinity) !== undefined;
}

export const shortParsers = parsers(regexes(1).filter((regex) => !mayHang(regex)));
export const farParsers = parsers(FAR_READING);

const fallback = sometimes(of("words", "word-parts", "text", "error"), 2);
const whitespace = sometimes(of(" ", " \n", ".😀\r"), 5);
const brackets = sometimes(
  fc.subarray<[string, string]>([
    ["(", ")"],
    ["(*", "*"],
    ['"', '"'],
    ["a", "b"],
  ]),
);
const PREVIOUS = ["t0", "t1", "t2", "default", "error"];

/** Grammars of two modes, with rules made of these parsers. */
export function grammars(parser: fc.Arbitrary<ParserSpec>): fc.Arbitrary<GrammarSpec> {
  const mode = of("main", "inner", "inner");
  const options = fc.record({
    skip: sometimes(of(true), 6),
    convert: sometimes(of(true), 6),
    priority: sometimes(of(-1, 1, 2)),
    first: sometimes(of(true), 8),
    guard: sometimes(of(...PREVIOUS), 8),
    after: sometimes(fc.subarray(PREVIOUS), 10),
    notAfter: sometimes(fc.subarray(PREVIOUS), 6),
    invalid: sometimes(of("always", "odd"), 12),
    move: sometimes<RuleSpec["move"]>(
      fc.oneof(
        fc.record({ leave: of(1, 1, 1, 2) }),
        fc.record({ enter: mode }),
        fc.record({ switchTo: mode }),
      ),
      4,
    ),
  });
  const rules = fc
    .array(fc.tuple(parser, options), { maxLength: 6 })
    .map((list) => list.map(([own, common], index): RuleSpec => ({ ...own, ...common, type: `t${index}` })));
  return fc
    .record({
      options: fc.record({
        fallback: of("words", "word-parts", "word-parts", "text", "error"),
        whitespace,
        forbidden: sometimes(of("!", "😀 "), 6),
        match: of("first", "longest"),
        eof: sometimes(of("eof"), 5),
      }),
      modes: fc.record({
        main: fc.record({ rules, brackets }),
        inner: fc.record({
          rules,
          fallback,
          whitespace,
          brackets,
          include: sometimes(of(["main"])),
          unclosed: sometimes(of("accept")),
        }),
      }),
    })
    .map((given) => {
      // Leaves out what is undefined, so that a counterexample is short.
      const grammar: GrammarSpec = defined(given);
      for (const { rules } of Object.values(grammar.modes))
        for (const rule of rules) {
          if (grammar.options.match !== "longest") delete rule.priority;
          if (rule.kind !== "hand" || rule.name !== "mark") continue;
          // A match of no width that does not become the previous token would be made for ever.
          delete rule.skip;
          if (rule.move && "leave" in rule.move) delete rule.move;
        }
      return grammar;
    });
}

export function defined<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(defined) as Value;
  if (typeof value !== "object" || value === null || value instanceof RegExp) return value;
  const entries = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(entries.map(([name, field]) => [name, defined(field)])) as Value;
}

const fragment = fc.oneof(
  of(...'aaabbc  \n""().*\\#!1', "ab", "(*", "*)"),
  of(...'aaabbc  \n""().*\\#!1', "ab", "(*", "*)"),
  of(
    ...WORDS,
    ..."\r\t0_-$ASÉ😀\u00A0\u0301\uFEFF",
    "\r\n",
    "0x1",
    "0b1",
    "0o7",
    "1.",
    ".1",
    "e1",
    "1_0",
    "\uD83D",
    "\uDE00",
  ),
);

export const inputs = fc.array(fragment, { maxLength: 14, size: "max" }).map((parts) => parts.join(""));

export const pairInputs = fc
  .array(of(...'""()**\\\\#a \n\r😀', "(*", "*)", "\r\n"), { maxLength: 16, size: "max" })
  .map((parts) => parts.join(""));

/** Up to a few thousand characters, in runs: longer than the memo's checkpoints and a chunked run's window. */
export const longInputs = fc
  .array(fc.tuple(fc.array(fragment, { minLength: 1, maxLength: 3 }), of(1, 1, 1, 31, 33, 64, 97, 400)), {
    minLength: 3,
    maxLength: 10,
    size: "max",
  })
  .map((runs) => runs.map(([parts, count]) => parts.join("").repeat(count)).join(""));

export const runOptions = fc.record({ trivia: fc.boolean(), recover: of(true, true, false) });

/** The sizes of chunks, in turn. */
export function chunkSizes(most: number): fc.Arbitrary<number[]> {
  return fc
    .tuple(fc.integer({ min: 1, max: most }), fc.array(fc.nat(most), { maxLength: 4 }))
    .map((sizes) => sizes.flat());
}
