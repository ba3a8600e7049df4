import { expect, test } from "vitest";
import { findingsOf, readGrammar } from "../../src/analysis/grammar.js";

test.each([
  ['{ "numbers": ? }', "?", /\?/],
  ['{ "numbers": true, "numbers": false }', '"', /duplicate/i],
  ['{ "rules": [{ "type": "a", "regex": "a" }, { "type": "b", "regex": "(" }] }', '"("', /^rules\[1\]/],
  ['{ "comments": [{ "begin": "(", "end": ")", "nestd": true }] }', '"nestd"', /Did you mean "nested"/],
  ['{ "keywords": ["keyword"], "keyword": [] }', '"keyword"', /Did you mean "keywords"/],
  ['{ "modes": { "a": { "strings": ["\'", ""] } } }', '""', /^modes\.a\.strings\[1\]/],
  ['{ "rules": [{ "type": "a", "keyword": "a", "enter": "raw" }] }', '"raw"', /no mode "raw"/],
  ['{ "rules": [{ "type": "a", "keyword": "a", "value": "alert(1)" }] }', '"value"', /has no field "value"/],
  ["{ rules: [{ regx: 'a', type: 'a' }] }", "regx", /Did you mean "regex"/],
  ["{ rules: [{ type: 'a', regex: 'a', nested: true }] }", "nested", /has no field "nested"/],
  ["{ rules: [{ type: 'a', regex: { sorce: 'a' } }] }", "sorce", /Did you mean "source"/],
  ["{ rules: [{ type: 'a', regex: 'a', reach: { ahed: 1 } }] }", "ahed", /Did you mean "ahead"/],
  ["{ limits: { dept: 1 } }", "dept", /Did you mean "depth"/],
  ["{ embed: [{ begin: '<', end: '>', language: { numbers: { sine: true } } }] }", "sine", /"sign"/],
  ["{ /* skip: */ rules: [{ type: 'a', regex: 'a', skip: 'yes' }] }", "'yes'", /must be/],
  ["{ rules: [{ type: 'a', pattern: 'a' }] }", "pattern", /Did you mean "regex"/],
  ["{ rules: [{ type: 'a', regex: { pattern: 'a' } }] }", "pattern", /Did you mean "source"/],
  ["{ rules: [{ type: 'a', regex: 'a', name: 'b' }] }", "name", /has no field "name"/],
  ["{ strings: [{ start: 'a' }] }", "start", /Did you mean "begin"/],
  ["null", undefined, /object/],
  ["", "", /holds no value/],
])("%s has a mistake at %j", (json, culprit, message) => {
  const result = readGrammar(json);
  if (!("problem" in result)) throw new Error("The grammar was accepted.");
  const { range } = result.problem;
  expect(result.problem.message).toMatch(message);
  expect(range && json.slice(range.from, range.to)).toBe(culprit);
});

test.each([
  ["{ keywords: ['if'], rules: [{type:'a',regex:'if'}] }", ["'if'", "{type:'a',regex:'if'}"]],
  ["{ numbers: true, rules: [{type:'a',regex:'[^]+'}] }", ["true", "{type:'a',regex:'[^]+'}"]],
  ["{ modes: { lost: {} } }", ["lost"]],
  ["{ identifiers: '/a/' }", ["'/a/'"]],
])("the finding of %s is at %j", (source, marked) => {
  const result = readGrammar(source);
  if ("problem" in result) throw new Error(result.problem.message);
  const [{ ranges }] = findingsOf(result.toks, source);
  expect(ranges.map(({ from, to }) => source.slice(from, to))).toEqual(marked);
});
