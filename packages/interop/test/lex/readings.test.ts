import { TokenizeError } from "@toks/core";
import { compileLex, type Lexer } from "@toks/interop/lex";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases } from "../../../core/test/properties/settings.js";
import { drain, jisonLex, ours, tokens } from "./lexers.js";

const { raw } = String;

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

describe("a mistake is an error at its line, though jison-lex lets it pass", () => {
  test.each([
    [
      "%%\n[a-z]+=[0-9]+ return 2;\n{FLAOT} return 3;",
      '3:1: "FLAOT" is not defined. For the text, write "{FLAOT}"',
    ],
    ['A "a"{A}\n%%\n{A} return 2;', '1:6: "A" is defined in terms of itself'],
    ["A\nB [b]\n%%\n{A}{B} return 2;", '1:1: expected a pattern after "A"'],
    ["%option flex\n%%\n[a] return 2;", '1:1: unknown directive "%option"'],
    ["%start a\n%%\na: return 2;", '1:1: unknown directive "%start". A Jison grammar has its lexer'],
    ["%%\n[[:alpha:]] return 2;", "2:1: invalid pattern: classes such as [:alpha:]"],
    ["%%\n[^_[:space:][:digit:]] return 2;", "2:1: invalid pattern: classes such as [:alpha:]"],
    ["%%\n\\s+\n. return 2;", "2:1: this rule has no action"],
    ["%%\n[a return 2;", '2:1: unclosed "["'],
    ['%%\n\\"a" return 2;', "2:4: unclosed string"],
    ['%%\n"a\\" return 2;', "2:1: unclosed string"],
    ['%%\n("a"|"b) return 2;\n")" return "c";', "2:6: unclosed string"],
    ["%%\na return 2;\n  if (this._input) throw new Error();", "3:3: this line is indented more"],
    ["%%\n[a] return 2;\n%options flex\n", "3:1: expected a pattern. Directives"],
    ["%%\na { f(); } return 2;", "2:12: the action's block has ended before this text"],
    ["%%\na { if (b) { f(); } } } return 2; }", "2:25: the action's block has ended before this text"],
    ["D [0-9]\n%%\n[a{D}] return 2;", "3:3: a definition cannot be used inside brackets"],
    ["L [a]\n%%\n\\p{L} return 2;", "3:1: patterns have no u flag"],
    ["%%\n[_\\p{L}] return 2;", "2:3: patterns have no u flag"],
    ["%%\n\\u{41} return 2;", "2:1: patterns have no u flag"],
    ["%%\n\\s+ /* skip\na return 2;\nb /* skip */", '2:5: unclosed comment: expected "*/" before the next'],
    ["%%\na { /* skip }\nb {/* skip */}", "2:5: unclosed comment"],
    ["%%\n/* words\na return 2;\n/* others */\n. return 3;", "2:1: unclosed comment"],
    ["A [a] /* one\nB [b] /* two */\n%%\n{A} return 2;", "1:7: unclosed comment"],
    [
      "%options case-insensitve\n%%\na {}",
      '1:10: unknown option "case-insensitve". Did you mean "case-insensitive"?',
    ],
    ["%options ranges felx\n%%\na {}", '1:17: unknown option "felx". Did you mean "flex"?'],
    ["%options BACKTRACK-LEXER\n%%\na {}", '1:10: unknown option "BACKTRACK-LEXER"'],
  ])("%j", (grammar, start) => {
    for (const saved of [grammar, grammar.replaceAll("\n", "\r\n")])
      expect(() => compileLex(saved)).toThrow(start);
  });

  test("a comment may mention an opener", () => {
    const grammar = '%%\n/* a /* b */\n/* Skips\n   "/*" in src/*.c */\na return 2;';
    expect(tokens(grammar, "a")).toEqual(["2 a"]);
  });

  test("the ways out that the errors name work", () => {
    const grammar = 'D [0-9]\n%%\n"{FLAOT}" return 2;\n[\\{D\\}] return 3;\n[{x}p] return 4;';
    expect(tokens(grammar, "{FLAOT}Dx")).toEqual(["2 {FLAOT}", "3 D", "4 x"]);
    expectWarnings(grammar, []);
  });
});

describe("an oddity of published grammars gets a warning, and changes no other rule", () => {
  const RULES = "[a-z]+=[0-9]+ return 'SET';\n\\%%.* return 'NOTE';\n. return 'CHAR';";
  const EXPECTED = ["CHAR b", "CHAR 2", "CHAR %", "SET b=2", "CHAR ;", "NOTE %%c"];

  test.each([
    ['%%\n"}" { return 2;} }', '2:18: this "}" closes nothing'],
    ['%%\n"}" %{ return 2; %}}}; // note', '2:20: this "}" closes nothing'],
    ["%no-break-if (.*[^a-z] | '') 'return'\n%%", '1:1: the directive "%no-break-if" has no effect'],
    ["%options case-sensitive easy_keyword_rules\n%%", '1:10: the option "case-sensitive" has no effect'],
    ["%verbose2 // note\n%%", '1:1: the directive "%verbose2" has no effect'],
    ['%%\n(?:"~) { f("a"); }\n(?:~") { g(); }', "2:14: this string takes in the lines after it"],
  ])("%j", (start, warning) => {
    const grammar = `${start}\n${RULES}`;
    expect(tokens(grammar, "b2%b=2;%%c")).toEqual(EXPECTED);
    expect(warningsOf(grammar)[0].slice(0, warning.length)).toBe(warning);
  });

  test("a string that runs on gives the rules that jison-lex makes of it", () => {
    const grammar = '%%\n(?:"~) { f("a"); }\n(~\\") { return "B"; }\n(?:~") { g(); }\n. return 2;';
    expect(ours(grammar).rules.map(String)).toEqual(jisonLex(grammar).rules.map(String));
  });

  test("a brace too many is an error where it may have closed a group", () => {
    expect(() => compileLex("%x a\n%%\n<a>{\nb {} }\nc {} }")).toThrow('5:6: this "}" closes nothing');
  });
});

test.each([
  [raw`"\n"`, raw`2:2: in a string, \n is two characters`],
  [raw`'\\\t'`, raw`2:4: in a string, \t is two characters`],
  [raw`"\\n\"\u0041"\n`],
])("an escape in %s that stays as it is gets a warning", (pattern, ...starts) => {
  expectWarnings(`%%\n${pattern} {}`, starts);
});

describe("what jison-lex does not read as it is written keeps its meaning, and gets a warning", () => {
  test.each([
    ["%%\n\\%%[^\\n]* {}", '2:3: jison-lex does not take an unquoted "%"'],
    ["%%\na-b=c {}", '2:2: jison-lex does not take an unquoted "-"'],
    ["%%\n\\xe9 {}", raw`2:1: jison-lex knows \xe9 only`],
    ['A "a"#\n%%\n{A} {}\n{A}+ {}', '1:6: jison-lex does not take an unquoted "#"'],
    ["A if\n%%\n{A} {}", '1:3: jison-lex does not take an unquoted "if"'],
    ["%options ranges\n%options flex\n%%\n. {}", "1:10: jison-lex keeps only the last %options"],
    ["%{ a(); %}\n%{ b(); %}\n%%\n. {}", "2:3: jison-lex runs the %{ … %} blocks from the last"],
    ["%s a\n%x a\n%x b\n%x b\n%%\n. {}", '2:4: "a" is declared with both %s and %x'],
  ])("%j", (grammar, start) => {
    expectWarnings(grammar, [start]);
  });

  test.each([
    '%options ranges case-insensitive\nA "#"\n%%\n"%%"[^\\n]* {}\n^{A}\\xE9$ {}\na/b"c" {}',
    "%%\n# |\n= {}",
    "%%\n  # {}",
    "%x a\n%%\n<a>{\n# {}\n}",
  ])("%j gets none", (grammar) => {
    expectWarnings(grammar, []);
  });
});

describe("under %options flex, what flex reads otherwise gets a warning", () => {
  test.each([
    ['^"#"', '3:1: "^" is the start of the token'],
    ["a$", '3:2: "$" is the end of the input'],
    ["a/b[c]", '3:2: "/" looks ahead over one element'],
    [raw`[^$]"^\""\$(a/b)<<EOF>>`],
  ])("%s", (pattern, ...starts) => {
    expectWarnings(`%options flex\n%%\n${pattern} {}`, starts);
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

test("a damaged grammar that jison-lex runs gives its tokens, a warning or an error", {
  timeout: 60_000,
}, () => {
  const whole = `D [0-9]\nW "a"|[z]\n%x s\n%%\n({D}|{W})+ return 2;\n"b"|c { return 3; }\n(d|"#")/a %{ return 4; %}\n. return 5;\n`;
  const bits = [..."{}%#-=,<>|()*+?/\\\"'[]^$a ", "\n", "%%", "{D}", "{U}", "<s>", "/* c */", "\\x4a"];
  const edit = fc.tuple(fc.nat(whole.length), fc.nat(1), fc.constantFrom(...bits));
  const input = "1a b c da #a -=%J";
  const outcomes = { same: 0, refused: 0, warned: 0 };
  const edits = fc.sample(edit, { ...cases(200), seed: 6 });
  for (const [at, cut, bit] of edits) {
    const grammar = whole.slice(0, at) + bit + whole.slice(at + cut);
    const expected = tokensUnderJison(grammar, input);
    if (!expected) continue;
    const outcome = outcomeOf(grammar);
    outcomes[outcome]++;
    if (outcome === "same") expect(tokens(grammar, input), grammar).toEqual(expected);
  }
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(edits.length / 40);
});

function outcomeOf(grammar: string): "same" | "warned" | "refused" {
  try {
    return warningsOf(grammar).join().includes("jison-lex") ? "warned" : "same";
  } catch (error) {
    if (error instanceof TokenizeError) return "refused";
    throw error;
  }
}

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
