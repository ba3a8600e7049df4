import { GrammarError, IndentationParser, Toks } from "toks";
import { describe, expect, test } from "vitest";
import { brief, byFeed, byTokenize, failure, split, thrown } from "../runs.js";

const read = (toks, source: string) => brief(byTokenize(toks, source, { recover: true }).tokens).join(" ");

describe("groups", () => {
  const tagged = (opener: RegExp, closer) =>
    new Toks()
      .addRegex(opener, "open", { enter: "body" })
      .addMode("body", (mode) => mode.addRegex(closer, "close", { leave: true }), { joined: true });

  test("are taken literally, under the flags of the regex that refers to them", () => {
    expect(read(tagged(/<(\S+) /, { source: "\\1" }), "<.* ab .* c")).toBe("open:<.* ab .* default:c");
    expect(read(tagged(/<(?<tag>.)/u, { source: "\\k<tag>", flags: "iu" }), "<é a É c")).toBe(
      "open:<é a É default:c",
    );
  });

  test("of the regex itself come first", () => {
    expect(read(tagged(/<(a)(b)/, { source: "(.)\\1\\2" }), "<ab xab xxb c")).toBe(
      "open:<ab xab xxb default:c",
    );
  });

  test("in a lookahead wait for the text that they hold", () => {
    const toks = tagged(/<(?=(\w+))/, { source: " \\1" });
    expect(brief(byFeed(toks, split("<abc a abc d", [1])).tokens)).toEqual(["open:<abc a abc", "default:d"]);
  });

  test("may be 1,000 code units long", () => {
    const toks = tagged(/<(\w+) /, { source: "\\1" });
    const source = (length: number) => `<${"a".repeat(length)} ${"a".repeat(length)}`;
    expect(toks.tokenize(source(1000))).toHaveLength(1);
    expect(failure(toks, source(1001))).toBe("limit 1:1");
  });
});

describe("empty", () => {
  test("makes a token of no width, also at the end of the input", () => {
    const toks = new Toks()
      .addRegex(/\r?\n|$|(?=})/, ";", { empty: true, after: ["name"] })
      .addIdentifier("name");
    expect(read(toks, "a\n\nb} c")).toBe("name:a ;:\n name:b ;: default:} name:c ;:");
  });

  test.each([
    ["stays where it is", new Toks().addRegex(/x*/, "a", { empty: true })],
    ["enters for ever", new Toks().addRegex(/x*/, "a", { empty: true, enter: "main" })],
    [
      "enters and leaves",
      new Toks()
        .addRegex(/x*/, "a", { empty: true, enter: "m" })
        .addMode("m", (mode) => mode.addRegex(/x*/, "b", { empty: true, leave: true })),
    ],
  ])("that %s is a GrammarError", (_, toks) => {
    expect(thrown(GrammarError, () => toks.tokenize("y")).message).toMatch(
      /keeps matching at 1:1 without moving/,
    );
  });

  test("may leave any number of modes at one place", () => {
    const open = (mode) => mode.addKeyword("(", "(", { enter: "m" });
    const toks = open(new Toks()).addMode("m", (mode) =>
      open(mode).addRegex(/$/, ")", { empty: true, leave: true }),
    );
    expect(toks.tokenize("(".repeat(5000))).toHaveLength(10_000);
  });
});

test("a list of modes is entered with the last on top, and counts towards the depth", () => {
  const toks = (depth: number) =>
    new Toks({ limits: { depth } })
      .addKeyword("=", "=", { enter: ["second", "first"] })
      .addMode("first", (mode) => mode.addIdentifier("one", { leave: true }))
      .addMode("second", (mode) => mode.addIdentifier("two", { leave: true }));
  expect(read(toks(2), "= a b c")).toBe("=:= one:a two:b default:c");
  expect(failure(toks(1), `${" ".repeat(2000)}= a b`)).toBe("limit 1:2001");
});

describe("enterNextLine", () => {
  const toks = new Toks()
    .addKeyword("<", "<", { enterNextLine: "line" })
    .addBeginEndPair('"', '"', "string")
    .addMode("line", (mode) => mode.addRegex(/.*\n/, "line", { leave: true }));

  test("passes over a line break inside a token", () => {
    expect(read(toks, '< < "a\nb" c\nd e\nf\ng')).toBe(
      '<:< <:< string:"a\nb" default:c line:d e\n line:f\n default:g',
    );
  });

  test("is unclosed at the first opener that still waits", () => {
    expect([failure(toks, "a < <"), failure(toks, "a < <\nb\n")]).toEqual(["unclosed 1:3", "unclosed 1:5"]);
  });
});

describe("joined", () => {
  const toks = new Toks().addKeyword('"', "string", { enter: "body" }).addMode(
    "body",
    (mode) =>
      mode
        .addKeyword('"', "end", { leave: true })
        .addRegex(/\\["\\]/, "escape")
        .addKeyword("\\", "bad", { error: "bad escape" })
        .addRegex(/$/m, "bad", { empty: true, error: "the line ends", leave: true }),
    { joined: true },
  );

  test("a token with faults inside is one error, at the first of them", () => {
    const { tokens, errors } = byTokenize(toks, '"a\\"b" "\\x\\y" "c\nd', { recover: true });
    expect(brief(tokens)).toEqual(['string:"a\\"b"', 'error:"\\x\\y"', 'error:"c', "default:d"]);
    expect(errors.map(({ column }) => column)).toEqual([9, 17]);
  });

  test("a cursor that enters such a mode gets a default token", () => {
    const cursor = toks.cursor('a b" c');
    cursor.enterMode("body");
    expect(brief(cursor)).toEqual(['default:a b"', "default:c"]);
  });
});

describe("cut", () => {
  const embedding = (inner) =>
    new Toks()
      .addKeyword("<", "<", { enter: "inner" })
      .addKeyword("/>", "/>")
      .addMode("inner", inner, { cut: "/>" });

  test("ends a token and a mode that are under way", () => {
    const toks = embedding(
      new Toks()
        .addRegex(/#.*/, "comment")
        .addBeginEndPair('"', '"', "string")
        .addKeyword("(", "(", { enter: "main" }),
    );
    expect(read(toks, '<#a/> <"b/> <(c/> "')).toBe(
      '<:< comment:#a />:/> <:< error:"b />:/> <:< (:( default:c error: />:/> default:"',
    );
    expect(() => toks.tokenize('<"b/> c')).toThrow('<"b/> c\n');
    expect(failure(toks, "a <b")).toBe("unclosed 1:3");
  });

  test("gives the parsers inside their last word", () => {
    const toks = embedding(new Toks().addParser(new IndentationParser()).addIdentifier("name"));
    const once = "<:< name:a newline:\n indent:  name:b newline: dedent: />:/>";
    expect(read(toks, "<\na\n b/><\na\n b/>")).toBe(`${once} ${once}`);
  });

  test("hides the rest of the text from code", () => {
    const parse = (stream) => {
      const seen = [stream.find("z"), stream.substr(0), stream.str(), stream.next(9)];
      return stream.token("seen", seen);
    };
    const tokens = embedding((mode) => mode.addParser({ type: "seen", parse })).tokenize("<ab/>z");
    expect(tokens[1].value).toEqual([-1, "<ab", "<ab", "ab"]);
  });

  test("may differ in 100 modes inside each other", () => {
    const open = (mode) => mode.addRegex(/<(\w+)/, "open", { enter: "m" });
    const toks = open(new Toks()).addMode("m", open, { cut: { source: "/\\1;" }, unclosed: "accept" });
    const tags = (count: number) => Array.from({ length: count }, (_, index) => `<t${index}\n`).join("");
    expect(toks.tokenize(tags(100))).toHaveLength(100);
    expect(failure(toks, tags(101))).toBe("limit 101:1");
    expect(toks.tokenize("<t\n".repeat(5000))).toHaveLength(5000);
  });
});
