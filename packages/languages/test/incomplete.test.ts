// `error.incomplete` in the languages that have parsers of their own.

import type { TokenizeError } from "@toks/core";
import { describe, expect, test } from "vitest";
import { tokenizer as c } from "../src/c/index.js";
import * as json from "../src/json/index.js";
import * as sexpr from "../src/sexpr/index.js";

const JSON5_STRINGS = [
  ['"a\\', '"a\\\n', '"a\\\r\n', "/* a"],
  ['"a', '"a\n', '"a\\\\', '"a\\\nb'],
];

// The columns: a reader, texts that further lines can mend, and texts that they cannot.
describe.each([
  ["JSON", json.parse, ["", "[1,\n", '{"a"'], ["[1}", '"a', '"a\\', '"a\\\n', "tru"]],
  ["JSON5", (text) => json.parse(text, { mode: "json5" }), ...JSON5_STRINGS],
  ["JSON5's tokenizer", (text) => json.createTokenizer({ mode: "json5" }).tokenize(text), ...JSON5_STRINGS],
  ["the Lisp", sexpr.parse, ["(a", '"a', "'", "(a '"], ["a)", "(a ')", "(a]"]],
  ["C", (text) => c.tokenize(text), ["/* a", '"a\\', '"a\\\n'], ['"a', '"a\n']],
] as [string, (text: string) => unknown, string[], string[]][])("%s", (_, read, open, broken) => {
  test.each([...open, ...broken])("%j", (text) => {
    expect(() => read(text)).toThrow(
      expect.objectContaining<Partial<TokenizeError>>({ incomplete: open.includes(text) }),
    );
  });
});
