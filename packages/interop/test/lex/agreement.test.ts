import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileLex, type Lexer } from "@toks/interop/lex";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { expandPatterns } from "../../src/lex/expand.js";
import { readGrammar } from "../../src/lex/format/grammar.js";
import { Reader } from "../../src/lex/format/reader.js";
import { fixture, jisonLex, ours, require } from "./lexers.js";

const SLOW = { timeout: 120_000 };

afterEach(() => vi.restoreAllMocks());

/** All that a parser can see of each token, what was echoed, and the error that ended the run. */
function trace(lexer: Lexer, input: string): Record<string, unknown>[] {
  const steps: Record<string, unknown>[] = [];
  vi.spyOn(console, "log").mockImplementation((echo) => steps.push({ echo }));
  lexer.setInput(input, { options: {}, lexComment: () => "COMMENT", lexAction: () => "ACTION" });
  try {
    for (let token: unknown; token !== 1; ) {
      token = lexer.lex();
      const { yytext, yyleng, yylineno, yylloc, conditionStack } = lexer;
      steps.push({ token, yytext, yyleng, yylineno, yylloc: { ...yylloc }, stack: `${conditionStack}` });
    }
  } catch (error) {
    steps.push({ error: (error as Error).message.replaceAll("\r", "") });
  }
  return steps;
}

function inputsOf(words: readonly string[], count = 400): string[] {
  const texts = fc.array(fc.constantFrom(...words), { maxLength: 30, size: "max" });
  return fc.sample(texts, { seed: 6, numRuns: count }).map((parts) => parts.join(""));
}

/** Compares the traces, and gives the kinds of token that were in them. */
function compare(mine: Lexer, peer: Lexer, inputs: readonly string[]): Set<unknown> {
  const seen = new Set<unknown>();
  for (const input of inputs) {
    const expected = trace(peer, input);
    const actual = trace(mine, input);
    // jison-lex leaves carriage returns in a message, and counts them in the line that points.
    for (const step of input.includes("\r") ? [...expected, ...actual] : []) {
      if (step.error) step.error = `${step.error}`.replace(/-*\^$/, "");
    }
    expect(actual, JSON.stringify(input)).toEqual(expected);
    for (const step of expected) seen.add(step.token ?? Object.keys(step)[0]);
  }
  return seen;
}

describe("gives the tokens, texts and locations of jison-lex on random input", SLOW, () => {
  test.each([
    {
      name: "template.l",
      words: `{{ {{ }} }} {{# {{/ {{~ ~}} {{! --}} {{{{a}}}} {{{{/a}}}} else true name é -1 2.5 " \\" .. . = ( &`,
      kinds: "CONTENT COMMENT END_RAW OPEN_BLOCK ELSE STRING BOOLEAN NUMBER PARENT NAME EOF_IN_tag2 error",
    },
    {
      name: "sql.l",
      words: `select SeLeCt from WHERE group\tBY is\tnull IS\nNOT\tNULL in into And OR :: INT text X'aB' 'it''s' $a$ $$ 1 .5 E3 É -- /* */ <= ( ;`,
      kinds: "SELECT GROUP_BY NOT_NULL IS_NULL IN LOGIC BLOB STRING DOLLAR_STRING NUMBER UNCLOSED EOF error",
    },
    {
      name: "flex.l",
      words: `if in int t x 0 0x 1f 12 . .. = == < << /* */ " \\n \\" ? é`,
      kinds: "IF IN INT NAME INTEGER REAL HEX ASSIGN SHIFT_ASSIGN RANGE COMMENT STRING EOF echo",
    },
  ])("$name", ({ name, words, kinds }) => {
    const grammar = fixture(name);
    const inputs = inputsOf([...words.split(" "), " ", " ", " ", "\n", "\r\n"]);
    const seen = compare(ours(grammar), jisonLex(grammar), inputs);
    expect(kinds.split(" ").filter((kind) => !seen.has(kind))).toEqual([]);
  });

  test("editing.l, with more, less, unput, input and reject", () => {
    const grammar = fixture("editing.l");
    const peer = jisonLex(grammar);
    // To undo a rejected match, jison-lex saves this member in place of yylloc's, and so loses the line.
    Object.defineProperty(peer, "last_line", { get: () => peer.yylloc.last_line });
    const words = [..."' '' 1 23 .. . a b cd ( ) @ @ab >> > #".split(" "), " ", " ", "\n"];
    const seen = compare(ours(grammar), peer, inputsOf(words));
    const kinds = ["STRING", "FROM", "CALL", "MACRO", "CLOSE", "COMMENT", "ODD", "PAIR", "LETTER"];
    expect(kinds.filter((kind) => !seen.has(kind))).toEqual([]);
  });
});

describe("the grammars that ship with Jison's packages", SLOW, () => {
  function shipped(owner: string, path: string): string {
    return readFileSync(createRequire(require.resolve(owner)).resolve(path), "utf8");
  }

  const grammars: Record<string, string> = {
    "lex.l": shipped("jison-lex", "./examples/lex.l"),
    "bnf.l": shipped("jison", "ebnf-parser/bnf.l").replace("%%", "%{ var ebnf = yy.options.ebnf; %}\n%%"),
    "ebnf.y": shipped("jison", "ebnf-parser/ebnf.y"),
    "bnf.jisonlex": shipped("jison-lex", "lex-parser/tests/lex/bnf.jisonlex"),
    "lex_grammar.jisonlex": shipped("jison-lex", "lex-parser/tests/lex/lex_grammar.jisonlex"),
    // Its actions are C, which these few changes turn into JavaScript.
    "ansic.jisonlex": shipped("jison-lex", "lex-parser/tests/lex/ansic.jisonlex")
      .replace(/%\{\n#[\s\S]*?%\}/, "%{ function count() {} function comment() {} %}")
      .replace(/return\((\w+)(?:\(\))?\)/g, 'return "$1"'),
  };

  test.each(Object.keys(grammars))("%s reads them all as under jison-lex", (name) => {
    const grammar = grammars[name];
    const mine = ours(grammar);
    const peer = jisonLex(/^%lex$([\s\S]*)^\/lex/m.exec(grammar)?.[1] ?? grammar);
    expect(mine.conditions).toEqual(peer.conditions);
    expect(mine.rules.map(String)).toEqual(peer.rules.map(String));
    const texts = Object.values(grammars);
    const seen = compare(mine, peer, [...texts, ...texts.flatMap((text) => text.split("\n"))]);
    expect(seen.size).toBeGreaterThanOrEqual(8);
  });

  test("none of their patterns is left to a native regex", () => {
    const onWarning = vi.fn();
    for (const grammar of Object.values(grammars)) compileLex(grammar, { onWarning });
    expect(onWarning.mock.calls.filter(([{ code }]) => code === "native")).toEqual([]);
  });
});

test("random patterns are translated as jison-lex translates them", SLOW, () => {
  const atoms = String.raw`a bc 1 _ "if" 'x' "+" "\n" "\\" "\"" '\'' "\u00e9" "/" [a-c] [^\]"] [/] . \d \w \s \n \. \" \- \x41 \cA \0 \u00e9 {WORD} {BOTH}`;
  const repeats = fc.constantFrom("", "", "*", "+", "?", "*?", "+?", "{2}", "{1,}", "{1,2}?");
  const { pattern } = fc.letrec<Record<"pattern" | "element", string>>((tie) => ({
    element: fc
      .tuple(
        fc.constantFrom("", "", "", "/", "/!"),
        fc.oneof(
          { maxDepth: 2 },
          { weight: 5, arbitrary: fc.constantFrom(...atoms.split(" ")) },
          {
            weight: 1,
            arbitrary: fc
              .tuple(fc.constantFrom("(", "(?:", "(|"), tie("pattern"))
              .map(([open, body]) => `${open}${body})`),
          },
        ),
        repeats,
        fc.constantFrom("", "", "", "", "$", "<<EOF>>", "\\b"),
      )
      .map((parts) => parts.join("")),
    pattern: fc
      .array(fc.array(tie("element"), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((alternatives) => alternatives.map((elements) => elements.join("")).join("|")),
  }));
  const rules = fc.sample(pattern, { seed: 6, numRuns: 500 }).map((text) => `${text} return 2;`);
  for (const options of ["", "%options flex"]) {
    const grammar = `${options}\nBOTH {WORD} | [0-9]\nWORD "w"\n%%\n${rules.join("\n")}`;
    const reader = new Reader(grammar, {});
    const mine = expandPatterns(readGrammar(reader), reader).map((source) => `/^(?:${source})/`);
    expect(mine).toEqual(jisonLex(grammar).rules.slice(0, rules.length).map(String));
  }
});
