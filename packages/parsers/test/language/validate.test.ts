import fc from "fast-check";
import { defineLanguage, GrammarError, TokenizeError } from "toks";
import { expect, test } from "vitest";
import { cases, UNHURRIED } from "../../../core/test/properties/settings.js";
import { thrown } from "../../../core/test/runs.js";

test.each<[unknown, string]>([
  [null, "must be an object"],
  [{ keyword: [] }, 'Did you mean "keywords"?'],
  [{ version: 2, future: true }, "reads only version 1"],
  [{ keywords: "if" }, '"keywords" must be an array or an object'],
  [{ keywords: ["if", 1] }, "keywords: item 1 must be a non-empty string"],
  [{ keywords: ["string"], strings: ['"'] }, '{ StringKeyword: "string" }'],
  [{ keywords: ["float"], numbers: true }, '{ FloatKeyword: "float" }'],
  [{ keywords: ["indent"], indentation: true }, '{ IndentKeyword: "indent" }'],
  [{ symbols: { A: "+", B: "+" } }, "two types"],
  [{ numbers: ["int"] }, '"integer"'],
  [{ comments: [""] }, "comments[0]: "],
  [{ strings: ['"', { end: '"' }] }, "strings[1]: "],
  [{ strings: [{ begin: '"', escpae: "\\" }] }, 'Did you mean "escape"?'],
  [{ rules: [{ type: "t", regex: "a", flags: { toString: 1 } }] }, '"flags" must be a string'],
  [{ identifiers: "\\p{L}+" }, 'flags: "u"'],
  [{ rules: [{ type: "t" }] }, "rules[0]: a rule is an object"],
  [{ rules: [{ regex: "a" }] }, "rules[0]: Regex: the token type"],
  [{ rules: [{ type: "t", regex: "a", value: "Number" }] }, '"value" must be a function'],
  [{ rules: [{ type: "t", regex: "a", enter: "x" }] }, 'no mode "x"'],
  [{ modes: { x: { rules: [{ type: "t", regex: "(" }] } } }, "modes.x.rules[0]: "],
  [{ modes: { main: {} } }, "modes.main"],
])("%j is refused", (spec, message) => {
  expect(thrown(GrammarError, () => defineLanguage(spec as never)).message).toContain(message);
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
      strings: ['"', { begin: "'", end: "'", escape: "\\", category: "text" }],
      numbers: ["integer"],
      identifiers: { source: "[a-z]+", flags: "i" },
      indentation: { brackets: "()", continuation: "\\", tabSize: 4 },
      limits: { depth: 9 },
      rules: [
        { type: "a", regex: "@", flags: "i", enter: "m", reach: { ahead: 1 }, category: { a: "symbol" } },
        { type: "b", begin: "<", end: ">", before: "a" },
      ],
      modes: { m: { rules: [{ type: "c", keyword: "!", leave: true }], unclosed: "accept" } },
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
        if (!(error instanceof GrammarError || error instanceof TokenizeError)) throw error;
      }
    });
    fc.assert(property, cases(600));
  },
);
