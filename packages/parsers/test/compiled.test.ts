import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { BeginEndPairParser, GrammarError, KeywordParser, type ParserLike, Toks } from "toks";
import { expect, test } from "vitest";
import { expectEverywhere } from "../../core/test/properties/agreement.js";
import { chunkSizes } from "../../core/test/properties/grammars.js";
import { cases, UNHURRIED } from "../../core/test/properties/settings.js";
import { byCursor } from "../../core/test/runs.js";

const of = fc.constantFrom;
const maybe = <Value>(...values: Value[]) => of(undefined, ...values.map(() => undefined), ...values);
const [LEAD, TRAIL] = "😀".split("");

/** The automaton must give what the parser's own `parse` does, however the tokenizer is run. */
function expectCompiledLikeCalled(parser: ParserLike, source: string, sizes = [1]): void {
  const { value, category } = parser.options ?? {};
  const called = { type: parser.type, value, category, parse: parser.parse.bind(parser) };
  const alone = (only: ParserLike) => new Toks({ fallback: "word-parts" }).addParser(only);
  const options = { recover: true };
  expectEverywhere(alone(parser), source, options, sizes, byCursor(alone(called), source, options));
}

/** Parsers that `make` does not refuse, each with sources made of its own delimiters and of `fragments`. */
function agreement<Given>(
  given: fc.Arbitrary<Given>,
  make: (given: Given) => ParserLike,
  fragments: (given: Given) => unknown[],
) {
  const picks = fc.array(fc.array(fc.nat(), { maxLength: 12, size: "max" }), { minLength: 6, maxLength: 6 });
  return fc.property(given, picks, chunkSizes(3), (settings, lists, sizes) => {
    let parser: ParserLike;
    try {
      parser = make(settings);
    } catch (error) {
      fc.pre(!(error instanceof GrammarError));
      throw error;
    }
    const texts = fragments(settings).filter((text) => typeof text === "string");
    const sources = lists.map((list) => list.map((pick) => texts[pick % texts.length]).join(""));
    for (const source of sources) expectCompiledLikeCalled(parser, source, sizes);
  });
}

test.each<[string, ParserLike, string]>([
  ["an escape that is a line end", new BeginEndPairParser("#", "\n", "t", { escape: "\n" }), "#\r\n\r\nx"],
  ["a closer that is half a character", new BeginEndPairParser("<", TRAIL, "t"), "<😀 a"],
  ["an escape that is half a character", new BeginEndPairParser("<", ">", "t", { escape: TRAIL }), "<😀>>"],
  ["an opener inside a word", new BeginEndPairParser("do", ";", "t", { wholeWord: true }), "undo a; do b;"],
  ["a word that ends in half a letter", new KeywordParser("a\uD835", "t", { wholeWord: true }), "a𝒜 a\uD835"],
])("%s", (_, parser, source) => {
  expectCompiledLikeCalled(parser, source);
});

test("a pair with any delimiters and options", UNHURRIED, () => {
  const settings = fc.record({
    begin: of('"', '"', '"', "''", "do", "r", "😀", LEAD, "\r"),
    end: of<(string | RegExp)[]>(
      ...['"', '"', '"', "''", "od", "}", "a", "\n", "\r", "\r\n", "😀", LEAD, TRAIL],
      ...[/"+/, /A|od/i, /\W/, /[^a]"/u, /^"/m, /(?=\n)|$/],
    ),
    options: fc.record({
      escape: of(undefined, "\\", "\\", "\\", "\\", '"', '"a', "a", "\n", "\r", "\r\n", "😀", LEAD, TRAIL),
      prefix: maybe(/r?/, /[ra]{0,2}/i, /r+/, /"?/, /\br/, /./u),
      keepBegin: maybe(false),
      keepEnd: maybe(false),
      multiline: maybe(false),
      doubled: maybe(true),
      nested: maybe(true),
      ignoreCase: maybe(true),
      wholeWord: maybe(true),
      unclosed: maybe("decline" as const, "accept" as const),
    }),
    decoding: maybe<object>(
      { decode: true },
      { decode: true, badEscape: "error" },
      { decode: true, badEscape: "error", escapes: { n: "1", na: "2", 'r"': "3", "\n": "", "😀": "4" } },
    ),
  });
  const common = [
    "r",
    "R",
    "a",
    "n",
    "N",
    "x4",
    "u{4",
    "0",
    "1",
    "}",
    '"',
    " ",
    "\n",
    "\r",
    "😀",
    "DO",
    "OD",
  ];
  const property = agreement(
    settings,
    ({ begin, end, options, decoding }) =>
      new BeginEndPairParser(begin, end, "t", { ...options, ...decoding }),
    ({ begin, end, options }) => [...Array(4).fill([begin, end, options.escape]).flat(), ...common],
  );
  fc.assert(property, cases(40));
});

test("an open pair in a snapshot does not keep the source alive", () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const toks = new Toks().addBeginEndPair(/<<\w+/, ([opener]) => opener.slice(2), "heredoc");
  const snapshotOf = (length: number) => {
    const cursor = toks.cursor(`<<A_MARKER_OF_SOME_LENGTH ${"x".repeat(length)}`, { partial: true });
    cursor.next();
    const { state } = cursor.snapshot().resumption;
    // The engine's regexes remember the last text that they saw.
    toks.tokenize("<<A A");
    return state;
  };
  collect();
  const before = process.memoryUsage().heapUsed;
  const state = snapshotOf(8e6);
  collect();
  expect(process.memoryUsage().heapUsed - before).toBeLessThan(4e6);
  expect(state.frame.groups.closer).toBe("A_MARKER_OF_SOME_LENGTH");
});
