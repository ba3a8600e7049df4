import type { RuleOptions } from "@toks/core";
import { CLOSING_BRACKET, guardedBy } from "../guards.js";
import { KeywordParser } from "../keyword.js";
import type { Word } from "./outline.js";
import { optionsOf, type Rule } from "./rule.js";

const OPERANDS = ["identifier", "number", "string"];

/**
 * The rule options that keep a number from taking a sign after a name, a literal or a closing bracket. A rule
 * without a category counts as a literal unless it is exact text: a parser can read `-` and `1` as a number, but
 * not `a` and `-1` as a difference.
 */
export function unlessAfterOperand(rules: readonly Rule[], words: readonly Word[]): RuleOptions {
  const exact = [...words, ...rules.flatMap(({ parser }) => (parser instanceof KeywordParser ? parser : []))];
  const operands = rules.flatMap((rule) => {
    const { parser, interpolated } = rule;
    if (interpolated) return interpolated.types[2];
    if (parser.type === "embed-start") return "embed-end";
    const { category, skip } = optionsOf(rule);
    const own = typeof category === "object" ? category[parser.type] : category;
    const isOperand =
      own === undefined ? !(parser instanceof KeywordParser || parser.finish) : OPERANDS.includes(own);
    return isOperand && !skip ? parser.type : [];
  });
  const closers = exact.filter(({ text }) => CLOSING_BRACKET.test(text)).map(({ type }) => type);
  const shared = new Set(
    exact
      .filter(({ type, text }) => closers.includes(type) && !CLOSING_BRACKET.test(text))
      .map(({ type }) => type),
  );
  const notAfter = [...new Set([...operands, ...closers.filter((type) => !shared.has(type))])];
  if (shared.size === 0) return { notAfter };
  // Only the text tells a closing bracket from other symbols of its type.
  return { notAfter, when: guardedBy([{ closers: [...shared] }]) };
}
