import { type BadEscape, GrammarError, quote, type Token, type TokenOf } from "@toks/core";
import { defineLanguage, type LanguageSpec } from "@toks/language";
import type { StandardToks } from "@toks/parsers";
import { integerValue, whyOverflow } from "./numbers.js";

/** A token of the dialects `"lisp"` and `"common-lisp"`. Comments are trivia. */
export type LispToken =
  | TokenOf<"(" | ")" | "[" | "]" | "{" | "}" | "quote" | "comment" | "string" | "symbol" | "quoted">
  | Token<"integer", number | bigint>
  | Token<"float", number>
  | Token<"boolean", boolean>;

const BRACKETS = ["(", ")", "[", "]", "{", "}"];
/** What ends an atom, as the inside of a character class. */
const DELIMITERS = String.raw`\s\0-\x1f\x7f()[\]{}"`;
const EXPONENT = String.raw`[eE][+-]?\d+`;
const FLOAT = String.raw`[+-]?(?:(?:\d+\.\d*|\.\d+)(?:${EXPONENT})?|\d+${EXPONENT})`;
const LARGE_FLOAT = String.raw`[+-]?(?:(?:\d+\.?\d*|\.\d+)[eE]\+?\d{3,}|\d{20,}(?:\.\d*(?:${EXPONENT})?|${EXPONENT}))`;

/** The dialect `"lisp"`, with line comments that start at `marker`. */
export function lispTokenizer(marker: string, badEscape: BadEscape): StandardToks<LispToken, never> {
  if (!new RegExp(`^(?!')[^${DELIMITERS}]+$`).test(marker)) {
    throw new GrammarError(
      `toks/sexpr: ${quote(marker)} cannot start a comment. Use a marker such as ";", with no space, bracket or quote.`,
    );
  }
  // A longer marker may be made of characters that symbols need, as "--" is, so only one character ends an atom.
  const stop = marker.length === 1 ? escapeAll(marker) : "";
  const inside = `[^${DELIMITERS}${stop}]`;
  const symbol = `(?!')${inside}+`;
  const language = defineLanguage({
    symbols: BRACKETS,
    strings: [{ begin: '"', escape: "\\", multiline: true, badEscape }],
    identifiers: false,
    rules: [
      { type: "comment", regex: `${escapeAll(marker)}[^\\r\\n]*`, skip: true, category: "comment" },
      ...atomRules(inside, symbol),
      // In `#\;` and `#\(` the mark is a character's name, and neither a comment nor a bracket.
      { type: "symbol", regex: `#\\\\[^\\s]${inside}*|${symbol}`, category: "identifier" },
    ],
  });
  return language as StandardToks<LispToken, never>;
}

/** The dialect `"common-lisp"`. */
export function commonLispTokenizer(): StandardToks<LispToken, never> {
  const piece = String.raw`(?:[^${DELIMITERS};|\\]|\\[^]|\|(?:[^|\\]|\\[^])*\|)`;
  const symbol = String.raw`(?!'|#\|)${piece}+`;
  const language = defineLanguage({
    symbols: BRACKETS,
    comments: [";", { begin: "#|", end: "|#", nested: true }],
    strings: [{ begin: '"', escape: "\\", escapes: {}, multiline: true, badEscape: "keep" }],
    identifiers: false,
    rules: [
      ...atomRules(`[^${DELIMITERS};]`, symbol),
      { type: "symbol", regex: symbol, category: "identifier" },
      { type: "symbol", keyword: "|", error: 'unclosed "|": no other before the end of the input' },
    ],
  });
  return language as StandardToks<LispToken, never>;
}

/** The rules that come before that of a symbol. `inside` matches a character with which an atom goes on. */
function atomRules(inside: string, symbol: string): NonNullable<LanguageSpec["rules"]> {
  const whole = (source: string): string => `(?:${source})(?!${inside})`;
  return [
    { type: "integer", regex: whole(String.raw`[+-]?\d+`), value: integerValue, category: "number" },
    // Only a float with many digits or a long exponent may overflow, and only a rule with `validate` is slow.
    {
      type: "float",
      regex: whole(LARGE_FLOAT),
      value: Number,
      validate: whyOverflow(Number),
      category: "number",
    },
    { type: "float", regex: whole(FLOAT), value: Number, category: "number" },
    { type: "boolean", regex: whole("true|false"), value: (text) => text === "true", category: "keyword" },
    { type: "quoted", regex: `'${symbol}`, value: (text) => text.slice(1), category: "string" },
    { type: "quote", keyword: "'", category: "symbol" },
  ];
}

function escapeAll(text: string): string {
  return text.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
