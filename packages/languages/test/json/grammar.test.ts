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
  ["", "", "holds no value"],
])("%s is refused with advice", (text, culprit, advice) => {
  const { reason, span } = thrown(ParseError, () => parseGrammar(text));
  expect([text.slice(span.start.offset, span.end.offset), reason.slice(-advice.length)]).toEqual([
    culprit,
    advice,
  ]);
});
