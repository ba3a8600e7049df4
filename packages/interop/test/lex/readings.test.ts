import type { TokenizeError } from "@toks/core";
import { compileLex, type Lexer } from "@toks/interop/lex";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases } from "../../../core/test/properties/settings.js";
import { drain, jisonLex, ours, tokens } from "./lexers.js";

const { raw } = String;
const AS_JISON = "the whole file is read as jison-lex reads it";

function warningsOf(grammar: string): string[] {
  const warnings: TokenizeError[] = [];
  compileLex(grammar, { onWarning: (warning) => warnings.push(warning) });
  return warnings.map(({ line, column, reason }) => `${line}:${column}: ${reason}`);
}

/** Expects just these warnings, each by how it starts. */
function expectWarnings(grammar: string, starts: readonly string[]): void {
  expect(warningsOf(grammar).map((text, at) => text.slice(0, starts[at]?.length))).toEqual(starts);
}

function read(lexer: Lexer, input: string): string[] {
  return drain(lexer, input, (token) => `${token} ${lexer.yytext}`);
}

describe("a mistake that jison-lex lets pass gives its tokens, and a warning", () => {
  test.each([
    ["%%\na { return 'A';} }", "a", '2:18: this "}" closes nothing'],
    ["%%\n{digit} return 'A';", "{digit}", '2:1: "digit" is not defined'],
    ['A "a"{A}\n%%\n{A} return 2;', "a{A}", '1:6: "A" is defined in terms of itself'],
    ["A\nB [b]\n%%\n{A}{B} return 2;", "b", '1:1: expected a pattern after "A"'],
    ["%option flex\n%%\n[a] return 2;\n[a]+ return 3;", "aa", '1:1: unknown directive "%option"'],
    ["%start a\n%%\na: return 2;", "a", '1:1: unknown directive "%start". A Jison grammar has its lexer'],
    ["%%\n[[:alpha:]] return 2;", ":p", "2:1: invalid pattern: classes such as [:alpha:]"],
    ["%%\n\\s+\n. return 2;", " a", "2:1: this rule has no action"],
    ["%%\n[a return 2;", "a", '2:1: unclosed "["'],
    ['%%\n\\"a" return 2;', '"a', "2:4: unclosed string"],
    ['%%\n"a\\" return 2;', "a", "2:1: unclosed string"],
    ["%%\na return 2;\n  if (this._input) throw new Error();", "a", "3:3: this line is indented more"],
    ["%%\n[a] return 2;\n[a]+ return 3;\n%options flex\n", "aa", "4:1: expected a pattern. Directives"],
  ])("%j", (grammar, input, start) => {
    for (const saved of [grammar, `\ufeff${grammar.replaceAll("\n", "\r\n")}`]) {
      expect(tokens(saved, input)).toEqual(read(jisonLex(`${grammar}\n`), input));
      const [first] = warningsOf(saved);
      expect([first.slice(0, start.length), first.slice(-AS_JISON.length)]).toEqual([start, AS_JISON]);
    }
    expect(tokens(grammar, input)).not.toEqual([]);
  });

  test("the other patterns are then read as jison-lex reads them, and say so", () => {
    const grammar = "%lex\n%%\n\\%%[a]* return 'C';\n  // note\n. { return 'A';} }\n/lex";
    expect(tokens(grammar, "%ab")).toEqual(["C %a", "A b"]);
    expectWarnings(grammar, [
      '5:18: this "}" closes nothing',
      '3:3: an unquoted "%" is left out',
      "4:3: jison-lex takes an indented comment",
    ]);
  });

  test("a grammar that is indented is not taken for code", () => {
    expect(() => compileLex("%%\n  a return 2;\n  {B} return 3;")).toThrow('3:3: "B" is not defined');
    expect(() => compileLex('%%\n{B} return 2;\n  "a" return 3;')).toThrow('2:1: "B" is not defined');
  });
});

describe("a file that means something else to jison-lex keeps its meaning, and gets a warning", () => {
  test.each([
    [raw`\%%[^\n]*`, raw`/%%[^\n]*/, but jison-lex reads it as /%[^\n]*/`],
    ["a-b", raw`/a-b\b/, but jison-lex reads it as /ab\b/`],
    ["#", "/#/, but jison-lex reads it as an empty pattern"],
    [raw`\xe9`, raw`/\xE9/, but jison-lex reads it as /xe9\b/`],
    [`${"[a]".repeat(20)}=`, `/…${"[a]".repeat(10)}=/, but jison-lex reads it as /…${"[a]".repeat(10)}/`],
  ])("the pattern %s", (pattern, reason) => {
    expectWarnings(`%%\n"x" {}\n${pattern} return 2;`, [`3:1: this pattern is ${reason}`]);
  });

  test.each([
    ['A "a"#\n%%\n{A} {}\n{A}+ {}', "1:3: this pattern is /a#/"],
    [
      'A "a"\n%%\n[{A}] {}',
      "3:2: inside brackets",
      "3:1: this pattern is /[{A}]/, but jison-lex reads it as /[(",
    ],
    ["%options ranges\n%options flex\n%%\n. {}", "1:10: jison-lex keeps only the last %options"],
    ["%%\na {}\n  /* b */\nc {}\n  // d", "3:3: jison-lex takes an indented comment"],
    ["%{ a(); %}\n%{ b(); %}\n%%\n. {}", "2:3: jison-lex runs the %{ … %} blocks from the last"],
    ["%s a\n%x a\n%x b\n%x b\n%%\n. {}", '2:4: "a" is declared with both %s and %x'],
  ])("%j", (grammar, ...starts) => {
    expectWarnings(grammar, starts);
  });

  test("the meaning is that of the text", () => {
    expect(tokens("%%\n\\%%[a]* return 'C';\n. return 'X';", "%a%%a")).toEqual(["X %", "X a", "C %%a"]);
  });

  test("quoted text gets none", () => {
    expectWarnings('A "#"\n%%\n"%%"[^\\n]* {}\n^{A}"\\n"$ {}\na/b"c" {}', []);
  });
});

describe("under %options flex, what flex reads otherwise gets a warning", () => {
  test.each([
    ['^"#"', '3:1: "^" is the start of the token'],
    ["a$", '3:2: "$" is the end of the input'],
    ["a/b[c]", '3:2: "/" looks ahead over one element'],
    [raw`"\\\n"`, raw`3:4: in a string, \n is two characters`],
    [raw`[^$]"^\""\$(a/b)<<EOF>>`],
  ])("%s", (pattern, ...starts) => {
    const grammar = `%options flex\n%%\n${pattern} {}`;
    expectWarnings(grammar, starts);
    expectWarnings(`${grammar}\n. {} }`, ['4:6: this "}" closes nothing', ...starts]);
  });
});

describe("an option that code sets works as in jison-lex, and gets a warning", () => {
  test.each([
    ["flex", "", "this.options.flex = !this.options.flex", "a!ab!ab"],
    ["flex", "%options flex", 'this.options["flex"] = false', "ab!ab"],
    ["backtrack_lexer", "", "yy_.options.backtrack_lexer ||= true", "!ccab"],
    ["case-insensitive", "", "this.options['case-insensitive'] = true", "!Aa"],
  ])("%s after %j", (name, options, code, input) => {
    const grammar = `${options}\n%%\n"!" ${code};\n[a] return 2;\n[ab]+ return 3;\n[c]+ this.reject();\n. return 4;`;
    const [mine, peer] = [ours(grammar), jisonLex(grammar)];
    expect([read(mine, input), read(mine, input)]).toEqual([read(peer, input), read(peer, input)]);
    expect(warningsOf(grammar)).toEqual([
      expect.stringMatching(`^3:\\d+: the option "${name}" is set by code`),
    ]);
  });

  test("reading one, or setting a parser's, gets none", () => {
    expectWarnings("%%\n. if (this.options.flex == true) yy.options.flex = true;", []);
  });
});

test("a damaged grammar that jison-lex runs gives its tokens or a warning", { timeout: 60_000 }, () => {
  const whole = `D [0-9]\nW "a"|[z]\n%x s\n%%\n({D}|{W})+ return 2;\n"b"|c { return 3; }\n(d|"#")/a %{ return 4; %}\n. return 5;\n`;
  const bits = [..."{}%#-=,<>|()*+?/\\\"'[]^$a ", "\n", "%%", "{D}", "{U}", "<s>", "/* c */", "\\x4a"];
  const edit = fc.tuple(fc.nat(whole.length), fc.nat(1), fc.constantFrom(...bits));
  const input = "1a b c da #a -=%J";
  const outcomes = { same: 0, read: 0, warned: 0 };
  const edits = fc.sample(edit, { ...cases(200), seed: 6 });
  for (const [at, cut, bit] of edits) {
    const grammar = whole.slice(0, at) + bit + whole.slice(at + cut);
    const expected = tokensUnderJison(grammar, input);
    if (!expected) continue;
    const warnings = warningsOf(grammar).join("\n");
    const outcome = warnings.includes(AS_JISON) ? "read" : warnings.includes("jison-lex") ? "warned" : "same";
    outcomes[outcome]++;
    if (outcome !== "warned") expect(tokens(grammar, input), grammar).toEqual(expected);
  }
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(edits.length / 40);
});

/** Nothing, if jison-lex refuses the grammar, or its lexer fails or never ends. */
function tokensUnderJison(grammar: string, input: string): string[] | undefined {
  let count = 0;
  try {
    const lexer = jisonLex(grammar);
    const { next } = lexer;
    lexer.next = () => {
      if (++count > 2 * input.length) throw new Error("It never ends.");
      return next.call(lexer);
    };
    return read(lexer, input);
  } catch {
    return undefined;
  }
}
