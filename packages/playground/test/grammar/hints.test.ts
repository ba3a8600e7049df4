import { expect, test } from "vitest";
import { fieldAt, offersAt } from "../../src/grammar/hints.js";

/** `‸` is the caret. */
const split = (marked: string) => [marked.replace("‸", ""), marked.indexOf("‸")] as const;
const labels = (marked: string) => offersAt(...split(marked)).offers.map(({ label }) => label);

test.each([
  ["{ ‸ }", "keywords", "$schema"],
  ["{ strict: true, /* { */ ‸", "modes", "strict"],
  ['{ "rules": [{ ‸ }] }', "keyword", "keywords"],
  ['{ "rules": [{ "‸ "regex": "a" }] }', "flags", "begin"],
  ["{ rules: [{ type: 'a', begin: '(', n‸ }] }", "nested", "regex"],
  ["{ modes: { a: { ‸ } } }", "unclosed", "modes"],
  ["{ embed: [{ language: { numbers: { ‸", "suffix", "keywords"],
  ["{ match: ‸ }", "longest", "true"],
  ['{ numbers: ["hex", "‸"] }', "octal", "kinds"],
  ["{ strings: [{ escape: ‸ }] }", "false", "true"],
  ["// Mine.\n‸", "keywords", "$schema"],
  ["{ strings: [‸] }", '{ "begin": … }', '"//"'],
  ["{ rules: [‸] }", '{ "type": …, "regex": … }', '"…"'],
  ["{ keywords: ‸ }", "[…]", '"…"'],
  ["{ rules: [{ category: ‸ }] }", "comment", "main"],
  ["{ rules: [{ category: { a: ‸ } }] }", "comment", "main"],
  ["{ rules: [{ enter: ['‸'] }], modes: { tag: {} } }", "tag", "comment"],
  ["{ embed: [{ language: { include: [‸], modes: { b: {} } } }], modes: { a: {} } }", "b", "a"],
  ["{ rules: [{ type: 'a-b', after: ['a-‸", "a-b", "main"],
])("%s is offered %s and not %s", (marked, offered, absent) => {
  expect(labels(marked)).toContain(offered);
  expect(labels(marked)).not.toContain(absent);
});

test.each([
  "‸{}",
  "{}‸",
  "{ // a‸\n}",
  "{ /* ‸ */ }",
  '{ eof: "a b‸" }',
  "{ modes: { ‸ } }",
  "{ toString: { ‸ } }",
])("%j is offered nothing", (marked) => expect(labels(marked)).toEqual([]));

test.each([
  ["{ str‸ }", '{ "strict":  }'],
  ['{ "str‸, "eof": "a" }', '{ "strict": , "eof": "a" }'],
  ["{ 'str‸x': true }", "{ 'strict': true }"],
])("%s is completed to %s", (marked, completed) => {
  const [text, offset] = split(marked);
  const { from, to, offers } = offersAt(text, offset);
  const insert = offers.find(({ label }) => label === "strict")?.insert;
  expect(text.slice(0, from) + insert + text.slice(to)).toBe(completed);
});

test("a field is described as it is in its place", () => {
  expect(fieldAt(...split("{ modes: { a: { unc‸losed: 1 } } }"))).toEqual({
    from: 16,
    to: 24,
    name: "unclosed",
    takes: 'object | "error" | "accept" | "decline"',
    description:
      'Whether the input may end inside the mode, or the reason of the error if it does. Under "decline", the rule that would enter a joined mode does not match.',
  });
  expect(fieldAt(...split("{ strings: [{ unc‸losed: 1 }] }"))?.takes).toBe('"error" | "decline" | "accept"');
  expect(fieldAt(...split("{ unc‸losed: 1 }"))).toBeUndefined();
});
