import { readFileSync } from "node:fs";
import { defineLanguage } from "toks";
import { ParseError, parseGrammar } from "toks/json";
import { expect, test } from "vitest";
import { thrown, types } from "../../../core/test/runs.js";

test("a grammar file is JSON5", () => {
  const text = `\uFEFF// A "\\d" in a comment is no escape.\r\n{ strings: ['"'], rules: [{ type: 'n', regex: '\\\\d' },], }`;
  expect(types(defineLanguage(parseGrammar(text)), '"a" 1')).toEqual(["string", "n"]);
});

test.each([
  ['{"strings": ["""]}', '"""', `write '"' or "\\""`],
  [`{"strings": [""", "'"]}`, '"""', `write '"' or "\\""`],
  [`{strings: ['''\n]}`, "'''", `write "'" or '\\''`],
  ['{"strings": [{"begin": """""}]}', '"""""', `write '"""' or "\\"\\"\\""`],
  ['{"symbols": ["\\"]}', '"\\"', 'write "\\\\"'],
  ['{"symbols": ["\\", "+"]}', '"\\"', 'write "\\\\"'],
  ['{"escape": "\\",\n"a": 1}', '"\\"', 'write "\\\\"'],
  ["{identifiers: /[a-z/]\\w*/}", "/[a-z/]\\w*/", 'write { "source": "[a-z/]\\\\w*" }'],
  ['{begin: [/r"/iu]}', '/r"/iu', 'write { "source": "r\\"", "flags": "iu" }'],
  ['{regex: "\\\\w\\d+"}', "\\d", "Write \\\\d to keep it"],
  ['{regex: "(a)\\1"}', "", "For the backslash of a regex, write two"],
  ['{regex: "\\u{41}"}', "", "For the backslash of a regex, write two"],
  ["{a: 1, a: 2}", "", 'Duplicate key: "a"'],
  ["{a: /* b/ }", "", 'no "*/" before the end of the input'],
  ['{a: ["" "b"]}', '"', 'Expected "," or "]"'],
  ['{a: ["+", "-",\nb: 1}', '"-"', 'The list of "a" is not closed: add "]" after this'],
  ['{"a": ["+"\n"b": 1}', '"+"', 'The list of "a" is not closed: add "]," after this'],
  ["{\n a: {b: 1,\n c: 2\n}", "1", 'The object of "a" is not closed: add "}" after this'],
  ["{\n a: [\n  {b: 1,\n  {b: 2},\n ]\n}", "1", 'An item of "a" is not closed: add "}" after this'],
  ["{a: [[1, 2], [3, 4,\nb: 1]}", "4", 'An item of "a" is not closed: add "]" after this'],
  ["{\n a: [\n  1\n ,\n b: 2\n}", "1", 'The list of "a" is not closed: add "]" after this'],
  ['{regex: ",", a: 1', "1", 'The grammar is not closed: add "}" after this'],
  ['{\n a: [\n  {b: 1,\n  "c",\n ]\n}', "1", 'An item of "a" is not closed: add "}" after this'],
  ["{a: 1", "1", 'The grammar is not closed: add "}" after this'],
  ["{a: [1}, b: 2}", "}", 'This does not close the list of "a": write "]"'],
  ["{a: [b: 1]}", "b", 'put "{" and "}" around those in the list of "a"'],
  ["{a: [1]]}", "]", 'expected "," or "}"'],
  ["a: 1, b: 2", "a", 'add "{" before its first field and "}" after its last'],
  ['"a": 1}', '"a"', 'add "{" before its first field'],
  ["{a: [;]}", ";", 'This needs quotes: write ";"'],
  ['{a: ["#", --]}', "--", 'write "--"'],
  ["{a: [//],\nb: 1}", "//", 'write "//"'],
  ["{a: {b: /*, c: */}}", "/*", 'write "/*"'],
  ["{regex: [a-z]\\w{1,2}, b: 1}", "[a-z]\\w{1,2}", 'write "[a-z]\\\\w{1,2}"'],
  ['{a: ["]}', '"', 'write "\\""'],
  ["{a: [if]}", "if", "a string needs quotes"],
  ["{identifiers: True}", "True", "did you mean true?"],
  ['{regex: "a", b: 01}', "", "no digit may follow a leading zero"],
  ["{a: [“b”]}", "“", "with straight double quotes"],
  ["", "", "holds no value"],
])("%s is refused with advice", (text, culprit, advice) => {
  const { reason, span } = thrown(ParseError, () => parseGrammar(text));
  expect([text.slice(span.start.offset, span.end.offset), reason.slice(-advice.length)]).toEqual([
    culprit,
    advice,
  ]);
});

test.each(["css", "lua", "yaml"])("whichever closer %s.json lacks, the advice makes it valid", (name) => {
  const whole = readFileSync(new URL(`../../../../grammars/${name}.json`, import.meta.url), "utf8");
  const closers = [...whole.matchAll(/"(?:[^"\\]|\\.)*"|([\]}])/g)].filter((match) => match[1]);
  expect(closers.length).toBeGreaterThan(20);
  for (const { index } of closers) {
    const text = whole.slice(0, index) + whole.slice(index + 1);
    const { reason, span } = thrown(ParseError, () => parseGrammar(text));
    const closer = /add "(.+)" after this$/.exec(reason)?.[1];
    const mended = text.slice(0, span.end.offset) + closer + text.slice(span.end.offset);
    expect(() => parseGrammar(mended), reason).not.toThrow();
  }
});
