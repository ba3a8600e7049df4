import { defineLanguage } from "toks";
import { expect, test } from "vitest";
import { definitionIn, grammarFiles } from "../../../scripts/grammars.mjs";
import { brief, failure, values } from "../../core/test/runs.js";

const load = (name: string) => defineLanguage(definitionIn(grammarFiles.get(name)));

test.each([
  ["a\nb", ["identifier:a", ";:\n", "identifier:b", ";:"]],
  ["a /* x\ny */ b", ["identifier:a", ";:", "identifier:b", ";:"]],
  ["a /* x */ +\nb // c\n\n", ["identifier:a", "+:+", "identifier:b", ";:\n"]],
  ["a /* x **/ /*\n*/\n", ["identifier:a", ";:"]],
  ["a; // c", ["identifier:a", ";:;"]],
])("Go's semicolons in %j", (source, tokens) => {
  expect(brief(load("go").tokenize(source))).toEqual(tokens);
});

test.each([
  ["go", String.raw`0644 0x1.8p3 0x_ff 017i "\033\U0001F642",`, [420n, 12, 255n, 17n, "\x1b🙂", ","]],
  ["rust", `1_u8 r#"a"b"# 'a 'a' "a\\\n  b"`, [1n, 'a"b', "'a", "a", "ab"]],
  ["lua", '[=[\na]]b]=] "a\\z\n b\\65"', ["a]]b", "abA"]],
  ["css", String.raw`\31 a url( a\)b ) -1.5em`, ["1a", "a)b", -1.5]],
])("the values of %s", (name, source, expected) => {
  expect(values(load(name), source)).toEqual(expected);
});

test.each([
  ["go", "09", "invalid 1:1"],
  ["go", '"\\400"', "invalid 1:2"],
  ["lua", "[==[a]=]", "unclosed 1:1"],
  ["rust", "'\\u{d800}'", "invalid 1:2"],
])("%s refuses %j", (name, source, error) => {
  expect(failure(load(name), source)).toBe(error);
});
