import { GrammarError, type TokenizeError } from "@toks/core";
import { compileLex } from "@toks/interop/lex";
import { describe, expect, test } from "vitest";
import { fixture, ours, tokens } from "./lexers.js";

const { raw } = String;

function placeOf({ line, column, reason }: TokenizeError): string {
  return `${line}:${column}: ${reason}`;
}

function mistake(grammar: string): string {
  try {
    return compileLex(grammar) && "compiles";
  } catch (error) {
    return placeOf(error as TokenizeError);
  }
}

describe("patterns", () => {
  test.each([
    ['"if"', raw`if\b`],
    [raw`\d`, raw`\d\b`],
    ['"a"|"b"', raw`a|b\b`],
    ['("a"|"b")', "(a|b)"],
    [raw`a\n`, raw`a\n`],
    [raw`\xe9`, raw`\xE9`],
    [raw`\101`, raw`\x41`],
    ["#=-,<>]", raw`#=-,<>\]`],
    ["a/b+c", raw`a(?=b+)c\b`],
    ["😀+", "(?:😀)+"],
    ["a{1, 2}", "a{1,2}"],
    ['"a"|\n"+"\n|"-"', raw`a|\+|-`],
    ["{BARE}{LINES}", raw`(ab|1-2\b)(x|\+)`],
  ])("%j is %s", (pattern, source) => {
    const grammar = `BARE ab | 1-2 // note\nLINES "x"\n  | "+"\n%%\n${pattern} return 2;`;
    expect(ours(grammar).rules[0].source).toBe(`^(?:${source})`);
  });

  test("lookahead, the implied boundary and lazy repeats are compiled", () => {
    const warnings: TokenizeError[] = [];
    for (const name of ["template.l", "flex.l", "editing.l"]) {
      compileLex(fixture(name), { onWarning: (warning) => warnings.push(warning) });
    }
    expect(warnings.filter(({ code }) => code === "native")).toEqual([]);
  });
});

describe("rules", () => {
  test("| shares the next action", () => {
    expect(tokens('%%\n"+" | // plus\n"-" |\n"*" return "OP";', "+-*")).toEqual(["OP +", "OP -", "OP *"]);
  });

  test("groups give their conditions to their rules, and may nest", () => {
    const grammar = `%x a b\n%s c\n%%
<a>{ // strings
  // An indented comment is no rule.
  "1" { return 1; }
  <b>{
    "2" |
    {D} return 2;
  }
  <c>"3" return 3;
}
<*>{ "4" { return 4; } }
<a>{D} return 5;
. return 6;`;
    expect(ours(`D [0-9]\n${grammar}`).conditions).toEqual({
      a: { rules: [0, 1, 2, 3, 4, 5], inclusive: false },
      b: { rules: [1, 2, 4], inclusive: false },
      c: { rules: [3, 4, 6], inclusive: true },
      INITIAL: { rules: [4, 6], inclusive: true },
    });
  });

  test("a whole grammar may be indented", () => {
    expect(tokens('\n  D [0-9]\n  %%\n  {D} return "D";\n  x return "X";\n', "1x")).toEqual(["D 1", "X x"]);
  });

  test("a lexer section may follow other declarations", () => {
    expect(tokens('%start a\n%{\n%%\n%}\n%lex\n%%\n. return "C"; /lex\n%%\na: C;', "x")).toEqual(["C x"]);
  });

  test.each(["\r\n", "\r"])("line ends %j and a byte-order mark change nothing", (end) => {
    for (const grammar of [fixture("template.l"), fixture("flex.l")]) {
      expect(compileLex(`\ufeff${grammar.replaceAll("\n", end)}`)).toBe(compileLex(grammar));
    }
  });
});

describe("actions", () => {
  test.each([
    ['\n    return "next line";', "next line"],
    ['\n{ return "next line"; }', "next line"],
    [' { return "}" + /[}\'"]/.source; /* } */ };', "}[}'\"]"],
    [' { if (yyleng) /}/.test(""); return 4 / 2 + "/" + yyleng++ / 1; }', "2/1"],
    ['%{ return "%}"; // done %}', "%}"],
    [' if (yyleng) {\n  return "open";\n}', "open"],
    [` return \`yytext \${\`{\${yytext}\`}\`;`, "yytext {x"],
    [' return "yytext " + this.yytext + [...yytext];', "yytext xx"],
    [" return JSON.stringify({ yytext, yyleng: yyleng ? yylineno : 1 });", '{"yytext":"x","yyleng":0}'],
    [' const a = YYSTATE; return a;\ny const a = 1; if (a) break; return "no";', "INITIAL"],
  ])("%j", (action, token) => {
    expect(tokens(`%%\nx${action}`, "x")).toEqual([`${token} x`]);
  });

  test("see the last section, whose names do not disturb the lexer", () => {
    const grammar = "%%\n. return ++count + Map;\n%%\nlet count = 0; const Map = '!'; // the end";
    expect(tokens(grammar, "ab")).toEqual(["1! a", "2! b"]);
  });

  test("are not run by the compiler", () => {
    expect(compileLex("%{ throw 1; %}\n%%\n. throw 2;\n%%\nthrow 3;")).toContain("throw 3;");
  });
});

describe("mistakes", () => {
  test("have the file, the place and an excerpt", () => {
    expect(() => compileLex("/* */\n%lex\n%%\n(digit+ return 2;\n/lex", { filename: "a.jison" })).toThrow(
      /^a\.jison:4:1: unclosed "\(".*\n.*\(digit\+ return 2;\n.*\^/,
    );
  });

  test.each([
    ["", '1:1: expected a definition, or "%%"'],
    ['"a" return 2;', '1:1: expected a definition, or "%%"'],
    ["%x\n%%\n. {}", "1:3: expected a name after %x"],
    ["%lex\n%%\n. {}", '1:1: unclosed "%lex"'],
    ["%{ a();\n%%\n. {}", '1:1: unclosed "%{"'],
    ["/* a\n%%\n. {}", "1:1: unclosed comment"],
    ["A {B}\nB [x]{A}\n%%\n{A} {}", '2:6: "A" is defined in terms of itself'],
    ["%%\n", '1:3: expected a rule after "%%"'],
    ["%%\na[z-a] {}", "2:2: invalid pattern: range out of order"],
    ["%%\n(a | b) {}", '2:1: unclosed "("'],
    ['%%\n"a" | "b" {}', "2:5: a space ends the pattern"],
    ["%%\na) {}", '2:2: this ")" closes nothing'],
    ["%%\n+ {}", "2:1: nothing to repeat"],
    ["%%\na** {}", "2:3: nothing to repeat"],
    ["%%\na{2,1} {}", "2:2: invalid pattern: numbers out of order"],
    ["%%\n(?<n>a) {}", "2:1: a group starts with"],
    ["%%\na/ {}", "2:2: expected what to look ahead for"],
    ["%%\na\\\n", "2:2: expected a character after the backslash"],
    ["%%\na{ return 2; }", "2:2: expected {NAME} or {1,2}"],
    ["%%\n<= {}", "2:2: expected a start condition"],
    ["%x a\n%%\n<a,b>. {}", '3:4: the start condition "b" is not declared'],
    ["%x a\n%%\n<a. {}", '3:3: expected "," or ">"'],
    ["%x a\n%%\n<a>{\n. {}", "3:1: unclosed group"],
    ["%%\n. {}\n}", '3:1: this "}" closes nothing'],
    ["%%\n%x a\n. {}", "2:1: expected a pattern. Directives"],
    ["%%\na |", '2:1: the action "|" needs a rule after it'],
    ['%%\na { return 2;\n\\" { return 3; }', '2:3: unclosed "{"'],
    ['%%\na f(1;\n")" {}', '2:4: unclosed "("'],
    ["%%\na { f(1; }", '2:6: unclosed "("'],
    ["%%\na f());", '2:6: this ")" closes nothing'],
    ["%%\na return 'A;\nb return 'B';", "2:10: unclosed string in JavaScript"],
    ["%%\na return `A;", "2:10: unclosed template"],
    [`%%\n${"(".repeat(100_000)}`, "2:201: the pattern is nested more than 200 deep"],
  ])("case %#", (grammar, start) => {
    expect(mistake(grammar).slice(0, start.length)).toBe(start);
  });

  test("definitions that explode are refused", () => {
    const chain = (length: number, uses: number) =>
      Array.from({ length }, (_, at) => `D${at} ${`{D${at + 1}}`.repeat(uses)}\n`).join("");
    expect(mistake(`${chain(60, 2)}D60 [a]\n%%\n{D0} {}`)).toMatch(/expand to more than 10000000 characters/);
    expect(mistake(`${chain(300, 1)}D300 [a]\n%%\n{D0} {}`)).toMatch(/nested more than 200 deep/);
  });

  test("wrong arguments are refused", () => {
    expect(() => compileLex(undefined as never)).toThrow(GrammarError);
    expect(() => compileLex("%%\n. {}", { format: "amd" as never })).toThrow('"commonjs" or "module"');
  });

  test("what is legal but doubtful gets a warning", () => {
    const warnings: string[] = [];
    const grammar = '%options noyywrap\nA [a]\nA [b]\n%%\n"ab"+ {}\n(a)\\1 {}';
    compileLex(grammar, { onWarning: (warning) => warnings.push(placeOf(warning).split(/[.,] /)[0]) });
    expect(warnings).toEqual([
      '1:10: the option "noyywrap" has no effect',
      '3:1: "A" is defined again',
      '5:1: "+" repeats only the last character',
      "6:1: this pattern has a backreference",
    ]);
  });
});
