// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the sources have interpolations
import { defineLanguage, type LanguageSpec, type StringSpec, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { failure, values } from "../../core/test/runs.js";

const SHORT: Record<string, string> = {
  "string-start": "<",
  "string-text": "t",
  "string-end": ">",
  "interpolation-start": "«",
  "interpolation-format": "f",
  "interpolation-end": "»",
  identifier: "a",
  variable: "v",
};

/** Each token as its short type and its text. */
const read = (toks: Toks, source: string) =>
  toks
    .tokenize(source, { onError() {} })
    .map(({ type, text }) => (type === text ? text : (SHORT[type] ?? type) + text))
    .join("·");

const language = (item: StringSpec, more?: LanguageSpec): Toks =>
  defineLanguage({ symbols: [..."()[]{}:;!", ":="], strings: [item], limits: { nativeRules: 0 }, ...more });

describe("a closer that is a regex", () => {
  const long = { begin: /\[(=*)\[/, end: { source: "\\]\\1\\]" } };

  test("repeats the opener, in a string or a comment", () => {
    expect(values(language(long), "[=[a]]b]=] [[c]]")).toEqual(["a]]b", "c"]);
    expect(read(defineLanguage({ comments: [long] }), "[=[a]]b]=] c")).toBe("ac");
  });

  test("repeats the opener of its own level", () => {
    expect(values(language({ ...long, nested: true }), "[=[a[[]=]]]b]=]")).toEqual(["a[[]=]]]b"]);
  });

  test("ends a block by column", () => {
    const block = language({
      begin: /^( *)t: \|/m,
      end: { source: "^(?!\\1 | *$)", flags: "m" },
      unclosed: "accept",
    });
    expect(read(block, "t: |\n  x: y\nu")).toBe("stringt: |\n  x: y\n·au");
    expect(read(block, "t: |\r\n  x\r\n\r\n  y")).toBe("stringt: |\r\n  x\r\n\r\n  y");
  });

  test.each<[Partial<StringSpec>, string, string]>([
    [long, "[=[a]]{b}]=]c", "<[=[·ta]]·«{·ab·»}·>]=]·ac"],
    [{ begin: ">", end: /$/m }, ">a{b}\nc >d", "<>·ta·«{·ab·»}·>·ac·<>·td·>"],
    [{ begin: "'", end: /(x)(y)/i }, "'aXY", "<'·ta·>XY"],
    [{ begin: /(-+)</, end: { source: ">\\1" }, prefix: /(r)?/ }, "r--<a>->--", "<r--<·ta>-·>>--"],
    [{ begin: /`+/ }, "``a`{b}``", "<``·ta`·«{·ab·»}·>``"],
    [{ begin: /q(.)/, end: (match) => match[1] }, "q|a{b}|", "<q|·ta·«{·ab·»}·>|"],
    [{ begin: "%(", end: ")", nested: true }, "%(a({b})c)d", "<%(·ta·t(·«{·ab·»}·t)·tc·>)·ad"],
    [{ ...long, nested: true }, "[=[[[]=]]]]=]", "<[=[·t[[·t]=·t]]·t]·>]=]"],
  ])("goes with interpolate: %o", (item, source, expected) => {
    const lang = language({ begin: "", ...item, interpolate: ["{", "}"] });
    expect(read(lang, source)).toBe(expected);
    expect(lang.check()).toEqual([]);
  });

  test("may come from a function", () => {
    const end = (match: RegExpExecArray) => (match[1] ? new RegExp(`^ *${match[1]}$`, "im") : ">");
    const item = { begin: /<(\w*)/, end, multiline: true };
    expect(values(language(item), "<end\nx end\n END\n<;>")).toEqual(["\nx end\n", ";"]);
    expect(read(language({ ...item, interpolate: ["{", "}"] }), "<e\n{a}\n E")).toBe(
      "<<e·t\n·«{·aa·»}·t\n·> E",
    );
    expect(() => language(item).tokenize("<end")).toThrow("/^ *end$/im");
    expect(values(language({ begin: "#", end: () => /(?=;)/ }), "#a;")).toEqual(["a", ";"]);
    expect(() => language({ begin: "#", end: () => /(.)\1/ }).tokenize("#a")).toThrow("backreference");
  });
});

describe("heredoc", () => {
  const doc = { begin: /<<(\w+)/, end: { source: "^\\1$", flags: "m" }, heredoc: true };

  test.each([
    ["<<END;\nENDING\n END\nEND\nb", "<<<END·;·tENDING\n END\n·>END·ab"],
    ["<<END\r\nENDING\r\nEND\r\nb", "<<<END·tENDING\r\n·>END·ab"],
    ["<<END\nENDING\nEND", "<<<END·tENDING\n·>END"],
    ["<<END\nEND", "<<<END·>END"],
    ["cat <<A <<B c\nB\nA\nA\nB\nd", "acat·<<<A·<<<B·ac·tB\n·>A·tA\n·>B·ad"],
  ])("%j", (source, expected) => {
    expect(read(language(doc), source)).toBe(expected);
  });

  test("its text is decoded, and an unclosed one is an error at its opener", () => {
    expect(values(language({ ...doc, escape: "\\" }), "<<A\r\n\\t\r\nA")[1]).toBe("\t\n");
    expect(["a <<A", "a <<A\nAB"].map((source) => failure(language(doc), source))).toEqual(
      Array(2).fill("unclosed 1:3"),
    );
  });

  test("with interpolations, which may hold another", () => {
    const lang = language({ ...doc, interpolate: [{ begin: "$(", end: ")" }, { regex: /\$\w+/ }] });
    expect(read(lang, "<<A <<B\n$x A\n$(<<C\nA\nC\n)A\nA\nB")).toBe(
      "<<<A·<<<B·v$x·t A\n·«$(·<<<C·tA\n·>C·»)·tA\n·>A·>B",
    );
    expect(lang.check()).toEqual([]);
  });

  test("waits for the end of a string that starts on its line", () => {
    const strings = [doc, { begin: '"', multiline: true, interpolate: [{ regex: /@\w/ }] }];
    expect(read(defineLanguage({ strings }), '<<A "a\n@b\n"\nc\nA')).toBe('<<<A·<"·ta\n·v@b·t\n·>"·tc\n·>A');
  });

  test("its lines make no layout", () => {
    expect(read(language(doc, { indentation: true }), "a\n <<A\n   b\nA\nc\n")).toBe(
      "aa·newline\n·indent ·<<<A·newline\n·t   b\n·>A·dedent·ac·newline\n",
    );
  });

  test("in a composed tokenizer", () => {
    const toks = new Toks().addBeginEndPair(doc.begin, doc.end, "string", { heredoc: true });
    expect(read(toks, "<<A b\nc\nA")).toBe("<<<A·defaultb·tc\n·>A");
  });
});

describe("interpolate", () => {
  const field = { begin: "{", end: "}", format: ":" };
  const f = (item: object = field): Toks =>
    language({ begin: '"', badEscape: "keep", interpolate: [{ ...field, ...item }] });

  test.each([
    ['"{n:#b}"', '<"·«{·an·f:#b·»}·>"'],
    ['"{n:\'<8}"', '<"·«{·an·f:\'<8·»}·>"'],
    ['"{n:=5}{n:}"', '<"·«{·an·f:=5·»}·«{·an·f:·»}·>"'],
    ['"{n[a:b](c:=d){e:f}:g}"', '<"·«{·an·[·aa·:·ab·]·(·ac·:=·ad·)·{·ae·:·af·}·f:g·»}·>"'],
    ['"{n:{w:x}.{p}}}}"', '<"·«{·an·f:·«{·aw·f:x·»}·f.·«{·ap·»}·»}·t}}·>"'],
    ['"{d["k"]}"', '<"·«{·ad·[·<"·tk·>"·]·»}·>"'],
    ['"{{{a}}}"', '<"·t{{·«{·aa·»}·t}}·>"'],
  ])("%s", (source, expected) => {
    expect(read(f(), source)).toBe(expected);
  });

  test("a doubled brace is one character, unless the item says otherwise", () => {
    const short = language({ begin: '"', doubled: true, interpolate: ["{", "}"] });
    expect(values(short, '"set {{a}} } ""b"')[1]).toBe('set {a} } "b');
    expect(read(f({ doubled: false }), '"{{a}}"')).toBe('<"·«{·{·aa·}·»}·>"');
    expect(values(f({ begin: "<", end: ">", doubled: true }), '"<<a>>"')[1]).toBe("<a>");
  });

  test("the escape makes the opener ordinary, unless the item says otherwise", () => {
    expect(values(f(), '"\\{a}"')[1]).toBe("{a}");
    expect(values(f({ escape: false }), '"\\{{\\}}\\\\\\{a}"')).toEqual([
      '"',
      "\\{\\}\\\\",
      "{",
      "a",
      "}",
      '"',
    ]);
  });

  test("an open format is unclosed at the opener", () => {
    expect(failure(f(), '"a{b:c"')).toBe("unclosed 1:3");
  });

  test("a regex is one token, and the longer opener wins", () => {
    const interpolate = [
      { regex: "\\$\\w+" },
      { regex: /@\p{L}/u, type: "tag" },
      { begin: "$(", end: ")" },
      { begin: "$((", end: "))" },
    ];
    const lang = language({ begin: '"', interpolate });
    expect(read(lang, '"hi $who, $ @é$((a))$(b)"')).toBe(
      '<"·thi ·v$who·t, $ ·tag@é·«$((·aa·»))·«$(·ab·»)·>"',
    );
    expect(values(lang, '"\\$who \\@a"')[1]).toBe("$who @a");
    expect([lang.categoryOf("variable"), lang.check()]).toEqual(["identifier", []]);
  });
});

test.each<[object, string, string]>([
  [{ heredoc: true }, "", '"end"'],
  [{ heredoc: true, end: "a", multiline: false }, "multiline", 'cannot go with "heredoc"'],
  [{ heredoc: true, end: "a", nested: true }, "nested", 'cannot go with "heredoc"'],
  [{ interpolate: [] }, "interpolate", "an opener and its closer"],
  [{ interpolate: [null] }, "interpolate", "an opener and its closer"],
  [{ interpolate: [{ begin: "{" }] }, "interpolate 0", '"begin" and "end"'],
  [{ interpolate: [{ begin: "{", end: "}", fromat: ":" }] }, "interpolate 0", '"format"'],
  [{ interpolate: [{ begin: "{", end: "}", format: "" }] }, "interpolate 0", "must be a mark"],
  [{ interpolate: [{ regex: "a" }, { regex: "b*" }] }, "interpolate 1", "at least one character"],
  [{ interpolate: [{ regex: "(" }] }, "interpolate 0", "Invalid regular expression"],
  [{ interpolate: [{ regex: /(a)\1/ }] }, "", "a group of its own"],
  [{ interpolate: [{ regex: /a/i }, { regex: /b/ }] }, "", 'the flag "i"'],
])("%o is refused", (item, path, message) => {
  expect(() => defineLanguage({ delimited: true, strings: [{ begin: "'", ...item }] })).toThrow(
    expect.objectContaining({
      path: [
        "strings",
        0,
        ...path.split(" ").flatMap((step) => (/\d/.test(step) ? Number(step) : step || [])),
      ],
      message: expect.stringContaining(message),
    }),
  );
});
