import fc from "fast-check";
import { defineLanguage } from "toks";
import { semanticLegend, semanticTokens, TokenDocument } from "toks/editor";
import { expect, test } from "vitest";
import { cases } from "../../core/test/properties/settings.js";

const toy = defineLanguage({
  keywords: ["if"],
  symbols: ["(", "+"],
  comments: [{ begin: "/*", end: "*/" }],
  rules: [
    { type: "call", regex: /@\w+/, category: "function" },
    { type: "other", regex: /#/, category: "mine" },
  ],
});
const legend = semanticLegend(toy);

/** Each as its line, character, length and type. */
function decode({ data }: { data: number[] }) {
  const tokens: [number, number, number, string][] = [];
  for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
    character = data[at] === 0 ? character + data[at + 1] : data[at + 1];
    line += data[at];
    tokens.push([line, character, data[at + 2], legend.tokenTypes[data[at + 3]]]);
  }
  return tokens;
}

test("the legend has the protocol's types for the categories", () => {
  expect(legend).toEqual({
    tokenTypes: ["variable", "function", "keyword", "comment", "operator"],
    tokenModifiers: [],
  });
});

test("tokens are relative, split at line ends, and leave out what has no type", () => {
  const document = new TokenDocument(toy, "if (+ /*😀\r\n\r\nb*/ ? # @f");
  expect(semanticTokens(document).data).toEqual(
    [
      [0, 0, 2, 2, 0],
      [0, 4, 1, 4, 0],
      [0, 2, 4, 3, 0],
      [2, 0, 3, 3, 0],
      [0, 8, 2, 1, 0],
    ].flat(),
  );
  const range = { start: { line: 2, character: 1 }, end: { line: 2, character: 5 } };
  expect(decode(semanticTokens(document, range))).toEqual([[2, 0, 3, "comment"]]);
});

test("any range gives the lines of tokens that overlap it", () => {
  const texts = fc.array(fc.constantFrom("if", "a", " ", "/*", "*/", "\n", "\r", "\r\n", "+"), {
    size: "medium",
  });
  const property = fc.property(texts, fc.nat(), fc.nat(20), (parts, at, length) => {
    const text = `\uFEFF${parts.join("")}`;
    const from = at % text.length;
    const to = from + length + 1;
    const document = new TokenDocument(toy, text);
    const types = { keyword: "keyword", identifier: "variable", comment: "comment", symbol: "operator" };
    const expected = document.tokens().flatMap((token) =>
      Array.from(token.text.matchAll(/[^\r\n]+/g)).flatMap(({ index, 0: { length } }) => {
        const start = token.offset + index;
        const lines = text.slice(0, start).split(/\r\n?|\n/);
        const type = types[toy.categoryOf(token.type) as "keyword"];
        const isWanted = type && start < to && start + length > from;
        return isWanted ? [[lines.length - 1, lines.at(-1)?.length, length, type]] : [];
      }),
    );
    expect(decode(semanticTokens(document, { from, to }))).toEqual(expected);
  });
  fc.assert(property, cases(150));
});

test("what is no document or range is refused", () => {
  const document = new TokenDocument(toy, "a");
  expect(() => semanticTokens(toy as never)).toThrow(TypeError);
  expect(() => semanticTokens(document, { from: 1, to: 0 })).toThrow(RangeError);
  expect(() => semanticTokens(document, { start: 0, end: 1 } as never)).toThrow(RangeError);
});

test("a token never starts or ends between the halves of a character", () => {
  const toks = defineLanguage({ rules: [{ type: "mark", regex: /[^\w\s]/, category: "symbol" }] });
  const document = new TokenDocument(toks, "😀😀");
  const { data } = semanticTokens(document);
  expect([data.slice(0, 3), data.slice(5, 8), data.length]).toEqual([[0, 0, 2], [0, 2, 2], 10]);
  expect(semanticTokens(document, { from: 1, to: 2 }).data).toEqual(data.slice(0, 5));
});

test("the category label is the protocol's type of that name", () => {
  const toks = defineLanguage({ rules: [{ type: "target", regex: /\w+:/, category: "label" }] });
  const { data } = semanticTokens(new TokenDocument(toks, "a:"));
  expect(semanticLegend(toks).tokenTypes[data[3]]).toBe("label");
});
