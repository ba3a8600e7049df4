import type { Toks as AnyToks, Snapshot } from "@toks/core";
import fc from "fast-check";
import { defineLanguage, IndentationParser, KeywordParser, Toks } from "toks";
import { expect, test } from "vitest";
import { movedState, NOWHERE } from "../../src/host/same-state.js";
import { TUNING } from "../../src/host/tuning.js";
import { expectLikeLoop, LOOP_ALONE } from "../kernel/watch.js";
import { byCursor, byTokenize, type Options } from "../runs.js";
import { expectEverywhere, expectSame } from "./agreement.js";
import { cases, UNHURRIED } from "./settings.js";

const MANY = [
  ...Array.from({ length: 1100 }, (_, index) => `k${index.toString(36)}`),
  "ab",
  "if",
  "b".repeat(20),
  "é",
];

/** Rules that the fused tables read by a jump, a stand-in or a pass, and the pieces of text that call on them. */
const RULES: [name: string, add: (toks: Toks) => unknown, pieces: string[]][] = [
  ["backs up", (toks) => toks.addRegex(/1+(?:\.\.1+)?/, "range"), ["1..1", "1..", "1."]],
  ["backs up far", (toks) => toks.addRegex(/-(?:a+;)?/, "dash"), ["-aa;", "-aa", `-${"a".repeat(15)}`]],
  [
    "looks ahead",
    (toks) => toks.addRegex(/[ab]+(?= *:(?!:))/, "key"),
    ["a:", "ab  :", "b::", `a${" ".repeat(14)}:`],
  ],
  ["looks ahead first", (toks) => toks.addRegex(/(?!ab)(?=.b)\S/, "first"), ["bb", "1b", "😀b"]],
  ["looks behind in a lookahead", (toks) => toks.addRegex(/;(?=\b|^a)/m, "semi"), [";a", ";"]],
  ["text", (toks) => toks.addRegex(/~(?:[^<\n]|<(?!\/a))*/, "text"), ["~a<a</a", "~<"]],
  ["line start", (toks) => toks.addRegex(/^\.+/m, "dots"), ["\n.", "."]],
  [
    "after",
    (toks) => toks.addRegex(/\/a*\//, "regex", { notAfter: ["name", "newline"] }),
    ["/a/", "/", "\n/"],
  ],
  ["after a dedent", (toks) => toks.addRegex(/!+/, "bang", { after: ["dedent", "if"] }), ["\n!", "if!"]],
  ["comment", (toks) => toks.addRegex(/#[^\r\n]*/, "comment", { skip: true }), ["# a", "\n # (\n"]],
  [
    "kept comment",
    (toks) => toks.addRegex(/%a*\n?/, "note", { category: "comment" }),
    ["%a", "\n %a ", "%\n"],
  ],
  [
    "nested",
    (toks) => toks.addBeginEndPair("/*", "*/", "block", { nested: true, skip: true }),
    ["/* /*a*/ **/", "/*\n*/", "*/"],
  ],
  ["string", (toks) => toks.addBeginEndPair('"', '"', "string", { escape: "\\" }), ['"a\\"("', '"😀"', '"']],
  ["regex pair", (toks) => toks.addBeginEndPair(/'+/, /a?'/, "quoted", { keepEnd: false }), ["'b'", "''ba'"]],
  [
    "enter",
    (toks) => toks.addKeyword("<", "open", { enter: "inner" }),
    ["<a>", "<(>)>", "<{{{{{{{{{[]}}}}}}}}}}", "<(]", "<"],
  ],
  [
    "skipped enter",
    (toks) => toks.addKeyword("@", "at", { enter: ["brief", "brief"], skip: true }),
    ["@a", "@ b", "@"],
  ],
  ["brief", (toks) => toks.addKeyword("$", "dollar", { enter: "brief" }), ["$a", "$\n", "$ 1"]],
  [
    "joined",
    (toks) => toks.addKeyword("`", "joined", { enter: "joined" }),
    ["`a`", "`a<b>--`", "`-`-``", '`"`"`'],
  ],
  ["cut", (toks) => toks.addKeyword("?", "embed", { enter: "cut" }), ["?a b|;", '?"a|;"', "?(\n|;", "|"]],
  [
    "vocabulary",
    (toks) => toks.addIdentifier("name", { keywords: MANY }),
    ["k1", "kzz", "if", "é", "b".repeat(20)],
  ],
  ["brackets", (toks) => toks.addRegex(/[()[\]{}]|\?\[/, "bracket"), ["(", ")", "[(\n a)]", "?[", "]"]],
  ["parentheses", (toks) => toks.addKeyword("(", "(").addKeyword(")", ")"), ["(a\n)", "(", ")"]],
  ["name", (toks) => toks.addRegex(/[ab]+/, "name"), ["a", "ab"]],
];
const COMMON = [
  "a",
  " ",
  " ",
  "\n",
  "\n",
  "\n  ",
  "\n  ",
  "\n    ",
  "\r\n  ",
  "\r",
  "\n\t",
  "\n\f",
  "\u00a0",
  "\\\n",
  "=",
  "😀",
];

const specs = fc.record({
  rules: fc.shuffledSubarray(
    RULES.map((_, index) => index),
    { minLength: 2, maxLength: 9 },
  ),
  indentation: fc.boolean(),
  match: fc.constantFrom("first", "first", "longest"),
  fallback: fc.constantFrom("words", "word-parts", "word-parts", "error"),
  whitespace: fc.constantFrom(undefined, undefined, " \t\n", " \t"),
  depth: fc.constantFrom(1000, 1000, 1000, 3),
});
type Spec = typeof specs extends fc.Arbitrary<infer Value> ? Value : never;

function build({ rules, indentation, match, fallback, whitespace, depth }: Spec): AnyToks {
  const toks = new Toks({ match, fallback, whitespace, limits: { depth } } as object);
  const open = { unclosed: "accept" } as const;
  if (indentation) toks.addParser(new IndentationParser());
  for (const index of rules) RULES[index][1](toks);
  const brackets = ["()", "[]", "{}"].map((pair) => [...pair] as [string, string]);
  const inner = (mode: Toks) => {
    mode.addKeyword(">", "close", { leave: true }).addKeyword("}", "}", { leave: true });
    for (const text of "{[]") mode.addKeyword(text, text);
  };
  const brief = (mode: Toks) =>
    mode
      .addKeyword("b", "operand", { leave: true })
      .addRegex(/(?=\S)(?!1a)/, "none", { empty: true, leave: true, skip: true });
  const joined = (mode: Toks) =>
    mode
      .addKeyword("-`", "level", { enter: "joined" })
      .addParser(new KeywordParser("`", "end"), { leave: true, notAfter: ["range"] })
      .addRegex(/--+>/, "arrow");
  return toks
    .addMode("inner", inner, { ...open, include: ["main"], brackets })
    .addMode("brief", brief, open)
    .addMode("joined", joined, { joined: true, include: rules.length % 2 ? ["main"] : [] })
    .addMode("cut", () => {}, { ...open, include: ["main"], cut: "|;" });
}

const samples = specs.chain((spec) => {
  const own = fc.constantFrom(...spec.rules.flatMap((index) => RULES[index][2]));
  const pieces = fc.array(fc.oneof(own, own, fc.constantFrom(...COMMON)), { minLength: 40, maxLength: 160 });
  return fc.tuple(fc.constant(spec), pieces, fc.boolean());
});

/** Too deep a nesting ends a run, whatever `onError` does. */
const optionsFor = (trivia: boolean): Options => ({ trivia, recover: true });

test("jumps, stand-ins and passes give what the loop alone does", UNHURRIED, () => {
  const property = fc.property(samples, ([spec, pieces, trivia]) => {
    const [toks, source, options] = [build(spec), pieces.join(""), optionsFor(trivia)];
    const expected = byCursor(toks, source, { ...options, ...LOOP_ALONE });
    if (expected.errors.at(-1)?.code === "limit")
      expectSame(byCursor(toks, source, options), expected, "cursor");
    else expectEverywhere(toks, source, options, [70, 3], expected);
  });
  fc.assert(property, { ...cases(200), unbiased: true });
});

test("and so they do on texts that are long enough for lanes", UNHURRIED, () => {
  const property = fc.property(samples, ([spec, pieces, trivia]) => {
    const toks = build({ ...spec, depth: 100_000 });
    const source = Array.from({ length: 40 }, (_, turn) => pieces.slice(turn).join("")).join("\n");
    const options = optionsFor(trivia);
    const expected = byTokenize(toks, source, { ...options, ...LOOP_ALONE });
    for (const engine of [{}, { [TUNING]: { kernel: "wasm" } }] as Options[])
      expectSame(byTokenize(toks, source, { ...options, ...engine }), expected, "tokenize");
  });
  fc.assert(property, { ...cases(30), unbiased: true });
});

test(
  "a cursor over such tokens has the loop's snapshots and trivia, and changes modes alike",
  UNHURRIED,
  () => {
    const property = fc.property(
      samples,
      fc.integer({ min: 1, max: 30 }),
      ([spec, pieces, trivia], period) => {
        const toks = build({ ...spec, depth: 1000 });
        const walk = (engine: Options) => {
          const cursor = toks.cursor(pieces.join(""), { trivia, onError() {}, ...engine } as object);
          const [seen, snapshots]: [unknown[], Snapshot[]] = [[], []];
          for (let count = 1; cursor.peek(); count++) {
            seen.push(cursor.next());
            if (count % period > 0) continue;
            if (count % 7 === 0 && period > 4) cursor.enterMode("inner");
            else if (count % 3 === 0) seen.push(cursor.trivia());
            else if (count % 7 > 1 || period <= 4) snapshots.push(cursor.snapshot());
          }
          return { seen, snapshots };
        };
        const [actual, expected] = [walk({ [TUNING]: { kernel: "js" } }), walk(LOOP_ALONE)];
        expectSame(actual.seen, expected.seen, "tokens");
        const described = (snapshot: Snapshot) => {
          const { state, previous, delivered } = snapshot.resumption;
          const frames = [];
          for (let frame = state.frame; frame.parent; frame = frame.parent)
            frames.push([frame.name, frame.offset]);
          const [layout] = movedState(state, snapshot, NOWHERE).data.values();
          return [snapshot.offset, previous, delivered, frames, layout];
        };
        expectSame(actual.snapshots.map(described), expected.snapshots.map(described), "snapshots");
      },
    );
    fc.assert(property, { ...cases(150), unbiased: true });
  },
);

test("under indentation, a token of no width may lie amid the spaces that start a line", () => {
  const rules = [{ type: "gap", regex: /(?<= )(?= )/, empty: true, notAfter: ["gap"] }];
  const make = () => defineLanguage({ indentation: true, symbols: ["(", ")"], rules }) as AnyToks;
  const { tokens } = expectLikeLoop(make, "a (\n  b)\n".repeat(200));
  expect(tokens.filter(({ type }) => type === "gap")).toHaveLength(200);
});

test("a continuation may start with a space, also at the start of a line in brackets", () => {
  const toks = new Toks().addParser(new IndentationParser({ continuation: " _" }));
  for (const text of "()") toks.addKeyword(text, text);
  const source = "a  _\n b (\n _\n)";
  expect(toks.tokenize(source).map(({ text }) => text)).toEqual(["a", "b", "(", ")", ""]);
  expectEverywhere(toks, source, {}, [70, 3], byCursor(toks, source, LOOP_ALONE));
});

test("a continuation that ends the input is an error, though a rule could take it", () => {
  const make = () => defineLanguage({ indentation: true, symbols: ["\\"] }) as AnyToks;
  const { errors } = expectLikeLoop(make, `${"a \\ b\n".repeat(200)}a \\`, { recover: true });
  expect(errors.map(({ code }) => code)).toEqual(["unclosed"]);
});

test("a feed gives a line's newline with that line", () => {
  const feed = defineLanguage({ indentation: true }).feed({ [TUNING]: { kernel: "js" } } as object);
  for (const line of ["a b\n", "c d\r\n", "e f\n  "]) expect(feed.write(line).at(-1)?.type).toBe("newline");
});
