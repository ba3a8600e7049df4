import type { RuleOptions } from "@toks/core";
import { IndentationParser, KeywordParser } from "@toks/parsers";
import type { Word } from "./outline.js";
import { optionsOf, type PlacedRule } from "./placed-rule.js";

const CLOSING_BRACKET = /[)\]}]$/;
const OPERANDS = ["identifier", "number", "string"];

/**
 * The rule options that keep a number from taking a sign after a name, a literal or a closing bracket. A rule
 * without a category counts as a literal unless it is exact text: a parser can read `-` and `1` as a number, but
 * not `a` and `-1` as a difference.
 */
export function unlessAfterOperand(rules: readonly PlacedRule[], words: readonly Word[]): RuleOptions {
  const exact = [...words, ...rules.flatMap(({ parser }) => (parser instanceof KeywordParser ? parser : []))];
  const operands = rules.flatMap((rule) => {
    const { parser, interpolated } = rule;
    if (interpolated) return interpolated.types[2];
    if (parser.type === "embed-start") return "embed-end";
    const { category, skip } = optionsOf(rule);
    const own = typeof category === "object" ? category[parser.type] : category;
    const isLayout = parser instanceof IndentationParser || parser.finish;
    const isOperand =
      own === undefined ? !(parser instanceof KeywordParser || isLayout) : OPERANDS.includes(own);
    return isOperand && !skip ? parser.type : [];
  });
  const closers = exact.filter(({ text }) => CLOSING_BRACKET.test(text));
  // Only the text tells a closing bracket from other symbols of its type.
  const shared = new Set(exact.filter(({ text }) => !CLOSING_BRACKET.test(text)).map(({ type }) => type));
  const brackets = closers.map(({ type, text }) => (shared.has(type) ? { type, text } : type));
  return { notAfter: [...new Set([...operands, ...brackets])] };
}
