import { expect, test } from "vitest";
import { readGrammar } from "../../src/analysis/grammar.js";

test.each([
  ['{ "numbers": ? }', "?", /\?/],
  ['{ "numbers": true, "numbers": false }', '"', /duplicate/i],
  ['{ "rules": [{ "type": "a", "regex": "a" }, { "type": "b", "regex": "(" }] }', '"("', /^rules\[1\]/],
  ['{ "comments": [{ "begin": "(", "end": ")", "nestd": true }] }', '"nestd"', /Did you mean "nested"/],
  ['{ "keywords": ["keyword"], "keyword": [] }', '"keyword"', /Did you mean "keywords"/],
  ['{ "modes": { "a": { "strings": ["\'", ""] } } }', '""', /^modes\.a\.strings\[1\]/],
  ['{ "rules": [{ "type": "a", "keyword": "a", "enter": "raw" }] }', '"raw"', /no mode "raw"/],
  ['{ "rules": [{ "type": "a", "keyword": "a", "value": "alert(1)" }] }', '"value"', /function/],
  ["null", undefined, /object/],
  ["", "", /holds no value/],
])("%s has a mistake at %j", (json, culprit, message) => {
  const result = readGrammar(json);
  if (!("problem" in result)) throw new Error("The grammar was accepted.");
  const { range } = result.problem;
  expect(result.problem.message).toMatch(message);
  expect(range && json.slice(range.from, range.to)).toBe(culprit);
});
