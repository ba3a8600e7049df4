// With no option set, Toks gives the right token or an error. Each case is read in every way that there is.

import {
  decodeEscapes,
  defineLanguage,
  GrammarError,
  IndentationParser,
  KeywordParser,
  type Snapshot,
  TokenizeError,
  Toks,
} from "toks";
import { TokenDocument } from "toks/editor";
import { tokenize as lisp } from "toks/sexpr";
import { describe, expect, test } from "vitest";
import { expectEverywhere } from "../../core/test/properties/agreement.js";
import { brief, byCursor, failure, thrown, types, values } from "../../core/test/runs.js";
import { expectFresh, open } from "../../editor/test/document/agreement.js";
import { expectAgreement } from "../../generate/test/lexers.js";

/** The tokens as `type:text`, or the error as `code line:column`, once every way to run has given the same. */
function read(toks, source: string): string {
  for (const options of [{}, { recover: true, trivia: true }])
    expectEverywhere(toks, source, options, [1], byCursor(toks, source, options));
  expectAgreement(toks, [source]);
  expectFresh(open(toks, source, { stretch: 4 }), source);
  const { tokens, errors } = byCursor(toks, source);
  return errors.length > 0 ? failure(toks, source) : brief(tokens).join(" ");
}

const reasonOf = (toks, source: string) => thrown(TokenizeError, () => toks.tokenize(source)).reason;

describe("a bad escape", () => {
  const PATH = String.raw`"C:\Users"`;
  const pair = { begin: '"', end: '"', escape: "\\", decode: true };
  const embed = (language) => [{ begin: "<", end: ">", language }];

  test.each([
    ["a string", defineLanguage({ strings: ['"'] }), PATH, "1:4"],
    ["a pair", new Toks().addBeginEndPair('"', '"', "s", { escape: "\\", decode: true }), PATH, "1:4"],
    ["a pair in rules", defineLanguage({ rules: [{ type: "s", ...pair }] }), PATH, "1:4"],
    ["an embedded definition", defineLanguage({ embed: embed({ strings: ['"'] }) }), `<${PATH}>`, "1:5"],
    [
      "interpolated text",
      defineLanguage({ strings: [{ begin: '"', interpolate: ["{", "}"] }] }),
      PATH,
      "1:4",
    ],
  ])("is an error in %s", (_, toks, source, place) => {
    expect(read(toks, source)).toBe(`invalid ${place}`);
    expect(reasonOf(toks, source)).toContain("badEscape");
  });

  test("is dropped under strict: false, in modes, rules and embedded definitions that do not say otherwise", () => {
    const strings = ['"'];
    const lenient = (spec) => defineLanguage({ strict: false, ...spec });
    expect(values(lenient({ rules: [{ type: "s", ...pair }] }), PATH)).toEqual(['"C:Users"']);
    expect(values(lenient({ embed: embed({ strings }) }), `<${PATH}>`)[1]).toBe("C:Users");
    expect(lenient({ modes: { m: { strings } } }).tokenize(PATH, { mode: "m" })[0].value).toBe("C:Users");
    expect(failure(lenient({ embed: embed({ strict: true, strings }) }), `<${PATH}>`)).toBe("invalid 1:5");
    const mixed = defineLanguage({ strings, modes: { m: { strict: false, strings } } });
    expect([failure(mixed, PATH), mixed.tokenize(PATH, { mode: "m" })[0].value]).toEqual([
      "invalid 1:4",
      "C:Users",
    ]);
  });

  test("is an error in decodeEscapes, placed in the input if a value function throws it", () => {
    expect(thrown(TokenizeError, () => decodeEscapes("C:\\Users"))).toMatchObject({
      code: "invalid",
      offset: 2,
    });
    expect(decodeEscapes("C:\\Users", { badEscape: "keep" })).toBe("C:\\Users");
    const value = (text: string) => decodeEscapes(text.slice(1, -1));
    const source = `a\n b ${PATH}`;
    for (const regex of [/"[^"]*"/, /(")[^"]*\1/]) {
      const toks = new Toks().addRegex(regex, "s", { value });
      const runs = [
        () => toks.tokenize(source),
        () => [...toks.cursor(source)],
        () => [...toks.scan(source)],
        () => new TokenDocument(toks, source).tokens(),
      ];
      for (const run of runs) expect(thrown(TokenizeError, run)).toMatchObject({ line: 2, column: 7 });
    }
  });

  test("is an error in the Lisp", () => {
    expect(thrown(TokenizeError, () => lisp(PATH))).toMatchObject({ code: "invalid", column: 4 });
    expect(lisp(PATH, { badEscape: "drop" })[0].value).toBe("C:Users");
  });
});

describe("two forgotten quotes", () => {
  test.each([
    { strings: ['"'] },
    { strings: [{ begin: /["']/ }] },
    { strings: [{ begin: '"', interpolate: ["{", "}"] }] },
    { rules: [{ type: "s", begin: '"', end: '"' }] },
  ])("are an error on the first line, with %j", (spec) => {
    const toks = defineLanguage(spec as never);
    expect(read(toks, 'a "b\nc "d')).toBe("unclosed 1:3");
    expect(reasonOf(toks, 'a "b\nc "d')).toContain("multiline: true");
  });

  test("are not looked for in a comment or in a rule's brackets", () => {
    const toks = defineLanguage({
      comments: [{ begin: "{", end: "}" }],
      rules: [{ type: "b", begin: "<", end: ">" }],
    });
    expect(read(toks, "{\n} <\n>")).toBe("b:<\n>");
  });
});

describe("a decoded number", () => {
  const options = { separator: true, sign: true, suffix: /[uf]/ };
  const both = (decode) => [
    new Toks().addNumber("n", { ...options, decode }),
    defineLanguage({ numbers: { ...options, type: "n", decode } }),
  ];

  test.each([
    "9007199254740993",
    "-9_007_199_254_740_993u",
    "0x20000000000001",
    "0o400000000000000001",
    `0b1${"0".repeat(52)}1`,
    "9".repeat(400),
  ])("is an error that names bigint if it is %s", (source) => {
    const exact = BigInt(source.replace(/[_u]/g, ""));
    for (const toks of both(true)) {
      expect(read(toks, ` ${source}`)).toBe("invalid 1:2");
      expect(reasonOf(toks, source)).toContain('"bigint"');
    }
    for (const toks of both("bigint"))
      expect([read(toks, source), values(toks, source)]).toEqual([`n:${source}`, [exact]]);
  });

  test.each([
    "1e999",
    "-1.5E+309f",
    ".1e1_000",
    "1.e400",
    `${"9".repeat(400)}.0`,
    `${"9".repeat(400)}.`,
    `${"9".repeat(400)}.f`,
    `${"9".repeat(300)}e99`,
  ])("is an error that does not if it is %s", (source) => {
    for (const toks of [...both(true), ...both("bigint")]) {
      expect(read(toks, source)).toBe("invalid 1:1");
      expect(reasonOf(toks, source)).not.toContain("bigint");
    }
  });

  test("may be large if it is exact, or if it is a float", () => {
    const source = "9007199254740992 0x40000000000000 00000000000000000001 1e308 9007199254740993.0 1e-999";
    for (const toks of both(true)) {
      expect(read(toks, source)).not.toContain("invalid");
      expect(values(toks, source)).toEqual([2 ** 53, 2 ** 54, 1, 1e308, 2 ** 53, 0]);
    }
    for (const toks of both("bigint")) expect(values(toks, "1 0xe 1.0 1e1")).toEqual([1n, 14n, 1, 10]);
  });

  test.each([
    ["lisp", "1e999"],
    ["lisp", `${"9".repeat(400)}.5`],
    ["wat", "0x1p1024"],
  ])("overflows with an error in the dialect %s", (dialect, source) => {
    expect(thrown(TokenizeError, () => lisp(source, { dialect } as never)).code).toBe("invalid");
  });
});

test.each([
  ["0b12", "invalid 1:1"],
  ["0o8", "invalid 1:1"],
  ["0b1_2", "invalid 1:1"],
  ["12px 0b1x 0b", "n:12 default:px n:0b1 default:x n:0 default:b"],
])("addNumber reads %s as %s", (source, expected) => {
  expect(read(new Toks().addNumber("n", { separator: true }), source)).toBe(expected);
});

test("a number that runs into a word is an error that names suffix", () => {
  expect(reasonOf(defineLanguage({ numbers: true }), "12px")).toContain("suffix");
});

describe("a keyword made of words", () => {
  const word = (fallback, options = {}) =>
    new Toks({ fallback }).addNumber("n").addKeyword("or", "or", options);

  test.each([
    ["words", {}, "order or", "default:order or:or"],
    ["error", {}, "order", "unexpected-character 1:1"],
    ["words", { wholeWord: false }, "order", "or:or default:der"],
    ["word-parts", {}, "colors", "default:col or:or default:s"],
    ["text", {}, "a colors", "default:a col or:or default:s"],
    ["text", { wholeWord: true }, "color (or) 𝒜or", "default:color ( or:or default:) 𝒜or"],
    ["word-parts", { wholeWord: true }, "color 12or c1or", "default:color n:12 or:or default:c n:1 or:or"],
  ])("under the fallback %s and with %j, reads %s", (fallback, options, source, expected) => {
    expect(read(word(fallback, options), source)).toBe(expected);
  });

  test("goes by the fallback that is in force, be it a mode's or a run's", () => {
    const toks = word("words").addMode("inside", (mode) => mode.addKeyword("or", "or"), { fallback: "text" });
    expect(types(toks, "order")).toEqual(["default"]);
    expect(brief(toks.tokenize("order", { mode: "inside" }))).toEqual(["or:or", "default:der"]);
    expect(brief(toks.tokenize("order", { fallback: "text" }))).toEqual(["or:or", "default:der"]);
    expect(brief(toks.feed({ fallback: "text" }).end("order"))).toEqual(["or:or", "default:der"]);
    expect(brief(word("text").tokenize("order", { fallback: "words" }))).toEqual(["default:order"]);
    expect(brief(toks.setFallback("text").tokenize("order"))).toEqual(["or:or", "default:der"]);
  });

  test("is whole in a definition, whatever becomes of unknown text", () => {
    const toks = defineLanguage({ unknown: "token", rules: [{ type: "if", keyword: "if" }] });
    expect(read(toks, "iffy if")).toBe("identifier:iffy if:if");
  });

  test("is not one that ends in another character, or in the sigil $", () => {
    const toks = new Toks().addKeyword("$", "sigil").addKeyword("#if", "if").addKeyword("GET ", "get");
    expect(read(toks, "$a #iffy GET a")).toBe("sigil:$ default:a if:#if default:fy get:GET  default:a");
  });

  test("is not found inside a word under longest match, and neither is a pair's opener", () => {
    const toks = new Toks({ fallback: "text", match: "longest" })
      .addKeyword("or", "or", { wholeWord: true })
      .addBeginEndPair("rem", ";", "remark", { wholeWord: true });
    expect(read(toks, "color theorem; rem;")).toBe("default:color theorem; remark:rem;");
  });

  test("may be one case of a pattern", () => {
    const pattern = [
      { text: "or", wholeWord: true },
      { text: "l", type: "l" },
    ];
    const toks = new Toks({ fallback: "text" }).addParser({ type: "or", pattern });
    expect(brief(toks.tokenize("door cl or"))).toEqual(["default:door c", "l:l", "or:or"]);
  });
});

describe("where a word ends follows the names", () => {
  const spec = {
    keywords: ["not", "not in", "@media"],
    symbols: ["=", "-"],
    comments: ["rem", { begin: "note", end: ";" }],
  };

  test.each([
    [/[a-z][\w-]*%?/, "rem% = a", "identifier:rem% =:= identifier:a"],
    [/[a-z][\w-]*%?/, "not in-stock not in", "not:not identifier:in-stock not in:not in"],
    [/[a-z][\w-]*%?/, "note-a note a; rem a", "identifier:note-a"],
    [/[a-z]+(?:-[a-z]+)*/, "not in-1", "unexpected-character 1:8"],
    [
      /[a-z]+(?:-[a-z]+)*/,
      "not in-a not in- @media-",
      "not:not identifier:in-a not in:not in -:- @media:@media -:-",
    ],
    [/[a-z]+/i, "remX", "identifier:remX"],
    [/[a-z][\w-.]*/, "rem.a", "identifier:rem.a"],
    [/[A-Z]+/, "remX", "unexpected-character 1:1"],
  ])("with %s, on %s", (identifiers, source, expected) => {
    expect(read(defineLanguage({ ...spec, identifiers }), source)).toBe(expected);
  });

  test("in a rule's keyword, and in a mode that includes the names", () => {
    const modes = { m: { include: ["main"], comments: ["rem"] } };
    const toks = defineLanguage({ identifiers: /[a-z-]+/, rules: [{ type: "if", keyword: "if" }], modes });
    expect(read(toks, "if-a if")).toBe("identifier:if-a if:if");
    expect(brief(toks.tokenize("rem-a rem a", { mode: "m" }))).toEqual(["identifier:rem-a"]);
  });
});

test.each([
  ["ok?.5:1", "identifier:ok ?:? float:.5 ::: integer:1"],
  ["a?.b", "identifier:a ?.:?. identifier:b"],
  ["0..5", "integer:0 ..:.. integer:5"],
  ["a!.5", "identifier:a !.:!. integer:5"],
])("a symbol leaves a number its dot where the rest is a symbol: %s", (source, expected) => {
  expect(read(defineLanguage({ symbols: ["?", "?.", ":", "..", ".", "!."], numbers: true }), source)).toBe(
    expected,
  );
});

test.each([
  ["%w(", ")", "%w(a (b) %w(c) d)"],
  [/%[wi]\(/, ")", "%i(a (b) c)"],
  ["#[[", "]]", "#[[a [[b]] [c] ]]"],
  ["/**", "*/", "/** /* */"],
  ["%w(", /\)/, "%w(a (b) c)"],
  [/%[wi]\(/, /\)[a-z]*/, "%i(a (b) c)w"],
  ["#[[", /\]+/, "#[[a [[b]] c]]"],
])("the opener %s nests by the mate of %s that it ends in", (begin, end, source) => {
  expect(read(defineLanguage({ strings: [{ begin, end, nested: true }] }), `${source} x`)).toBe(
    `string:${source} identifier:x`,
  );
});

test("that mate can be escaped where the closer is a regex", () => {
  const toks = defineLanguage({ strings: [{ begin: "%w(", end: /\)/, nested: true, escape: "\\" }] });
  expect(values(toks, "%w(a \\( b) %w(\\))")).toEqual(["a ( b", ")"]);
});

test("so does an opener whose closer comes from a function", () => {
  const toks = new Toks().addBeginEndPair(/%w[([]/, ([opener]) => (opener[2] === "(" ? ")" : "]"), "words", {
    nested: true,
  });
  expect(brief(toks.tokenize("%w[a [b] (]"))).toEqual(["words:%w[a [b] (]"]);
});

describe("under indentation", () => {
  const python = defineLanguage({
    indentation: true,
    symbols: [..."=:()[]"],
    numbers: true,
    comments: ["#"],
  });
  const outline = (tokens) => tokens.map(({ type, text }) => (type === "identifier" ? text : type)).join(" ");

  function byLines(source: string): string {
    let snapshot: Snapshot | undefined;
    const tokens = source.split(/(?<=\n)/).flatMap((line, index, lines) => {
      const cursor = python.cursor(line, { snapshot, partial: index < lines.length - 1 });
      const own = [...cursor];
      snapshot = cursor.snapshot();
      return own;
    });
    return outline(tokens);
  }

  test.each([
    ["a = (1\ng:\n  b", "1:5"],
    ["a:\n  b(c[d]\n  e[\n", "3:4"],
    ["a(\n  b[c)\nd(\n", "3:2"],
  ])("a bracket that is left open in %j is an error at %s", (source, place) => {
    expect(read(python, source)).toBe(`unclosed ${place}`);
    expect(thrown(TokenizeError, () => byLines(source))).toMatchObject({ line: Number(place[0]) });
  });

  test("a bracket counts on the first line of an embedded language", () => {
    const language = { indentation: true, symbols: [..."():"] };
    const host = defineLanguage({ embed: [{ begin: "<%", end: "%>", language }] });
    expect(read(host, "<%a (b\nc:\n  d%>")).toBe("unclosed 1:5");
    expect(read(host, "<%a (b%>")).toBe("unclosed 1:5");
    const source = "<%a (b\n  c) d\ne\n%>";
    read(host, source);
    expect(outline(host.tokenize(source))).toMatch(/^embed-start a \( b c \) d newline e newline embed-end/);
  });

  test("the levels are closed after that error", () => {
    const composed = new Toks().addParser(new IndentationParser()).addParser(new KeywordParser("(", "("));
    expect(outline(composed.tokenize("a\n (", { onError() {} }))).toBe(
      "default newline indent ( error newline dedent",
    );
  });

  test("a document places that error anew after an edit", () => {
    const text = `a = (1\n${"b\n".repeat(30)}`;
    const document = open(python, text, { stretch: 4 });
    document.edit({ from: 0, to: 0, insert: "c\nd" });
    expectFresh(document, `c\nd${text}`);
    expect(document.errors()).toMatchObject([{ line: 2, column: 6 }]);
  });

  test.each([
    ["a:\n  b\n\\\n  c", "a : newline indent b newline c newline dedent"],
    ["a\n\\\n\nc", "a newline c newline"],
    ["a:\n  b\n  \\\n\\\nc\nd", "a : newline indent b newline c newline dedent d newline"],
    ["a\n  \\\n# note\nb", "a newline b newline"],
    ["a\n  \\\n\nb", "a newline b newline"],
    ["a:\r\n\\\r\n  b", "a : newline indent b newline dedent"],
  ])("a backslash alone on a line is part of the indentation: %j", (source, expected) => {
    read(python, source);
    expect([outline(python.tokenize(source)), byLines(source)]).toEqual([expected, expected]);
  });
});

describe("a keyword that is typed another way", () => {
  test.each([
    ["für", "fu\u0308r"],
    ["fu\u0308r", "für"],
    ["größé", "gro\u0308ßé"],
    ["việt", "viê\u0323t"],
    ["만약", "만약".normalize("NFD")],
  ])("%s is also %s", (keyword, typed) => {
    const all = [
      defineLanguage({ keywords: { K: keyword } }),
      defineLanguage({ keywords: { K: keyword }, identifiers: false, ignoreCase: true }),
      new Toks().addKeyword(keyword, "K"),
      new Toks().addIdentifier("name", { keywords: { K: keyword }, maxLength: 2000 }),
    ];
    for (const toks of all) expect([read(toks, typed), toks.check()]).toEqual([`K:${typed}`, []]);
    const longer = defineLanguage({ keywords: { K: `${keyword} a` }, comments: [`${keyword}!`] });
    expect(read(longer, `${typed}  a ${typed}! b`)).toBe(`K:${typed}  a`);
  });
});

test.each([
  [{ keywords: [" let "] }, ["keywords", 0], 'Write "let"'],
  [{ keywords: { Let: "let\t" } }, ["keywords", "Let"], 'Write "let"'],
  [{ comments: ["//", "/*", "*/"] }, ["comments", 2], '{ "begin": "/*", "end": "*/" }'],
  [{ comments: ["<!--", "-->"] }, ["comments", 1], '{ "begin": "<!--", "end": "-->" }'],
  [{ comments: ["--[[", "]]"] }, ["comments", 1], '{ "begin": "--[[", "end": "]]" }'],
  [{ comments: ["=begin", "=end"] }, ["comments", 1], '{ "begin": "=begin", "end": "=end" }'],
  [{ comments: ["/**", "*/"] }, ["comments", 1], '{ "begin": "/**", "end": "*/" }'],
  [{ comments: ["%{", "%}"] }, ["comments", 1], '{ "begin": "%{", "end": "%}" }'],
  [{ comments: ["--[[", "--]]"] }, ["comments", 1], '{ "begin": "--[[", "end": "--]]" }'],
  [{ comments: [{ begin: ["/*", "*/"] }] }, ["comments", 0, "begin", 1], '{ "begin": "/*", "end": "*/" }'],
  [{ comments: [{ begin: "(*" }, "*)"] }, ["comments", 1], '{ "begin": "(*", "end": "*)" }'],
  [{ strings: ["<![CDATA[", "]]>"] }, ["strings", 1], '{ "begin": "<![CDATA[", "end": "]]>" }'],
  [{ strings: ["«", "»"] }, ["strings", 1], '{ "begin": "«", "end": "»" }'],
])("the definition %j cannot be meant", (spec, path, fix) => {
  expect(thrown(GrammarError, () => defineLanguage(spec))).toMatchObject({
    path,
    message: expect.stringContaining(fix),
  });
});

test("those that can be meant are taken", () => {
  const toks = defineLanguage({
    whitespace: "\n",
    keywords: ["GET "],
    symbols: ["- "],
    comments: ["//", "///", "#", "#!", "<!--", { begin: "-->" }],
    strings: ['"', "'", '"""'],
  });
  expect(types(toks, "GET - ")).toEqual(["GET ", "- "]);
});

test("the fields of a plain object in rules are its rule options", () => {
  const parse = (stream) => (stream.eat("@") ? stream.token("x") : null);
  const withFields = (fields) =>
    defineLanguage({
      numbers: { sign: true },
      symbols: ["-"],
      rules: [{ parser: { type: "x", parse, ...fields } }],
    });
  expect(brief(withFields({ category: "symbol" }).tokenize("@-1"))).toEqual(["x:@", "integer:-1"]);
  expect(thrown(GrammarError, () => withFields({ enter: "none" })).path).toEqual(["rules", 0, "enter"]);
});
