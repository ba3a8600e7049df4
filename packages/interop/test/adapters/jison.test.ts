import { createRequire } from "node:module";
import { TokenizeError } from "@toks/core";
import { defineLanguage } from "@toks/language";
import { StandardToks } from "@toks/parsers";
import { describe, expect, test } from "vitest";
import { type JisonLexer, toJisonLexer } from "../../src/adapters/index.js";

const require = createRequire(import.meta.url);
const { Parser } = require("jison");
const JisonLex = require("jison-lex");

const toks = new StandardToks({ fallback: "error" })
  .addBeginEndPair("/*", "*/", "comment", { skip: true })
  .addBeginEndPair('"', '"', "STRING", { keepBegin: false, keepEnd: false })
  .addRegex(/\d+/, "NUMBER", { value: Number })
  .addRegex(/\+/, "+")
  .addRegex(/;/, ";");

function parserOf(rules: string, lexer: JisonLexer = toJisonLexer(toks)) {
  const parser = new Parser(`%left '+'\n%%\n${rules}\nsum: sum '+' sum { $$ = $1 + $3 } | NUMBER | STRING;`);
  parser.lexer = lexer;
  return parser;
}

function thrownBy(run: () => unknown): Error & { hash: Record<string, unknown> } {
  try {
    run();
  } catch (error) {
    return error as never;
  }
  throw new Error("Nothing was thrown.");
}

describe("under a Jison parser", () => {
  const sums = parserOf("all: sum EOF { return $1 };");

  test("actions get the tokens' values", () => {
    expect([sums.parse("1 + /* two */ 20"), sums.parse('"a" + "b"')]).toEqual([21, "ab"]);
  });

  test("an input that stops short is shown at its last token, on the line that Jison names", () => {
    expect(thrownBy(() => sums.parse("1\n+ 2 +\n\n")).message).toMatch(
      /^Parse error on line 2:\n\+ 2 \+\n {5}\^\n/,
    );
  });

  test("the grammar may end in EOF, in another terminal or in none", () => {
    const none = parserOf("all: sum { return $1 };");
    const other = parserOf("all: sum END { return $1 };", toJisonLexer(toks, { eof: "END" }));
    expect([none.parse("1+2"), other.parse("1+2")]).toEqual([3, 3]);
  });

  test("a rule's location spans its tokens", () => {
    expect(parserOf("all: sum EOF { return @1 };").parse(' 1 +\r\n"a\r\nbc" ')).toEqual({
      first_line: 1,
      first_column: 1,
      last_line: 3,
      last_column: 3,
      range: [1, 13],
    });
  });

  test("a syntax error shows its place", () => {
    expect(thrownBy(() => sums.parse("1 +\n2 + + 3")).message).toBe(
      "Parse error on line 2:\n2 + + 3\n    ^\nExpecting 'NUMBER', 'STRING', got '+'",
    );
    expect(thrownBy(() => sums.parse("1 + ")).message).toContain("1 + \n    ^\nExpecting");
  });

  test("bad text is a TokenizeError with Jison's hash, and the parser can be used again", () => {
    const parser = parserOf("all: sum EOF { return $1 };", toJisonLexer(toks, { filename: "sum.txt" }));
    const error = thrownBy(() => parser.parse("1 +\n @ 2"));
    expect(error).toBeInstanceOf(TokenizeError);
    expect(error.message).toBe('sum.txt:2:2: unexpected character "@"\n @ 2\n ^');
    expect(error.hash).toMatchObject({ text: "@", token: null, line: 1 });
    expect(parser.parse("4")).toBe(4);
  });

  test("yy.parseError is told of bad text, which is then passed over", () => {
    const parser = parserOf("all: sum EOF { return $1 };");
    const seen: string[] = [];
    parser.yy.parseError = (_: string, hash: { exception: TokenizeError }) => seen.push(hash.exception.code);
    expect([parser.parse('1 @@ + 2 "a'), seen]).toEqual([3, ["unexpected-character", "unclosed"]]);
  });

  test("onError is told in its place", () => {
    const seen: string[] = [];
    const lexer = toJisonLexer(toks, { onError: ({ code }) => seen.push(code) });
    const parser = parserOf("all: sum EOF { return $1 };", lexer);
    parser.yy.parseError = () => seen.push("parseError");
    expect([parser.parse("1 @ + 2"), seen]).toEqual([3, ["unexpected-character"]]);
  });

  test("the grammar's error rules recover", () => {
    const parser = parserOf(`
      all: list EOF { return $1 };
      list: { $$ = [] } | list sum ';' { $$ = [...$1, $2] } | list error ';' { $$ = [...$1, "bad"] };`);
    parser.yy.parseError = () => {};
    expect(parser.parse("1; 2 + + 3; 4 + 5;")).toEqual([1, "bad", 9]);
  });

  describe("with errorToken", () => {
    const statements = `
      all: list EOF { return $1 };
      list: { $$ = [] } | list sum ';' { $$ = [...$1, $2] } | list error ';' { $$ = [...$1, "bad"] };`;
    const lexer = toJisonLexer(toks, { errorToken: "INVALID" });

    test("error rules recover from bad text, and onError hears why it is bad", () => {
      const seen: string[] = [];
      const onError = ({ column, reason }: TokenizeError) => seen.push(`${column} ${reason}`);
      const parser = parserOf(statements, toJisonLexer(toks, { errorToken: "INVALID", onError }));
      expect(parser.parse("1; 2 + @ 3; 4; ? ; 5; 6 + + ; 7;")).toEqual([1, "bad", 4, "bad", 5, "bad", 7]);
      expect(seen).toEqual(['8 unexpected character "@"', '16 unexpected character "?"']);
    });

    test("yy.parseError is told once, by the parser", () => {
      const parser = parserOf(statements, lexer);
      const seen: unknown[] = [];
      parser.yy.parseError = (message: string, { text, recoverable }: Record<string, unknown>) =>
        seen.push([message, text, recoverable]);
      parser.parse("1 + @@; 2;");
      expect(seen).toEqual([
        [
          "Parse error on line 1:\n1 + @@; 2;\n    ^\nExpecting 'NUMBER', 'STRING', got 'INVALID'",
          "@@",
          true,
        ],
      ]);
    });

    test("a rule may name the terminal", () => {
      const parser = parserOf("all: sum INVALID EOF { return [$2, @2.range] };", lexer);
      expect(parser.parse('1 "ab')).toEqual(['"ab', [2, 5]]);
    });

    test("a grammar with no error rule refuses the text", () => {
      expect(() => parserOf("all: sum EOF { return $1 };", lexer).parse("1 @")).toThrow("got 'INVALID'");
    });
  });

  test("an action may parse with the same lexer", () => {
    const lexer = toJisonLexer(toks);
    const inner = parserOf("all: sum EOF { return $1 };", lexer);
    const outer = parserOf(
      "all: code ';' sum EOF { return $1 * $3 }; code: STRING { $$ = yy.run($1) };",
      lexer,
    );
    outer.yy.run = (source: string) => inner.parse(source);
    expect(outer.parse('"1 + 2"; 5')).toBe(15);
  });

  test("a generated module parses indentation", () => {
    const generator = new Parser(`%%
      all: block EOF { return $1 };
      block: item { $$ = [$1] } | block item { $$ = [...$1, $2] };
      item: identifier newline | indent block dedent { $$ = $2 };`);
    const parser = new Function(`${generator.generateModule()}; return parser;`)();
    parser.lexer = toJisonLexer(defineLanguage({ indentation: true }));
    expect(parser.parse("a\n  b\n    c\nd\n  e")).toEqual(["a", ["b", ["c"]], "d", ["e"]]);
  });
});

test("types, texts and locations are those of jison-lex", () => {
  const read = (lexer: JisonLexer) => {
    lexer.setInput('12 +\n  "a\n\nb" + /* c\n */ 7;\n');
    return Array.from({ length: 9 }, () => {
      const type = lexer.lex();
      return type === 1
        ? type
        : structuredClone([type, lexer.match, lexer.yyleng, lexer.yylineno, lexer.yylloc]);
    });
  };
  const rules = [
    ["\\s+|/\\*[^]*?\\*/", ""],
    ['"[^"]*"', "return 'STRING'"],
    ["\\d+", "return 'NUMBER'"],
    ["[+;]", "return yytext"],
    ["$", "return 'EOF'"],
  ];

  const theirs = new JisonLex({ rules, options: { ranges: true } });
  expect(read(toJisonLexer(toks, { eof: "EOF" }))).toEqual(read(theirs));
});

test("a rule of the type error makes ordinary tokens", () => {
  expect(
    toJisonLexer(defineLanguage({ keywords: ["error"] }))
      .setInput("error")
      .lex(),
  ).toBe("error");
});

test("a byte-order mark takes no column", () => {
  const lexer = toJisonLexer(toks).setInput("\uFEFF12");
  lexer.lex();
  expect([lexer.yylloc.first_column, lexer.yylloc.last_column, lexer.showPosition()]).toEqual([
    0,
    2,
    "12\n^",
  ]);
});

test("a token that takes half of a CRLF ends on its own line", () => {
  const lexer = toJisonLexer(new StandardToks().addRegex(/#[^\n]*/, "comment")).setInput("#a\r\n");
  lexer.lex();
  expect(lexer.yylloc).toMatchObject({ last_line: 1, last_column: 3, range: [0, 3] });
});

test("a misspelt option is refused", () => {
  expect(() => toJisonLexer(toks, { fileName: "a" } as never)).toThrow('Did you mean "filename"?');
});
