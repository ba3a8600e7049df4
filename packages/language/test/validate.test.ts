import fc from "fast-check";
import { defineLanguage, GrammarError, TokenizeError } from "toks";
import { expect, test } from "vitest";
import { cases, UNHURRIED } from "../../core/test/properties/settings.js";
import { thrown } from "../../core/test/runs.js";

test.each<[unknown, string, string]>([
  [null, "", "must be an object"],
  [{ keyword: [] }, "keyword", 'Did you mean "keywords"?'],
  [{ version: 2, future: true }, "version", "reads only version 1"],
  [{ keywords: "if" }, "keywords", '"keywords" must be an array or an object'],
  [{ keywords: ["if", 1] }, "keywords 1", "keywords: item 1 must be a non-empty string"],
  [{ keywords: ["string"], strings: ['"'] }, "keywords 0", '{ "StringKeyword": "string" }'],
  [{ keywords: ["float"], numbers: true }, "keywords 0", '{ "FloatKeyword": "float" }'],
  [{ keywords: ["indent"], indentation: true }, "keywords 0", '{ "IndentKeyword": "indent" }'],
  [{ symbols: { A: "+", B: "+" } }, "symbols B", "two types"],
  [{ numbers: ["int"] }, "numbers 0", '"integer"'],
  [{ numbers: { kinds: ["hex", "int"] } }, "numbers kinds 1", '"integer"'],
  [{ numbers: { sufix: "u" } }, "numbers sufix", 'Did you mean "suffix"?'],
  [{ numbers: { suffix: "a{" } }, "numbers suffix", "under the u flag"],
  [{ comments: [""] }, "comments 0", "comments[0]: "],
  [{ comments: [{ begin: "#", nested: true }] }, "comments 0 nested", 'for a comment with an "end"'],
  [{ strings: ['"', { end: '"' }] }, "strings 1", "strings[1]: "],
  [{ strings: ['"', { begin: "'", prefix: "(" }] }, "strings 1 prefix", "strings[1].prefix: Invalid"],
  [{ strings: [{ begn: '"' }] }, "strings 0 begn", 'Did you mean "begin"?'],
  [{ strings: [{ begin: [] }] }, "strings 0 begin", "is empty"],
  [{ strings: [{ begin: ['"', { sorce: "a" }] }] }, "strings 0 begin 1 sorce", 'Did you mean "source"?'],
  [{ strings: [{ begin: '"', escpae: "\\" }] }, "strings 0 escpae", 'Did you mean "escape"?'],
  [{ strings: [{ begin: '"', escapes: { n: 10 } }] }, "strings 0 escapes n", 'the escape "n" stands for'],
  [{ eof: "end", keywords: ["end"] }, "keywords 0", 'share the built-in type "end"'],
  [{ eof: "end", modes: { m: { keywords: ["end"] } } }, "modes m keywords 0", "share the built-in type"],
  [
    { symbols: { "embed-end": "!" }, embed: [{ begin: "<", end: ">", language: {} }] },
    "symbols embed-end",
    "share the built-in type",
  ],
  [{ strings: [{ begin: '"', escapes: { "\\n": "\n" } }] }, "strings 0 escapes", "what follows the escape"],
  [{ strings: [{ begin: '"', end: '"', badEscape: "error" }] }, "strings 0 badEscape", 'without an "escape"'],
  [{ identifiers: "\\p{L}+" }, "identifiers", 'flags: "u"'],
  [{ indentation: { brackets: [["(", ")"], ["["]] } }, "indentation brackets 1", "an opener and its closer"],
  [{ limits: { dept: 1 } }, "limits dept", 'Did you mean "depth"?'],
  [{ rules: [{ type: "t" }] }, "rules 0", "rules[0]: a rule is an object"],
  [{ rules: [{ regex: "a" }] }, "rules 0", 'give the rule a "type"'],
  [{ rules: [{ typ: "t", regex: "a" }] }, "rules 0 typ", 'Did you mean "type"?'],
  [{ rules: [{ type: "t", regx: "a" }] }, "rules 0 regx", 'Did you mean "regex"?'],
  [{ rules: [{ type: "t", regex: "a", value: "Number" }] }, "rules 0 value", '"value" must be a function'],
  [{ rules: [{ type: "t", regex: "a", enter: "x" }] }, "rules 0 enter", 'no mode "x"'],
  [{ rules: [{ type: "t", regex: "a", priority: 1 }] }, "rules 0 priority", '"match": "longest"'],
  [
    { modes: { tag: { rules: [{ type: "t", regex: "a", switchTo: "tga" }] } } },
    "modes tag rules 0 switchTo",
    'mean "tag"?',
  ],
  [
    { modes: { x: { rules: [{ type: "t", regex: "(" }] } } },
    "modes x rules 0 regex",
    "modes.x.rules[0].regex: ",
  ],
  [{ rules: [{ type: "t", regex: "a", flags: { toString: 1 } }] }, "rules 0 flags", "must be a string"],
  [{ modes: { main: {} } }, "modes main", "modes.main"],
  [{ modes: { m: { include: ["main", "mian"] } } }, "modes m include 1", 'mean "main"?'],
  [{ modes: { m: { brackets: ["{}"] } } }, "modes m brackets 0", "an opener and its closer"],
  [{ strings: [{ begin: "`", interpolate: ["${"] }] }, "strings 0 interpolate", "an opener and its closer"],
  [
    { strings: [{ begin: /`+/, doubled: true, interpolate: ["{", "}"] }] },
    "strings 0 doubled",
    "the closer's text",
  ],
  [
    { embed: [{ begin: "<", end: ">", language: "./sql.json" }] },
    "embed 0 language",
    "only the toks command reads",
  ],
  [
    { embed: [{ begin: "<", end: ">", language: { numbers: 1 } }] },
    "embed 0 language numbers",
    "embed[0].language: ",
  ],
  [
    { embed: [{ begin: ["<", "[", "("], end: [">", "]"], language: {} }] },
    "embed 0 end",
    "one for each opener",
  ],
  [{ extends: "./base.json" }, "extends", "only the toks command reads"],
  [{ extends: { strings: [1] } }, "extends strings 0", "extends.strings[0]: "],
])("%j is refused", (spec, path, message) => {
  const error = thrown(GrammarError, () => defineLanguage(spec as never));
  expect(error.message).toContain(message);
  expect(error.message).not.toMatch(/\badd[A-Z]|"when"/);
  expect(error.path?.join(" ")).toBe(path);
});

test(
  "whatever a grammar file holds in any place, it is refused with a GrammarError or it runs",
  UNHURRIED,
  () => {
    const sound = JSON.stringify({
      version: 1,
      keywords: ["if"],
      symbols: { Plus: "+" },
      comments: ["#", { begin: "/*", end: "*/", nested: true, type: "block" }, { begin: { source: "%+" } }],
      strings: [
        '"',
        { begin: "'", end: "'", escape: "\\", category: "text" },
        { begin: ["`"], prefix: "r?", doubled: true, escapes: { n: "x" }, badEscape: "keep" },
      ],
      numbers: { kinds: ["integer"], type: "n", separator: "_", suffix: "u", sign: true, decode: true },
      extends: { strict: true, numbers: ["hex"], comments: [{ begin: "{", end: { source: "}" } }] },
      identifiers: { source: "[a-z]+", flags: "i" },
      indentation: { brackets: [["(", ")"]], continuation: "\\", tabSize: 4 },
      limits: { depth: 9 },
      eof: "end",
      embed: [
        {
          begin: ["[", "("],
          end: "]",
          brackets: [["[", "]"]],
          language: { strings: [{ begin: "'", interpolate: ["{", "}"] }] },
        },
      ],
      rules: [
        { type: "a", regex: "@", flags: "i", enter: "m", reach: { ahead: 1 }, category: { a: "symbol" } },
        { type: "b", begin: "<", end: ">", before: "a", notAfter: ["a"], error: "no" },
      ],
      modes: {
        m: {
          rules: [{ type: "c", keyword: "!", leave: true }],
          include: ["main"],
          brackets: [["(", ")"]],
          delimited: true,
          unclosed: "accept",
        },
      },
    });
    const odd = fc.constantFrom<unknown[]>(
      undefined,
      null,
      true,
      0,
      -1,
      1.5,
      "",
      "(",
      "a",
      [],
      [null],
      [[]],
      {},
      { a: null },
      { source: 1 },
      { toString: 1 },
    );
    let places = 0;
    JSON.parse(sound, (_, value) => ++places && value);
    const property = fc.property(fc.nat(places - 1), odd, (place, replacement) => {
      let index = 0;
      const spec = JSON.parse(sound, (_, value) => (index++ === place ? replacement : value));
      try {
        const lang = defineLanguage(spec);
        for (const { type } of lang.tokenize("if a + 'b' /* */ <> @ ! 1 % c", { trivia: true }))
          expect([typeof type, typeof (lang.categoryOf(type) ?? "")]).toEqual(["string", "string"]);
      } catch (error) {
        if (!((error instanceof GrammarError && error.path) || error instanceof TokenizeError)) throw error;
      }
    });
    fc.assert(property, cases(600));
  },
);
