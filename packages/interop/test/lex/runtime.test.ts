import type { Lexer } from "@toks/interop/lex";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { large } from "../../../core/test/properties/settings.js";
import { drain, ours, places, tokens } from "./lexers.js";

const WORDS = '%%\n\\s /* skip */\n[a-z]+ return "WORD";\n';

describe("empty matches", () => {
  test("may change state", () => {
    const grammar =
      '%x n\n%%\n/\\d this.begin("n");\n. return "C";\n<n>[0-9] return "D";\n<n>"" this.popState();';
    expect(tokens(grammar, "a12b")).toEqual(["C a", "D 1", "D 2", "C b"]);
  });

  test("may unwind any depth of the stack, or count something down", () => {
    const unwind = '%s in\n%%\n"(" this.begin("in");\n<in>/"." this.popState(); return "OUT";\n"." {}';
    expect(tokens(unwind, `${"(".repeat(5000)}.`)).toHaveLength(5000);
    const count = '%%\n\\d yy.left = +yytext;\n/"." if (yy.left--) return "T"; this.input();';
    expect(tokens(count, "3.")).toEqual(["T ", "T ", "T "]);
  });

  test.each([
    ["a token", '%%\n"a"* return "A";'],
    ["a skip", '%%\n"a"* /* skip */'],
    ["an action that changes nothing", '%%\n"a"* yy.seen = true;'],
    ["a ring of states", '%x s\n%%\n"" this.begin("s");\n<s>"" this.popState();'],
    ["a stack that only grows", '%%\n"" this.begin("INITIAL");'],
    ["a match that is all given back", "%%\n. this.less(0);"],
  ])("that make no progress are an error: %s", (_, grammar) => {
    const lexer = ours(grammar).setInput("b");
    expect(() => lexer.lex()).toThrow(/^Lexical error on line 1\. The rule .* makes no progress\.\nb\n\^$/);
  });

  test("at the end run once", () => {
    expect(tokens('%%\n"a"* return "A";', "aa")).toEqual(["A aa", "A "]);
  });
});

describe("locations", () => {
  test.each(["\n", "\r\n", "\r"])("count %j as one line, even across two matches", (end) => {
    expect(places(WORDS, `a${end}${end} b`)).toEqual(["a 1:0-1:1", "b 3:1-3:2"]);
  });

  test("stay right after input() passes a line break", () => {
    const grammar = `${WORDS}"<" while (this.input() !== ">"); return "TAG";`;
    expect(places(grammar, "<a\r\nb> c")).toEqual(["<a\r\nb> 1:0-2:2", "c 2:3-2:4"]);
  });

  test.each(["\n", "\r\n"])("go back over %j with less()", (end) => {
    const grammar = `${WORDS}\\d+\\s+"." this.less(2); return "N";\n"." return "DOT";`;
    expect(places(grammar, `a${end} 12${end}${end} .`)).toEqual(["a 1:0-1:1", "12 2:1-2:3", ". 4:1-4:2"]);
  });

  test("stay right after more() and then less(), and after reject()", () => {
    const grammar = `%options ranges\n${WORDS}"@@" this.more();\n\\d{2}"!" this.less(3); return "N";\n[\\d!] {}`;
    expect(places(grammar, "@@12! a")).toEqual(["@@1 1:2-1:3", "a 1:6-1:7"]);
    const lexer = ours(grammar);
    expect(drain(lexer, "@@12! a", () => lexer.yylloc.range)).toEqual([
      [2, 3],
      [6, 7],
    ]);
    const rejecting = WORDS.replace("%%", "%options backtrack_lexer\n%%\n[^]+ this.reject();");
    expect(places(rejecting, "a\nb")).toEqual(["a 1:0-1:1", "b 2:0-2:1"]);
  });
});

describe("errors", () => {
  test("unmatched text is thrown with its position, and control characters are not passed on", () => {
    expect(() => tokens(WORDS, "ab\r\ncd \u001b[0m")).toThrow(
      "Lexical error on line 2. Unrecognized text.\nabcd \ufffd[0m\n-----^",
    );
  });

  test("go to the parser's handler, and if that returns, the character is skipped", () => {
    const parseError = vi.fn();
    const lexer = ours(WORDS).setInput("\n😀a", { parser: { parseError } });
    expect([lexer.lex(), lexer.yytext, lexer.lex()]).toEqual(["WORD", "a", 1]);
    expect(parseError.mock.calls).toEqual([[expect.any(String), { text: "", token: null, line: 1 }]]);
  });

  test("a handler of the lexer's own may give a token", () => {
    const grammar = `${WORDS}%%\nlexer.parseError = () => "BAD";`;
    expect(tokens(grammar, "a?b")).toEqual(["WORD a", "BAD ?", "WORD b"]);
  });

  test.each([
    ["%%\n. this.reject();", "under %options backtrack_lexer"],
    ['%%\n. this.begin("constructor");', 'The start condition "constructor" is not declared'],
    ['%%\n. while (this.input() !== ";");', "keeps calling input()"],
    ["%%\n. this.unput(1);", "unput() takes a string"],
    ["%%\n. this.setInput();", "setInput() takes a string"],
  ])("%j says what is wrong", (grammar, message) => {
    expect(() => tokens(grammar, "ab")).toThrow(message);
  });
});

test("options.moduleName is the name that it was compiled with, if any", () => {
  expect(ours(`%options ranges\n${WORDS}`, { moduleName: "words" }).options).toStrictEqual({
    ranges: true,
    moduleName: "words",
  });
  expect(ours(WORDS).options).toStrictEqual({});
});

test("lexers made with Object.create run side by side", () => {
  const lexer = ours(WORDS);
  const both: Lexer[] = ["a b", "c\nd"].map((input) => Object.create(lexer).setInput(input));
  expect([...both, ...both].map((one) => one.lex() && one.yytext + one.yylineno)).toEqual([
    "a0",
    "c0",
    "b0",
    "d1",
  ]);
});

test("groups, test_match and _input work as grammars use them", () => {
  const lexer = ours('%%\n(\\w)"="(\\w)/(.) this.unput("?"); return "SET";\n. return "C";').setInput(
    "-a=b;z",
  );
  expect([lexer.lex(), lexer.lex(), ...(lexer.matches ?? [])]).toEqual(["C", "SET", "a=b", "a", "b", ";"]);
  expect([lexer.test_match(["?;"], 1), lexer.matched, lexer.upcomingInput()]).toEqual([
    "C",
    "-a=?;",
    "a=?;z",
  ]);
  expect(tokens(`${WORDS}"!" this._input = this._input.replace("a", "b");`, "a!a")).toEqual([
    "WORD a",
    "WORD b",
  ]);
});

test.each(["", "%options backtrack_lexer"])(
  "any mix of edits agrees with plain strings %s",
  (options) => {
    const rejected = options && '[^]{1,3} this.input(); this.unput("b\\nb"); this.more(); this.reject();';
    const lexer = ours(`${options}\n%%\n${rejected}\n"a"+/"b" return 2;\n[ab]+[c] return 2;\n[^] return 2;`);
    const piece = fc.constantFrom("a", "b", "c", "\n", "a".repeat(50));
    const text = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(""));
    const edit = fc.oneof(fc.constantFrom("lex", "lex", "input", "more"), fc.nat(3), fc.tuple(text));
    const property = fc.property(text, fc.array(edit, { maxLength: 40, size: "max" }), (input, edits) => {
      let [past, token, rest, more] = ["", "", input, false];
      const take = (part: string) => {
        [past, token, rest] = [past + part, token + part, rest.slice(part.length)];
      };
      const give = (part: string) => {
        const cut = (whole: string) => whole.slice(0, Math.max(0, whole.length - part.length));
        [past, token, rest] = [cut(past), cut(token), part + rest];
      };
      lexer.setInput(input);
      for (const step of edits) {
        if (step === "lex" && rest !== "") {
          lexer.lex();
          [token, more] = [more ? token : "", false];
          take(/^(?:a+(?=b)|[ab]+c|.)/s.exec(rest)?.[0] ?? "");
        } else if (step === "input") {
          expect(lexer.input()).toBe(rest.slice(0, 1));
          take(rest.slice(0, 1));
        } else if (step === "more") {
          more = Boolean(lexer.more());
        } else if (typeof step === "number") {
          lexer.less(step);
          give(token.slice(step));
        } else if (Array.isArray(step)) {
          lexer.unput(step[0]);
          give(step[0]);
        }
        expect(lexer).toMatchObject({ yytext: token, match: token, matched: past, _input: rest });
      }
    });
    fc.assert(property, { seed: 6, numRuns: 300 });
  },
  60_000,
);

// Recursion would overflow at this size, and copying what remains at each step would move a terabyte.
describe("a long run of", { timeout: 120_000 }, () => {
  const count = large(100_000);
  const tail = "z".repeat(large(10_000_000));

  test.each([
    ["skipped tokens", '[ab] {}\n"z"+ {}', 0],
    ["less()", '"ab"/. this.less(1);\n"b" {}\n"z"+ {}', 0],
    ["unput() of other text", '"a" this.unput("cc");\n"c"+"b" {}\n"z"+ {}', 0],
    ["unput() in one action", '[ab]+/"z" { for (const c of yytext) this.unput("c"); }\n"c" {}\n"z"+ {}', 0],
    [
      "input() and unput()",
      '"a" { while (this.input()) this.unput(this.input()); return "T"; }',
      2 * count + 1,
    ],
    [
      "more() and less()",
      '"ab"/. this.less(yyleng - 1); this.more();\n"b" this.more();\n"z"+ return "T";',
      2 * count + 1,
    ],
    [
      "more() and unput()",
      '"a" this.unput("c"); this.more();\n[bc] this.more();\n"z"+ return "T";',
      2 * count + 1,
    ],
  ])("%s", (name, rules, length) => {
    const input = "ab".repeat(count) + (length > 0 ? "z" : tail);
    const lexer = ours(`%options flex\n%%\n${rules}`);
    expect(
      drain(lexer, input, () => lexer.yyleng),
      name,
    ).toEqual(length > 0 ? [length] : []);
    expect([lexer.offset, lexer.yylloc.last_column]).toEqual([input.length, input.length]);
  });

  test("reject() on a deep stack", () => {
    const lexer = ours(
      '%options backtrack_lexer\n%%\n. this.popState(); this.reject();\n. this.begin("INITIAL");',
    );
    drain(lexer, "a".repeat(count), String);
    expect(lexer.stateStackSize()).toBe(count + 1);
  });

  test("openers that are never closed", () => {
    expect(tokens('%%\n"/*"(.|\\n)*?"*/" return "C";\n. {}\n$ return "END";', "/* ".repeat(count))).toEqual([
      "END ",
    ]);
  });
});
