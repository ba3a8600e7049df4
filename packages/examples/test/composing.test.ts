import { expect, test } from "vitest";
import { runExample, runOnText } from "./run-example.js";

test("composing: pairs, regexes, fallbacks and refusals", async () => {
  expect((await runExample("composing")).output).toEqual([
    'no rules: ["Hello","world"]',
    'keepBegin true, keepEnd true: ["a","/* b */","c"]',
    'keepBegin true, keepEnd false: ["a","/* b ","c"]',
    'keepBegin false, keepEnd true: ["a"," b */","c"]',
    'keepBegin false, keepEnd false: ["a"," b ","c"]',
    'regex: ["A1","B22"]',
    'text, no rules: ["Hello world"]',
    'text: ["Hello wo","rl","d"]',
    'word-parts: ["Hello","wo","rl","d"]',
    'words: ["Hello","world"]',
    '1:1 if "if"',
    '1:4 open "("',
    '1:5 other "n"',
    '1:7 other ">"',
    '1:9 other "9"',
    '1:10 close ")"',
    '2:3 return "return"',
    '2:10 comment "big"',
    '2:18 string "many"',
    '2:24 other ";"',
    'column 4: unexpected character "b"',
    'column 3: unexpected character "@"',
  ]);
});

test("custom-parser: a subclass, an overridden isValidChar and a plain object", async () => {
  expect((await runExample("custom-parser")).output).toEqual([
    '1:1 name "say-twice"',
    '1:11 text "hi there"',
    "1:21 number 42",
    '1:23 bang "!"',
  ]);
});

test("stream-members: what looks and what moves", async () => {
  expect((await runExample("stream-members")).output).toEqual([
    'peek "l" at 1:1',
    "starts_with true at 1:1",
    'regex_match "let" at 1:1',
    "find 10 at 1:1",
    'substr "note" at 1:1',
    "str 20 at 1:1",
    'next "l" at 1:2',
    'next(2) "et" at 1:4',
    "skip_whitespace 5 at 1:6",
    "eat true at 1:7",
    "is_linebreak true at 1:7",
    "seek 18 at 2:12",
    'match "42" at 2:14',
    "pop_state false at 2:12",
    "pop_state(false) true at 2:14",
  ]);
});

test("longest-match: length wins, then priority", async () => {
  expect((await runExample("longest-match")).output).toEqual([
    '1:1 if "if"',
    '1:4 name "iffy"',
    '1:9 brace "{"',
    '1:11 number "10"',
    '1:14 brace "}"',
    '2:1 else "else"',
    '2:6 name "elsewhere"',
  ]);
});

test("many-rules: no rule takes the start of another", async () => {
  const { output } = await runExample("many-rules");
  expect(output[0]).toBe("127 rules");
  expect(output.slice(1).map((line) => line.split(" ")[1])).toEqual(
    "comment for ( int identifier in hex-literal ) identifier **= float-literal / binary-literal ; comment".split(
      " ",
    ),
  );
  expect((await runOnText("many-rules", String.raw`instanceof 'a\'b' >>>= 0o7`)).output.slice(1)).toEqual([
    '1:1 instanceof "instanceof"',
    String.raw`1:12 string-literal "a\\'b"`,
    '1:19 >>> ">>>"',
    '1:22 = "="',
    '1:24 octal-literal "0o7"',
  ]);
});
