import fc from "fast-check";
import { createTokenizer } from "toks/json";
import { expect, test } from "vitest";
import { jsonTokenizer } from "../../src/languages/json-tokenizer.js";

test.each([
  ["json", '["ab\\q"]', /1:6: Bad escape/],
  ["json5", "['ab\\u12']", /1:9: Bad escape/],
  ["json", '"a\tb"', /1:3: Control character/],
  ["cjson", '1 "a\n"', /1:3: unclosed string.*line/],
  ["json5", "'a\\", /1:1: unclosed string.*input/],
  ["json", "{'a'", /1:2: .*--lang json5/],
  ["json", "1 // c", /1:3: .*--lang cjson/],
  ["json5", "1 /*/", /1:3: unclosed comment/],
] as const)("%s: %j names its fault", (mode, source, message) => {
  expect(() => jsonTokenizer(mode).tokenize(source)).toThrow(message);
});

test("recovery passes over the whole of a bad string or comment", () => {
  const tokens = jsonTokenizer("json").tokenize('"a\\q b" /* 1\n*/ 2', { onError() {} });
  expect(tokens.map(({ text }) => text)).toEqual(['"a\\q b"', "/* 1\n*/", "2"]);
  expect(jsonTokenizer("cjson").tokenize("/* 1\n/* 2", { onError() {} })).toHaveLength(1);
});

test.each(["json", "cjson", "json5"] as const)(
  "%s accepts what the library does, in any chunks",
  (mode) => {
    const [ours, theirs] = [jsonTokenizer(mode), createTokenizer({ mode })];
    const attempt = (run: () => unknown) => {
      try {
        return run();
      } catch (error) {
        return (error as Error).name;
      }
    };
    const pieces = fc.array(fc.constantFrom(..."\"\"''\\n1 \r\n\u2028", "//", "/*", "*/"), { maxLength: 7 });
    const property = fc.property(pieces, (chunks) => {
      const feed = ours.feed({ trivia: true });
      expect(attempt(() => [...chunks.flatMap((chunk) => feed.write(chunk)), ...feed.end()])).toEqual(
        attempt(() => theirs.tokenize(chunks.join(""), { trivia: true })),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  },
  60_000,
);
