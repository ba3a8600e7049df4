// Grammars that use groups in closers, `empty`, lists in `enter`, `enterNextLine`, `joined` and `cut`.

import fc from "fast-check";
import type { GrammarSpec, RuleSpec } from "../reference/spec.js";
import { defined, sometimes } from "./grammars.js";

const of = fc.constantFrom;
const on = (oneIn: number) => sometimes(of(true), oneIn);
const inner = of("one", "two");
const PREVIOUS = ["t0", "t1", "t2", "default"];

const OPENERS = [/<(?<g>a*)/, /\((?<g>[ab])?/, /(?<g>["#])/, /<(?<g>[*.]*)\r?\n/, /!(?=(?<g>[ab]*))/];
const CLOSERS = [
  /\)/,
  /\r\n?|\n/,
  { source: "\\1" },
  { source: "\\k<g>\\)", flags: "iu" },
  { source: "^\\1$", flags: "m" },
  { source: "\\1+ ?" },
  { source: "(?<!\\1)[.*]" },
];
const CUTS = [
  ")",
  "\n",
  "b)",
  /$/m,
  /a+\./,
  /(?=\*)/,
  { source: "\\1\\)" },
  { source: "^\\k<g>$", flags: "m" },
];

function regex(list: readonly (RegExp | { source: string })[]) {
  return fc.record({ kind: of("regex" as const), regex: of(...list) });
}

function rule(...parts: fc.Arbitrary<object>[]) {
  return fc.tuple(...parts).map((fields) => Object.assign({}, ...fields) as RuleSpec);
}

/** `isPlain` leaves out functions, and `byLine` whatever reads past the end of a line. */
export function modeGrammars({ isPlain = false, byLine = false } = {}): fc.Arbitrary<GrammarSpec> {
  const common = fc.record({
    skip: on(8),
    first: on(10),
    convert: isPlain || byLine ? of(undefined) : on(6),
    notAfter: sometimes(fc.subarray(PREVIOUS), 8),
    invalid: sometimes(isPlain || byLine ? of("always") : of("always", "odd"), 14),
  });
  const enters = fc.oneof(
    fc.record({ move: fc.record({ enter: inner }) }),
    fc.record({
      move: fc.record({ enter: fc.array(of("one", "two", "main"), { minLength: 1, maxLength: 2 }) }),
    }),
    fc.record({ enterNextLine: inner }),
  );
  const opener = rule(regex(OPENERS), enters, common);
  const word = rule(
    fc.oneof(
      regex([/a+/, /\w+/, /\\./, /[()]/, /\r\n?|\n/, /(.)\1/, ...(byLine ? [] : [/\s+/, /a*b/, /\w+$/])]),
      fc.record({ kind: of("keyword"), text: of("(", ")", "a"), options: of({}) }),
      of({ kind: "pair", begin: '"', end: '"', options: { escape: "\\" } }),
      isPlain
        ? regex([/1/])
        : fc.record({ kind: of("hand"), name: of("tag", "split", "bang"), hinted: fc.boolean() }),
    ),
    common,
  );
  // No empty rule follows another, and one that leaves has a mode to leave, so none goes round in a circle.
  const marker = rule(
    regex([/(?<g>)(?=\))/, /(?<g>\.?)$/m, /(?<g>b*)/]),
    fc.record({ empty: of(true), type: of("empty"), after: fc.subarray(PREVIOUS, { minLength: 1 }) }),
    fc.oneof(of({}), enters),
  );
  const emptyCloser = rule(
    regex([/$/m, /(?=\))/, { source: "^(?!\\1)", flags: "m" }, { source: "\\1" }]),
    fc.record({
      empty: of(true),
      type: of("empty"),
      move: of({ leave: 1 }),
      invalid: sometimes(of("always"), 5),
    }),
  );
  const closer = rule(
    regex(CLOSERS),
    fc.record({ move: of({ leave: 1 }, { leave: 1 }, { leave: 2 }) }),
    common,
  );
  const switcher = rule(
    regex([/\*/, /#(?<g>b?)/]),
    fc.record({ move: fc.record({ switchTo: inner }) }),
    common,
  );
  const typed = (list: RuleSpec[]) =>
    list.map((each, index) => ({ ...each, type: each.type ?? `t${index}` }));
  const fallback = byLine
    ? of("words", "word-parts", "error")
    : of("words", "word-parts", "word-parts", "text", "error");
  const mode = fc.record({
    rules: fc
      .array(fc.oneof(closer, closer, emptyCloser, opener, word, word, switcher, marker), { maxLength: 4 })
      .map(typed),
    joined: on(2),
    cut: sometimes(of(...CUTS), 2),
    fallback: sometimes(fallback),
    whitespace: byLine ? of(undefined) : sometimes(of("", " "), 4),
    include: sometimes(of(["main"])),
    unclosed: sometimes(of("accept"), byLine ? 2 : 3),
    brackets: sometimes(of([["(", ")"]]), 6),
  });
  const mainRules = fc.tuple(opener, fc.array(fc.oneof(opener, word, word, marker), { maxLength: 3 }));
  return fc
    .record({
      options: fc.record({ fallback, match: of("first", "first", "longest"), eof: sometimes(of("eof"), 5) }),
      modes: fc.record({
        main: fc.record({ rules: mainRules.map((rules) => typed(rules.flat())) }),
        one: mode,
        two: mode,
      }),
    })
    .map((grammar) => defined(grammar) as GrammarSpec)
    .filter((grammar) => !byLine || !(outlivesCut(grammar) || competesAcrossLines(grammar)));
}

/** Whether a joined token may have left a mode whose cut still ends it. The next line no longer knows of that cut. */
function outlivesCut({ modes }: GrammarSpec): boolean {
  const switchesToJoined = ({ move }: RuleSpec) => move && "switchTo" in move && modes[move.switchTo].joined;
  return Object.values(modes).some(({ cut, rules }) => cut && rules.some(switchesToJoined));
}

/** Whether a later line may decide which rule's token is the longest. */
function competesAcrossLines({ options, modes }: GrammarSpec): boolean {
  return options.match === "longest" && Object.values(modes).some(({ joined }) => joined);
}

const fragment = of(...'<<(())""#!aaabbA..**\\ \n\n\n😀', "<a", "(a", "a)", "a\n", "\r\n", "\r", "<.\n");

export const modeInputs = fc.array(fragment, { maxLength: 20, size: "max" }).map((parts) => parts.join(""));
