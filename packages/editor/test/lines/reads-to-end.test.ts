import { expect, test } from "vitest";
import { readsToEnd } from "../../src/lines/reads-to-end.js";

test.each<[string, string, undecided: string[], decided: string[]]>([
  [String.raw`(["']).*?\1`, "", ['"a'], ['"a\n', '"a"\n', "a\n"]],
  [String.raw`(?<quote>["'])[^]*?\k<quote>`, "", ["\"a'\n"], ['"a\n"\n']],
  [String.raw`(a)\1(?=\s*(b))\s*\2`, "", ["aa\n"], ["aa\nb\n", "aa c\n"]],
  [String.raw`(a)\1(?!\s*(b)\2)`, "", ["aa\n"], ["aa bb\n", "aa c\n"]],
  [String.raw`(a)\1\n\b\x41{2,3}$`, "m", ["aa\n"], ["aa\nAA\n", "aa\nA\n"]],
  [String.raw`(a)\n(?<=(a)+\n)\u{1F600}+\p{L}\1`, "u", ["a\n", "a\n😀😀"], ["a\n😀éa\n", "a\n😀\n"]],
  [String.raw`(a)[[\s\w]--[b\]]]*\1!`, "v", ["a\n"], ["a b\n"]],
])("/%s/%s", (source, flags, undecided, decided) => {
  const regex = new RegExp(source, `${flags}y`);
  expect([...undecided, ...decided].filter((text) => readsToEnd(regex, text, 0))).toEqual(undecided);
});
