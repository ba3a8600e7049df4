// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are sources with interpolations
// biome-ignore-all lint/complexity/noUselessEscapeInRegex: Oniguruma gives such escapes a meaning

import { Parser, Toks } from "@toks/core";
import { defineLanguage } from "@toks/language";
import {
  BeginEndPairParser,
  IdentifierParser,
  KeywordParser,
  RegexParser,
  StandardToks,
} from "@toks/parsers";
import { describe, expect, test } from "vitest";
import { toTextMate } from "../src/index.js";
import { expectExactly, expectExactlyButInShiki, painted, warningsOf } from "./painted.js";

const only = (regex: RegExp, fallback = "word-parts") =>
  new Toks({ fallback }).addParser(new RegexParser(regex, "match", { category: "string" }));
const word = (text: string, category: string, options = {}) => [
  new KeywordParser(text, category),
  { category, ...options },
];

/** A tokenizer with these rules for each mode. */
function withModes({ main, ...modes }, options = {}) {
  const fill = (rules) => (target) => rules.reduce((toks, rule) => toks.addParser(...rule), target);
  const toks = fill(main)(new Toks({ fallback: "error", ...options }));
  for (const [name, rules] of Object.entries(modes)) toks.addMode(name, fill(rules), { unclosed: "accept" });
  return toks;
}

const toy = defineLanguage({
  keywords: ["if", "let"],
  symbols: ["=", "==", "/", "(", ")", ";", "."],
  numbers: true,
  strings: ['"', { begin: "'", end: "'", doubled: true, multiline: true }],
  comments: ["//", { begin: "/*", end: "*/", nested: true }],
});

describe("a defined language", () => {
  test("has the usual scopes, each ending in its name", () => {
    const { grammar } = toTextMate(toy, { name: "toy" });
    expect(grammar).toMatchObject({ name: "toy", scopeName: "source.toy" });
    expect(new Set(JSON.stringify(grammar.repository).match(/(?<="name":")[^"]+/g))).toEqual(
      new Set(
        [
          "keyword.control",
          "variable.other",
          "string.quoted",
          "constant.numeric",
          "comment",
          "keyword.operator",
          "punctuation",
          "invalid.illegal",
        ].map((scope) => `${scope}.toy`),
      ),
    );
  });

  test.each([
    ["if iffy == (1.5); // if", "kk vvvv oo pnnnpp ccccc"],
    ["ifé é_if a.0.1", "vvv vvvv vonon"],
    ['"a\\"b" "c\\\nd" if', "ssssss sss\nss kk"],
    ["'a''\nb' if", "ssss\nss kk"],
    ["/* a /* b\r\n*/ if */ if", "ccccccccc\r\ncccccccc kk"],
  ])("colours %j", (text, letters) => expectExactly(toy, text, letters));

  test("recovers from errors as the tokenizer does", async () => {
    expect(await painted(toy, '"open\nif 12ab @ if')).toBe("sssss\nkk !!!!   kk");
  });

  test("has code in its interpolations, with brackets and strings of its own", async () => {
    const toks = defineLanguage({
      symbols: ["{", "}"],
      strings: [
        { begin: "`", multiline: true, interpolate: ["${", "}"] },
        { begin: '"', interpolate: ["{", "}"] },
      ],
    });
    await expectExactly(toks, "`a\\${\n${{a}\n`${a}`}b`a", "sssss\npppvp\nsppvpspssv");
    expect(await painted(toks, '"a{a}a\na')).toBe("sspvps\nv");
  });

  test("has an embedded language", () => {
    const embed = [
      { begin: "sql(", end: ")", brackets: [["(", ")"]], language: { keywords: ["a"], symbols: ["(", ")"] } },
    ];
    return expectExactly(defineLanguage({ embed }), "a sql((a)\na) a", "v pppppkp\nkp v");
  });

  test("closes a string with the text that opened it", () =>
    expectExactly(
      defineLanguage({ strings: [{ begin: /\$\w*\$/ }] }),
      "$a$ $$\n$b$ $a$ a",
      "ssssss\nsssssss v",
    ));

  test("closes a string with a regex that refers to its opener", () =>
    expectExactly(
      new Toks().addParser(
        new BeginEndPairParser(/<<(\w+)/, { source: "^\\1$", flags: "m" }, "text", { category: "string" }),
      ),
      "<<END\nan END\nEND\na",
      "sssss\nssssss\nsss\n ",
    ));

  test("ends a string with interpolations at the end of its line, if that is accepted", () =>
    expectExactlyButInShiki(
      defineLanguage({ strings: [{ begin: '"', interpolate: ["{", "}"], unclosed: "accept" }] }),
      '"a{a}\na "\na',
      "sspvp\nv s\nv",
    ));

  test("has one rule for a pair, and one for a number whether or not it is decoded", () => {
    const rulesOf = (definition) =>
      toTextMate(defineLanguage({ ...definition, identifiers: false }), { name: "toy" }).grammar.repository;
    expect(rulesOf({ strings: [{ begin: '"', prefix: /r?/ }] })["main-1"].patterns).toEqual([
      { name: "string.quoted.toy", begin: 'r?"', end: '"|(?=\\n)', patterns: [{ match: "\\x{5C}[\\s\\S]" }] },
    ]);
    expect(rulesOf({ numbers: { decode: true } })).toEqual(rulesOf({ numbers: { decode: false } }));
  });

  test("takes a closer that starts a line", () =>
    expectExactly(
      defineLanguage({ comments: [{ begin: "=begin", end: "\n=end" }] }),
      "=begin =end\n=end a",
      "ccccccccccc\ncccc v",
    ));
});

describe("a regex means what it does in JavaScript", () => {
  test.each([
    [/\w+/, "aé_", "s s"],
    [/\d/, "1٣", "s "],
    [/\S+/, "a\u0085a\uFEFF", "sss "],
    [/a\b/, "aé ab", "s    "],
    [/\h/, "ha1", "s  "],
    [/^a/, "aa\na", "s \n "],
    [/^a/m, "aa\na", "s \ns"],
    [/a$/m, "aa\na", " s\ns"],
    [/a{2}?b/, "b aab", "  sss"],
    [/ss/i, "ß Ss", "  ss"],
    [/[a&&b]/, "a&", "ss"],
    [/[[:alpha:]]/, "z] a]", "   ss"],
    [/\p{Script=Greek}+/u, "aλ", " s"],
    [/[^\p{L} ]/u, "a𝒜😀", "   ss"],
    [/'.'/, "'😀' ", "     "],
    [/a*|b/, "ba", " s"],
    [/(["'])\w*\1/, `"a' 'b'`, "    sss"],
    [/(?:a|(?=b))+b/, "aab", "sss"],
    [/(?<=a*|)b/, "b", "s"],
  ])("%s", (regex, text, letters) => expectExactly(only(regex), text, letters));

  test("also across lines, where it is a head, a loop and a tail", async () => {
    await expectExactly(only(/"(?:[^"\\]|\\[\s\S])*"/, "error"), '"a\\"\n\nb" ""', "ssss\n\nss ss");
    await expectExactly(only(/<[\s\S]*?>/, "error"), "<a\nb> <>", "ss\nss ss");
  });
});

describe("modes", () => {
  test("are entered, left and switched", async () => {
    const toks = withModes({
      main: [word("<", "symbol", { enter: "tag" }), word("a", "identifier")],
      tag: [
        word(">>", "number"),
        word(">", "symbol", { leave: true }),
        word("a", "keyword"),
        word("=", "symbol", { switchTo: "value" }),
      ],
      value: [
        word(">>", "number"),
        word(">", "symbol", { leave: true }),
        word("a", "string"),
        word(",", "symbol", { switchTo: "tag" }),
      ],
    });
    await expectExactly(toks, "a<a>>=\na,a=a>a", "voknno\nspkosov");
  });

  test("are left several at once", () =>
    expectExactly(
      withModes({
        main: [word("<", "symbol", { enter: "one" }), word("a", "identifier")],
        one: [word("<", "symbol", { enter: "two" }), word("a", "keyword")],
        two: [word("!", "number", { leave: 2 }), word("a", "string")],
      }),
      "<a<a!a",
      "okosnv",
    ));

  test("are entered by a token of several lines", () =>
    expectExactly(
      withModes({
        main: [
          [new BeginEndPairParser("<", ">", "head"), { category: "comment", enter: "body" }],
          word("a", "identifier"),
        ],
        body: [word("!", "symbol", { leave: true }), word("a", "keyword")],
      }),
      "<a\n!>a!a",
      "cc\ncckov",
    ));

  test("are not left inside their brackets", () => {
    const toks = withModes({ main: [word("$", "symbol", { enter: "code" }), word("a", "string")] });
    const fill = (mode) =>
      mode
        .addParser(...word("}", "symbol", { leave: true }))
        .addParser(new RegexParser(/[a{]/, "code", { category: "keyword" }));
    return expectExactly(toks.addMode("code", fill, { brackets: [["{", "}"]] }), "${a\n}a}a", "okk\npkps");
  });
});

test("the previous token counts, past comments and line ends", async () => {
  const toks = new StandardToks({ fallback: "error" })
    .addParser(new BeginEndPairParser("/*", "*/", "comment", { skip: true, category: "comment" }))
    .addParser(new BeginEndPairParser('"', '"', "text", { category: "string" }))
    .addParser(new RegexParser(/\/\w+\//, "regex", { category: "string" }), {
      notAfter: ["name", "text", "regex"],
    })
    .addParser(new IdentifierParser("name", { category: "identifier", keywords: ["return"] }))
    .addParser(...word("/", "symbol"));
  await expectExactly(toks, "/a/ /a/ /a/", "sss ovo sss");
  await expectExactly(toks, "a /*\n*/\n/a/ return /a/", "v cc\ncc\novo kkkkkk sss");
  await expectExactly(toks, '"\n" /a/ a', "s\ns ovo v");
});

test("the previous token's text counts where it is named", async () => {
  const toks = new Toks({ fallback: "error" })
    .addParser(...word("!", "number", { after: [{ type: "name", text: "ab" }] }))
    .addParser(...word("?", "string", { notAfter: [{ type: "name", text: "a" }, "number"] }))
    .addParser(new RegexParser(/\w+/, "name", { category: "identifier" }))
    .addParser(new RegexParser(/[!?]/, "mark", { category: "symbol" }));
  await expectExactly(toks, "ab ! abc ! a ! ab\n!", "vv n vvv o v o vv\nn");
  await expectExactly(toks, "a ? ab ? ab ! ?", "v o vv s vv n o");
});

test('under match: "longest" the longest wins, and then the priority', () => {
  const name = [new RegexParser(/[a-z]+/, "name"), { category: "identifier" }];
  const main = [
    word("=", "symbol"),
    word("==", "number"),
    word("if", "keyword"),
    name,
    word("do", "string", { priority: 1 }),
  ];
  return expectExactly(withModes({ main }, { match: "longest" }), "=== if iffy do dot", "nno kk vvvv ss vvv");
});

test("a default word hides the rules inside it", () =>
  expectExactly(withModes({ main: [word("if", "keyword")] }, { fallback: "words" }), "gif if", "    kk"));

describe("a warning names the rule", () => {
  test.each([
    [/a\s*b/, "a later line may decide whether it matches"],
    [/a\nb/, "it may read past the end of a line"],
    [/(?<=\n\n)a/, "it may read past the end of a line"],
    [/a$/, "it tells the end of the input from the end of a line"],
    [/<..>/, "its regex counts a character past U+FFFF as two"],
    [/(a)?b\1/, "its regex has a backreference to a group that may not have matched"],
    [/(a)\1/i, "its backreference matches only in the same letter case"],
    [/(?:|a)*b/, "its regex repeats a part that may match nothing"],
    [/(?<=\ba)b/, "Oniguruma allows no lookaround"],
    [/a{1,100001}/, "Oniguruma counts no further than 100000"],
  ])("%s", async (regex, reason) => {
    expect(warningsOf(only(regex))).toEqual([
      expect.stringContaining(`Regex ${regex} (type "match"): ${reason}`),
    ]);
    expect(await painted(only(regex), "?")).toBe(" ");
  });

  test("of a hand-written parser, and of a subclass that parses in its own way", () => {
    class Mine extends Parser {
      override parse = () => null;
    }
    class Shy extends BeginEndPairParser {
      override parse() {
        return null;
      }
    }
    const toks = new Toks().addParser(new Mine("mine")).addParser(new Shy("<", ">", "shy"));
    expect(warningsOf(toks)).toEqual([
      expect.stringMatching(
        /"mine"\): TextMate cannot call its parse method, so the rule is left out\. Give it a "pattern"/,
      ),
      expect.stringMatching(/"shy"\): TextMate cannot call its parse method/),
    ]);
  });

  test("with its mode", () => {
    const toks = withModes({
      main: [word("<", "symbol", { enter: "tag" })],
      tag: [word("a", "keyword", { when: () => true })],
    });
    expect(warningsOf(toks)).toEqual([
      'Keyword "a" (type "keyword") in mode "tag": TextMate cannot call its "when", and tries the rule everywhere. Use "after", "notAfter", a lookaround or a mode instead.',
    ]);
  });

  test("of a token that leaves a mode in which it means something else", () => {
    const toks = withModes({
      main: [word("<", "symbol", { enter: "one" })],
      one: [word("<", "symbol", { enter: "two" }), word("!", "keyword")],
      two: [word("!", "number", { leave: 2 })],
    });
    expect(warningsOf(toks)).toEqual([expect.stringContaining('its text also ends mode "one"')]);
  });

  test("of a closer that a function makes, which is not called", async () => {
    const heredoc = new BeginEndPairParser(/<<(\w+)/, () => expect.unreachable(), "text", {
      category: "string",
    });
    const toks = new Toks().addParser(heredoc);
    expect(warningsOf(toks)).toEqual([
      expect.stringMatching(
        /comes from a function.*Give "end" as a regex that refers to the opener's groups/,
      ),
    ]);
    expect(await painted(toks, "a <<END b\nan END")).toBe("  sssssss\n      ");
  });

  test("of a parse that is sure to match, whose pattern is coloured", async () => {
    const options = { category: "string", valueFromMatch: ([text]) => text };
    const toks = new Toks({ fallback: "word-parts" }).addParser(new RegexParser(/a(?=b)/, "text", options));
    expect(await painted(toks, "ab a")).toBe("s   ");
    expect(warningsOf(toks)).toEqual([
      expect.stringContaining("takes the match of its pattern for the token"),
    ]);
  });
});

describe("what a grammar says stays data", () => {
  test("texts that are syntax to Oniguruma or to TextMate", async () => {
    for (const text of ["\\1", "\\G", "\\A", "\\z", "(?x) #", "$1", "[a&&", "\0\uFFFF"]) {
      const toks = withModes({
        main: [word("<", "symbol", { enter: "$self" }), word("a", "identifier")],
        $self: [
          [new KeywordParser(text, "keyword", { wholeWord: false }), { category: "keyword", leave: true }],
        ],
      });
      await expectExactly(toks, `<${text}a`, `o${"k".repeat(text.length)}v`);
    }
  });

  test("names of modes, types and categories", async () => {
    const toks = new Toks().addParser(new KeywordParser("a", "$1 b"), {
      category: "string $0",
      enter: "__proto__",
    });
    toks.addMode("__proto__", (mode) => mode.addParser(...word("a", "keyword", { leave: true })));
    await expect(painted(toks, "a a a")).resolves.toBe("  k  ");
  });

  test.each(["", "my lang", "$1", "../x", "a\n"])("the name %j is refused", (name) => {
    expect(() => toTextMate(toy, { name })).toThrow(/^toTextMate: a language's name has letters and digits/);
  });
});

test("wrong arguments are named", () => {
  expect(() => toTextMate({ keywords: [] }, { name: "toy" })).toThrow("toTextMate takes a tokenizer");
  expect(() => toTextMate(toy, {})).toThrow("give the language a name");
  expect(() => toTextMate(toy, { nme: "toy" })).toThrow('Did you mean "name"?');
});

test.each([
  [{ enterNextLine: "m", enter: "m" }, {}, 'it has "enterNextLine" and another change of mode'],
  [
    { enter: "m", groups: () => ({ 1: "b" }) },
    { rules: [{ regex: { source: "\\1" }, leave: true }] },
    'it has a function for "groups"',
  ],
  [{ switchTo: "m" }, { joined: true }, 'it switches to a mode that is "joined"'],
  [{ enter: ["m", "m"] }, { joined: true }, "it changes several modes at once"],
  [{ enter: "m" }, { joined: true, cut: ">" }, 'it enters a mode that is "joined" and has a "cut"'],
  [{ switchTo: "m" }, { cut: ">" }, 'it switches to a mode with a "cut"'],
])("a rule with %j and a mode with %j is left out, with a warning", (move, m, reason) => {
  const toks = new Toks().addParser({ type: "t", pattern: { regex: /<(a)/, ...move }, modes: { m } });
  const { grammar, warnings } = toTextMate(toks, { name: "x" });
  expect(warnings).toEqual([expect.stringContaining(reason)]);
  expect(JSON.stringify(grammar)).not.toContain("<");
});

test.each([
  [/!/, 1],
  [/(?<=[\w ])!/, 1],
  [/(?<=\w)!|\?/, 1],
  [/(?<=\w)!/, 0],
])("under indentation, %s after a name has a warning if it may start a line", (regex, count) => {
  const toks = defineLanguage({
    indentation: true,
    rules: [{ type: "mark", category: "symbol", regex, after: ["identifier"] }],
  });
  const { warnings } = toTextMate(toks, { name: "test" });
  expect(warnings.filter((warning) => JSON.stringify(warning).includes("a dedent"))).toHaveLength(count);
});
