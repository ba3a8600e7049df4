import { expect, test } from "vitest";
import { jisonLex, ours, require } from "./lexers.js";

const { Parser } = require("jison");

const EXAMPLE = String.raw`comment [/][*](.|[\r\n])*?[*][/]
%%
\s+|{comment}  /* skip whitespace */
[0-9]+         return 'NUMBER';
[-+*/]         return 'OPERATOR';
<<EOF>>        return 'EOF';
.              return 'INVALID';`;

const SUMS = String.raw`/* Sums, with where each is. */
%lex
%options ranges
%%
\s+        /* skip, as "./lex" would */
\d+        return 'NUMBER';
[+()]      return yytext;
<<EOF>>    return 'EOF';
/lex

%left '+'
%%
top: sum EOF { return $1; };
sum: sum '+' sum { $$ = { value: $1.value + $3.value, at: @$ }; }
   | '(' sum ')' { $$ = $2; }
   | NUMBER      { $$ = { value: Number(yytext), at: @$ }; };`;

/** A parser with the lexer that Jison makes, and the same with ours. */
function parsers() {
  const [peer, mine] = [0, 1].map(() => new Parser(SUMS.replace("./lex", "")));
  mine.lexer = ours(SUMS);
  return [peer, mine];
}

test("jlex's example gives the tokens and locations that it prints", () => {
  const lexer = ours(EXAMPLE).setInput("2\n-/* a comment*/\n3");
  const next = () => ({ type: lexer.lex(), lexeme: lexer.yytext, loc: lexer.yylloc });
  const on = (line: number, first_column: number) => {
    return { first_line: line, last_line: line, first_column, last_column: 1 };
  };
  expect([next(), next(), next(), next()]).toStrictEqual([
    { type: "NUMBER", lexeme: "2", loc: on(1, 0) },
    { type: "OPERATOR", lexeme: "-", loc: on(2, 0) },
    { type: "NUMBER", lexeme: "3", loc: on(3, 0) },
    { type: "EOF", lexeme: "", loc: on(3, 1) },
  ]);
  expect([lexer.lex(), lexer.lex()]).toEqual([1, 1]);
});

test("the lexer has every member that one from jison-lex has in use", () => {
  const [peer, mine] = [jisonLex(EXAMPLE), ours(EXAMPLE)];
  for (const lexer of [peer, mine]) lexer.setInput("12 + 3").lex();
  const kinds = (lexer: object) => Object.keys(peer).map((name) => [name, typeof Reflect.get(lexer, name)]);
  expect(kinds(mine)).toEqual(kinds(peer));
});

test("it serves a Jison parser, time after time", () => {
  const [peer, mine] = parsers();
  expect(mine.parse("1 +\n (2 + 30)")).toEqual({
    value: 33,
    at: { first_line: 1, last_line: 2, first_column: 0, last_column: 9, range: [0, 13] },
  });
  expect(mine.parse("4+5")).toEqual(peer.parse("4+5"));
});

test.each(["1 +\n+ 2", "1 + 2 + 3 + 4 + 5 + 6 + 7 ? 8 + 9 + 10 + 11 + 12 + 13", "(1"])(
  "the parser's error for %j is the same",
  (input) => {
    const [expected, actual] = parsers().map((parser) => {
      try {
        return parser.parse(input);
      } catch ({ message, hash }) {
        return { message, hash };
      }
    });
    expect(actual.message).toMatch(/error on line/);
    expect(actual).toEqual(expected);
  },
);
