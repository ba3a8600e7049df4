import type { Toks } from "@toks/core";
import { defineLanguage } from "@toks/language";
import { escapeRegex } from "@toks/parsers";

const OPERATORS = "== != <= >= === !== && || ++ -- += -= *= /= << >> -> => :: ...".split(" ");

/**
 * For text in no known language: words, numbers, strings, C's comments and symbols. It accepts any input. So that
 * prose, addresses and file patterns stay in view, an apostrophe in a word opens no string, and a comment opens
 * only where a word could start. Comments are a guess, and `a // b` may be code, so they are not skipped.
 */
export function genericTokenizer(): Toks {
  const string = { type: "string", category: "string", value: (text: string) => text.slice(1, -1) };
  return defineLanguage({
    rules: [
      { type: "comment", regex: /(?<!\S)(?:\/\/[^\r\n]*|\/\*[\s\S]*?\*\/)/, category: "comment" },
      { ...string, regex: /"(?:[^"\\\r\n]|\\.)*"/ },
      { ...string, regex: /(?<![\p{L}\p{N}])'(?:[^'\\\r\n]|\\.)*'(?![\p{L}\p{N}])/u },
      {
        type: "number",
        regex: /0[xX][\da-fA-F]+|\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/,
        category: "number",
      },
      { type: "word", regex: /[\p{L}_][\p{L}\p{M}\p{N}_]*/u, category: "identifier" },
      { type: "symbol", regex: `${alternatives(OPERATORS)}|\\S`, flags: "u", category: "symbol" },
    ],
    identifiers: false,
    strict: false,
  });
}

function alternatives(texts: readonly string[]): string {
  const longestFirst = [...texts].sort((a, b) => b.length - a.length);
  return longestFirst.map(escapeRegex).join("|");
}
