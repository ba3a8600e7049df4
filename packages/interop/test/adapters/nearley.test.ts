import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import type { Token, Toks } from "@toks/core";
import { defineLanguage } from "@toks/language";
import { StandardToks } from "@toks/parsers";
import nearley from "nearley";
import { beforeAll, describe, expect, test } from "vitest";
import { type NearleyToken, toNearleyLexer } from "../../src/adapters/index.js";

const GRAMMAR = `
@lexer lexer
items -> item:* {% id %}
item -> (%identifier | %string | %text | %newline | %indent | %dedent) {% ([[token]]) => token %}
      | "(" items ")" {% ([, items]) => items %}
      | "<" items ">" {% ([, items]) => items %}
`;

const language = defineLanguage({
  symbols: ["(", ")"],
  comments: ["#", { begin: "/*", end: "*/" }],
  strings: ['"'],
  rules: [{ type: "open", keyword: "<", enter: "raw" }],
  modes: {
    raw: {
      identifiers: false,
      rules: [
        { type: "close", keyword: ">", leave: true },
        { type: "text", regex: /[^>]+/ },
      ],
    },
  },
});
const indented = defineLanguage({ indentation: true });

let compiled: string;

beforeAll(() => {
  const nearleyc = createRequire(import.meta.url).resolve("nearley/bin/nearleyc.js");
  compiled = execFileSync(process.execPath, [nearleyc], { input: GRAMMAR, encoding: "utf8" });
}, 60_000);

function load(toks: Toks = language) {
  const lexer = toNearleyLexer(toks, { filename: "list.txt" });
  const module = { exports: {} as nearley.CompiledRules };
  // A `%name` that the lexer lacks is a variable.
  const lacking = ["string", "text", "newline", "indent", "dedent"];
  new Function("module", "lexer", ...lacking, compiled)(
    module,
    lexer,
    ...lacking.map(() => ({ test: () => false })),
  );
  const parser = () => new nearley.Parser(nearley.Grammar.fromCompiled(module.exports));
  return { lexer, parser };
}

type Tree = Token | Tree[];
const show = (tree: Tree): unknown =>
  Array.isArray(tree) ? tree.map(show) : `${tree.line}:${tree.column} ${tree.value || tree.type}`;

function parse(chunks: string[], toks?: Toks): unknown[] {
  const parser = load(toks).parser();
  for (const chunk of chunks) parser.feed(chunk);
  return parser.results.map(show);
}

function parseByFeed(chunks: string[], toks?: Toks): unknown[] {
  const loaded = load(toks);
  const parser = loaded.parser();
  const feed = loaded.lexer.feed(parser);
  for (const chunk of chunks) feed.write(chunk);
  feed.end();
  return parser.results.map(show);
}

describe("parser.feed", () => {
  test("positions carry over, through chunks with no token too", () => {
    expect(parse(["a (", "\n# note\r", "\n", "", '  "b\\u0021"', ")"])).toEqual([["1:1 a", ["3:3 b!"]]]);
  });

  test("modes carry over", () => {
    expect(parse(["a <b c", "(d", "> e"])).toEqual([["1:1 a", ["1:4 b c", "1:7 (d"], "1:11 e"]]);
  });

  test("a guard sees the last token of the chunk before, inside a mode too", () => {
    const toks = language
      .clone()
      .addMode("raw", (raw) =>
        raw.addParser(
          { type: "string", parse: (stream) => (stream.eat("!") ? stream.token("string", "first") : null) },
          { before: "text", when: ({ previous }) => previous?.type === "open" },
        ),
      );
    expect(parse(["<", "!", "!>"], toks)).toEqual([[["1:2 first", "1:3 !"]]]);
  });

  test("a chunk is tokenized whole: levels close, and an open pair is an error", () => {
    expect(parse(["a\n b"], indented)).toEqual([
      ["1:1 a", "1:2 \n", "2:1  ", "2:2 b", "2:3 newline", "2:3 dedent"],
    ]);
    expect(() => parse(['a "b'])).toThrow("list.txt:1:3: unclosed string");
    expect(() => parse(["a /* b"])).toThrow("list.txt:1:3: unclosed comment");
  });

  test("a syntax error shows the place, with the part of the line from an earlier chunk", () => {
    expect(() => parse(["a\n(b", " c)) d"])).toThrow(
      'list.txt:2:6: Syntax error\n(b c)) d\n     ^\nUnexpected ) token: ")". Instead, I was expecting',
    );
  });

  test("the first error in the input is the one reported", () => {
    expect(() => parse(["a @ )"])).toThrow('list.txt:1:3: unexpected character "@"\na @ )\n  ^\n');
    expect(() => parse(["a ) @"])).toThrow("list.txt:1:3: Syntax error");
  });

  test("parsers that share a lexer do not disturb each other", () => {
    const { parser } = load();
    const [first, second] = [parser(), parser()];
    first.feed("\n<a");
    second.feed("b");
    first.feed(">");
    second.feed(" c");
    expect([first, second].map(({ results }) => show(results[0]))).toEqual([[["2:2 a"]], ["1:1 b", "1:3 c"]]);
  });

  test("restoring a saved column restores the position and the mode", () => {
    const parser = load().parser();
    const column = parser.feed("a ").save();
    parser.feed("<b\n");
    parser.restore(column);
    expect(show(parser.feed("c").results[0])).toEqual(["1:1 a", "1:3 c"]);
  });
});

describe("lexer.feed", () => {
  test.each([
    ['\n/* a\nb */ name ("x\\ty" 𝒳)\r\n# c\r\nend', language],
    ["a\n  b\n  cc\n    d\ne\n  f", indented],
  ])("any split of %j gives the result of the whole", (source, toks) => {
    const whole = parse([source], toks);
    expect(whole).toHaveLength(1);
    expect(parseByFeed(source.split(""), toks)).toEqual(whole);
    for (let cut = 0; cut <= source.length; cut++)
      expect(parseByFeed([source.slice(0, cut), source.slice(cut)], toks)).toEqual(whole);
  });

  test("a syntax error far into the input shows its line", () => {
    const chunks = [...Array(100).fill("some name\n"), "(a", "b)", ") c"];
    expect(() => parseByFeed(chunks)).toThrow("list.txt:101:5: Syntax error\n(ab)) c\n    ^\n");
  });

  test("the end reports what is open, unless a syntax error comes first", () => {
    expect(() => parseByFeed(["a <", "b"])).toThrow('list.txt:1:3: unclosed "<"');
    expect(() => parseByFeed(['a ) "b'])).toThrow("list.txt:1:3: Syntax error");
  });

  test("an empty input has its result", () => {
    expect(parseByFeed([])).toEqual([[]]);
  });

  test("bytes, and a parser with another lexer, are refused", () => {
    const { lexer, parser } = load();
    expect(() => lexer.feed(parser()).write(new Uint8Array(1) as never)).toThrow("Decode bytes first");
    expect(() => lexer.feed(load().parser()).write("a b ")).toThrow("has this lexer as its @lexer");
  });
});

describe("a token serves as moo's does", () => {
  const moo = createRequire(import.meta.url)("moo").compile({
    num: { match: /\d+/, value: Number },
    operator: /[+-]/,
    word: { match: /[a-z]+|'[^']*'/, lineBreaks: true },
  });
  const toks = new StandardToks({ fallback: "error" })
    .addRegex(/\d+/, "num", { value: Number })
    .addRegex(/[+-]/, "operator")
    .addRegex(/[a-z]+|'[^']*'/, "word");

  function results(lexer: nearley.Lexer, middle: RegExp, postprocess: nearley.Postprocessor, source: string) {
    const ParserRules = [{ name: "e", symbols: [{ type: "num" }, middle, { type: "num" }], postprocess }];
    const grammar = nearley.Grammar.fromCompiled({ Lexer: lexer, ParserStart: "e", ParserRules });
    try {
      return new nearley.Parser(grammar).feed(source).results;
    } catch (error) {
      return (error as Error).message.match(/Unexpected .*?\./)?.[0];
    }
  }

  const join = (d: Token[]) => d.join("");
  const places = (d: NearleyToken[]) =>
    d.map(({ line, col, lineBreaks }) => `${line}:${col}+${lineBreaks}`).join(" ");

  test.each<[RegExp, string, nearley.Postprocessor, unknown]>([
    [/[+-]/, "1+2", join, ["1+2"]],
    [/[a-z]/, "1+2", join, 'Unexpected operator token: "+".'],
    [/[a-z]/, "01x2", join, ["1x2"]],
    [/[+]/, "1+2", (d) => d[0] + d[2], [3]],
    [/'/, "1'a\r\n\nb'2", places, ["1:1+0 1:2+2 3:3+0"]],
  ])("%s on %j", (middle, source, postprocess, expected) => {
    expect(results(moo, middle, postprocess, source)).toEqual(expected);
    expect(results(toNearleyLexer(toks), middle, postprocess, source)).toEqual(expected);
  });

  test("through lexer.feed too", () => {
    const { lexer, parser } = load();
    const fed = parser();
    const feed = lexer.feed(fed);
    feed.write(' a "b');
    feed.write('"');
    feed.end();
    expect([join(fed.results[0]), places(fed.results[0])]).toEqual(["ab", "1:2+0 1:4+0"]);
  });

  test("a value that is an object is turned to text", () => {
    const lexer = toNearleyLexer(new StandardToks().addRegex(/.+/, "list", { value: (text) => [...text] }));
    lexer.reset("ab");
    expect(`${lexer.next()}`).toBe("a,b");
  });

  test("and is still a plain token", () => {
    const lexer = toNearleyLexer(toks);
    lexer.reset("12");
    const token = lexer.next();
    expect([token, structuredClone(token)]).toStrictEqual([...toks.tokenize("12"), ...toks.tokenize("12")]);
  });
});

test("has() knows the types of every mode, and no others", () => {
  expect(["identifier", "text", "nothing"].map((type) => load().lexer.has(type))).toEqual([
    true,
    true,
    false,
  ]);
});
