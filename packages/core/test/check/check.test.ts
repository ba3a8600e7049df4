import {
  defineLanguage,
  IdentifierParser,
  IndentationParser,
  type ParserLike,
  type Pattern,
  type TokenStream,
  Toks,
} from "toks";
import { describe, expect, it } from "vitest";

type Checkable = Pick<Toks, "check">;
/** A finding's code, type and example. */
type Expected = [string, string | undefined, string?];

const PART = { wholeWord: false };
const first = (): Toks => new Toks();
const longest = (): Toks => new Toks({ match: "longest" });
const always = (): boolean => true;

class DashedNames extends IdentifierParser {
  override isValidChar(char: string, isFirst: boolean): boolean {
    return super.isValidChar(char, isFirst) || (char === "-" && !isFirst);
  }
}

function handWritten(type: string, hints: { firstChars?: string; pattern?: Pattern } = {}): ParserLike {
  const parse = (): never => {
    throw new Error("check() must not call this");
  };
  return { type, parse, ...hints };
}

const FAULTY: [string, Checkable, ...Expected[]][] = [
  ["= before ==", first().addKeyword("=", "assign").addKeyword("==", "eq"), ["shadowed", "eq", "=="]],
  [
    "integer before float",
    first()
      .addRegex(/\d+/, "int")
      .addRegex(/\d+\.\d+/, "float"),
    ["shadowed", "float", "1.1"],
  ],
  ["names before a keyword", first().addIdentifier("name").addKeyword("if", "if"), ["shadowed", "if", "if"]],
  [
    "names before a whole word in any case",
    first().addIdentifier("name").addKeyword("if", "if", { wholeWord: true, ignoreCase: true }),
    ["shadowed", "if", "if"],
  ],
  ["a duplicate", first().addKeyword("+", "a").addKeyword("+", "b"), ["shadowed", "b", "+"]],
  ["a duplicate beyond ASCII", first().addKeyword("😀", "a").addKeyword("😀", "b"), ["shadowed", "b", "😀"]],
  [
    "a keyword after an opener",
    first().addBeginEndPair("/*", "*/", "c").addKeyword("/**", "doc"),
    ["shadowed", "doc", "/**"],
  ],
  [
    "a keyword after a comment",
    first().addRegex(/#.*/, "c").addKeyword("#if", "if"),
    ["shadowed", "if", "#if"],
  ],
  [
    "a pair after a keyword",
    first().addKeyword("/", "div").addBeginEndPair("/*", "*/", "c"),
    ["shadowed", "c", "/**/"],
  ],
  [
    "two rules that cover a third",
    first()
      .addRegex(/[a-m]/, "a")
      .addRegex(/[n-z]/, "b")
      .addRegex(/[a-z]+/, "c"),
    ["shadowed", "c", "a"],
  ],
  [
    "a script within a property",
    first()
      .addRegex(/\p{L}/u, "l")
      .addRegex(/[ա-ֆ]+/, "armenian"),
    ["shadowed", "armenian", "ա"],
  ],
  [
    "a guarded rule",
    first()
      .addKeyword("/", "div")
      .addRegex(/\/\w+\//, "re", { when: always }),
    ["shadowed", "re", "/a/"],
  ],
  [
    "a hand-written rule",
    first()
      .addKeyword("#", "hash")
      .addParser(handWritten("tag", { firstChars: "#" })),
    ["shadowed", "tag", "#"],
  ],
  [
    "a rule with word boundaries",
    first()
      .addRegex(/\w+/, "name")
      .addRegex(/\bif\b/, "if"),
    ["shadowed", "if", "if"],
  ],
  [
    "a rule that needs a context",
    first()
      .addKeyword("b", "b", PART)
      .addRegex(/(?<=a)b/, "after"),
    ["shadowed", "after"],
  ],
  ["a tie", longest().addIdentifier("name").addKeyword("if", "if"), ["shadowed", "if", "if"]],
  [
    "a lower priority",
    longest().addKeyword("if", "if").addIdentifier("name", { priority: 1 }),
    ["shadowed", "if", "if"],
  ],
  [
    "a first rule under longest",
    longest().addKeyword("==", "eq").addKeyword("=", "a", { first: true }),
    ["shadowed", "eq", "=="],
  ],
  [
    "a rule's own keyword",
    first()
      .addRegex(/i\w*/, "i")
      .addIdentifier("name", { keywords: ["if", "do"] }),
    ["shadowed", "if", "if"],
  ],
  [
    "a keyword that is no name",
    first().addIdentifier("name", { keywords: ["if", "else-if"] }),
    ["shadowed", "else-if", "else-if"],
  ],
  [
    "one type of a pattern",
    first()
      .addKeyword("<", "lt")
      .addParser({ type: "x", pattern: [{ text: "<=", type: "le" }, { text: ">" }] }),
    ["shadowed", "le", "<="],
  ],
  [
    "a keyword after a subclass",
    first().addParser(new DashedNames("name")).addKeyword("if", "if", PART).addRegex(/\w+/, "rest"),
    ["shadowed", "if", "if"],
  ],
  ["a pattern for nothing", first().addRegex(/a(?=b)c/, "x"), ["shadowed", "x"]],
  ["a pattern for the empty string", first().addRegex(/a*?/, "x"), ["shadowed", "x"]],
  [
    "a keyword before names",
    first().addKeyword("if", "if", PART).addIdentifier("name"),
    ["cuts-short", "if", "ifa"],
  ],
  [
    "a keyword before a regex",
    first()
      .addKeyword("if", "if", PART)
      .addRegex(/[a-z]+/, "name"),
    ["cuts-short", "if", "ifa"],
  ],
  [
    "a keyword before a subclass",
    first().addKeyword("if", "if", PART).addParser(new DashedNames("name")),
    ["cuts-short", "if", "ifa"],
  ],
  [
    "a whole word before dashed names",
    first().addKeyword("if", "if", { wholeWord: true }).addParser(new DashedNames("name")),
    ["cuts-short", "if", "if-a"],
  ],
  [
    "a regex of keywords",
    first()
      .addRegex(/if|else/, "key")
      .addIdentifier("name"),
    ["cuts-short", "key", "ifa"],
  ],
  [
    "integer before one form of float",
    first()
      .addRegex(/\d+/, "int")
      .addRegex(/\d+\.\d+|\.\d+/, "float"),
    ["cuts-short", "int", "1.1"],
  ],
  ["alternatives in the wrong order", first().addRegex(/=|==/, "op"), ["cuts-short", "op", "=="]],
  [
    "a mode that nothing enters",
    first()
      .addKeyword("a", "a")
      .addMode("m", (mode) => mode.addKeyword("b", "b", { enter: "m" })),
    ["unused-mode", undefined],
  ],
];

const CORRECT: [string, Checkable][] = [
  ["no rules", first()],
  ["== before =", first().addKeyword("==", "eq").addKeyword("=", "assign")],
  [
    "any order under longest",
    longest().addKeyword("=", "a").addKeyword("==", "b").addKeyword("if", "if").addIdentifier("name"),
  ],
  ["a higher priority", longest().addIdentifier("name").addKeyword("if", "if", { priority: 1 })],
  [
    "a pair that outruns a keyword",
    longest().addKeyword("(*", "a").addBeginEndPair("(*", "*)", "c", { nested: true }),
  ],
  ["a whole word", first().addKeyword("if", "if", { wholeWord: true }).addIdentifier("name")],
  [
    "a word boundary",
    first()
      .addRegex(/(?:if|else)\b/, "key")
      .addRegex(/\w+/, "name"),
  ],
  [
    "the keywords option",
    first().addIdentifier("name", { keywords: ["in", "int"], maxLength: 8, ignoreCase: true }),
  ],
  [
    "a keyword in another case",
    first()
      .addRegex(/[a-z]+/, "name")
      .addKeyword("if", "if", { ignoreCase: true }),
  ],
  ["a guard", first().addKeyword("=", "a", { when: always }).addKeyword("==", "b")],
  [
    "a guarded keyword",
    first()
      .addKeyword("if", "if", { ...PART, when: always })
      .addIdentifier("name"),
  ],
  ["a hand-written rule", first().addParser(handWritten("any")).addKeyword("a", "a")],
  ["a native rule", first().addRegex(/(a)\1/, "twice").addKeyword("a", "a")],
  [
    "an opener that may decline",
    first().addBeginEndPair("<", ">", "tag", { unclosed: "decline" }).addKeyword("<", "lt"),
  ],
  [
    "a case after an opener that may decline",
    first()
      .addParser(handWritten("x", { pattern: [{ text: "a", opener: true }, /a/] }))
      .addKeyword("a", "a"),
  ],
  [
    "a lookahead",
    first()
      .addRegex(/a(?=bc)/, "x")
      .addRegex(/a(?!bd)/, "y")
      .addKeyword("a", "a", PART),
  ],
  [
    "a keyword that wins only before something",
    first()
      .addRegex(/=(?!>)/, "x")
      .addKeyword("=", "y"),
  ],
  ["a lookbehind", first().addRegex(/^#/m, "directive").addKeyword("#", "hash")],
  [
    "a rule that wins only after something",
    first()
      .addRegex(/(?<!x)a/, "x")
      .addKeyword("a", "y"),
  ],
  [
    "a rare script",
    first()
      .addRegex(/\p{Script=Ogham}+/u, "a")
      .addRegex(/\p{Script=Deseret}/u, "b"),
  ],
  [
    "a rare gap between properties",
    first()
      .addRegex(/[\p{Lu}\p{Ll}\p{Lo}\p{Lm}]/u, "a")
      .addRegex(/\p{L}/u, "titlecase"),
  ],
  ["a rare case variant", first().addRegex(/[μΜ]/, "mu").addRegex(/μ/i, "micro")],
  ["a private-use range", first().addRegex(/[\u{f0100}-\u{f0200}]/u, "a")],
  [
    "halves of a character",
    first()
      .addRegex(/\p{L}/u, "a")
      .addRegex(/\ud83e[\udd10-\udd20]/, "b"),
  ],
  [
    "check: false",
    first()
      .addKeyword("if", "if", { ...PART, check: false })
      .addIdentifier("name")
      .addKeyword("do", "do", { check: false }),
  ],
  ["numbers before names", first().addRegex(/\d+/, "int").addRegex(/\w+/, "name")],
  [
    "a dot and a minus before numbers",
    first()
      .addKeyword(".", "dot")
      .addKeyword("-", "minus")
      .addNumber("n")
      .addRegex(/-?#\d+/, "m"),
  ],
  [
    "markup before text",
    first().addKeyword("_", "em", PART).addKeyword("TODO", "todo", PART).addRegex(/[^*]+/, "text"),
  ],
  [
    "a catch-all",
    first().addKeyword("if", "if", { wholeWord: true }).addKeyword("(", "open").addRegex(/\S+/, "rest"),
  ],
  ["indentation", first().addParser(new IndentationParser()).addKeyword("(", "open").addIdentifier("name")],
  [
    "the same rule in two modes",
    first()
      .addKeyword("a", "a", { enter: "m" })
      .addMode("m", (mode) => mode.addKeyword("a", "a")),
  ],
  [
    "a mode that a parser may enter",
    first()
      .addParser(handWritten("x"))
      .addMode("m", (mode) => mode),
  ],
  [
    "a mode that a guard may enter",
    first()
      .addKeyword("a", "a", { when: (stream: TokenStream) => stream.enterMode("m") })
      .addMode("m", (mode) => mode),
  ],
  [
    "a defined language",
    defineLanguage({
      keywords: ["in", "int", "not in", "#if"],
      symbols: ["=", "==", ".", "..", "/", "-", "-->", "_", "$"],
      comments: ["//", "--", "rem", { begin: "/*", end: "*/", nested: true }],
      strings: ['"', '"""', { begin: 'r"', end: '"' }],
      numbers: true,
      indentation: true,
      ignoreCase: true,
    }),
  ],
  [
    "a defined language with its own names",
    defineLanguage({
      keywords: ["if", "set!"],
      symbols: ["-", "->", "("],
      numbers: true,
      identifiers: /[\w!?-]+/,
    }),
  ],
];

describe("check", () => {
  it.each(FAULTY)("finds %s", (_, toks, ...expected) => {
    const found = toks.check().map(({ code, type, example }) => [code, type, example]);
    expect(found).toEqual(expected.map(([code, type, example]) => [code, type, example]));
  });

  it.each(CORRECT)("accepts %s", (_, toks) => {
    expect(toks.check()).toEqual([]);
  });
});

describe("a finding's message", () => {
  it.each<[Checkable, string, string]>([
    [
      first().addKeyword("=", "assign").addKeyword("==", "eq"),
      'Keyword "==" (type "eq") can never match: "=" (type "assign") comes first and takes the start of "==".',
      'Add "==" before "=", or use match: "longest".',
    ],
    [
      first().addIdentifier("name").addKeyword("if", "if"),
      'Keyword "if" (type "if") can never match: Identifier (type "name") comes first and takes "if".',
      'Add "if" before the rule for "name" with wholeWord: true, or list it in the "keywords" option of that rule.',
    ],
    [
      longest().addIdentifier("name").addKeyword("if", "if"),
      'Keyword "if" (type "if") can never match: Identifier (type "name") takes as much of "if" and comes first.',
      'Give "if" a priority above 0, or add it before the rule for "name".',
    ],
    [
      first().addKeyword("if", "if", PART).addIdentifier("name"),
      'Keyword "if" (type "if") cuts a name short: it comes before Identifier (type "name") and takes the start of "ifa".',
      'Give it wholeWord: true, or list "if" in the "keywords" option of the rule for "name".',
    ],
    [
      first()
        .addKeyword("<", "open", { enter: "tag" })
        .addMode("tag", (mode) => mode.addKeyword("\x1b", "a").addKeyword("\x1b", "b")),
      'Keyword "\\u001b" (type "b") can never match in mode "tag": "\\u001b" (type "a") comes first and takes "\\u001b".',
      'Remove one of the two, or give the one that wins a "when" guard.',
    ],
  ])("names the culprit and the fix (%#)", (toks, cause, fix) => {
    expect(toks.check().map(({ message }) => message)).toEqual([`${cause}\n${fix}`]);
  });
});

describe("the bound", () => {
  const words = Array.from({ length: 5000 }, (_, index) => `k${(index * 7919).toString(36)}`);

  it("is silent on a rule that is too hard, and goes on to the next", () => {
    const hard = /[ab]*a[ab]{24}c/;
    const toks = first().addRegex(hard, "a").addRegex(hard, "b").addKeyword("=", "c").addKeyword("==", "d");
    expect(toks.check().map(({ type }) => type)).toEqual(["d"]);
  });

  it("reaches the last of 5,000 keywords", () => {
    const toks = first();
    for (const word of words) toks.addKeyword(word, word, { wholeWord: true });
    toks.addKeyword("zz", "cutter", PART).addIdentifier("name").addKeyword("last", "last");
    expect(toks.check().map(({ type }) => type)).toEqual(["last", "cutter"]);
  });

  it("reaches the last of 5,000 keywords of one rule", () => {
    const toks = first().addIdentifier("name", { keywords: [...words, "no name"] });
    expect(toks.check().map(({ type }) => type)).toEqual(["no name"]);
  });
});
