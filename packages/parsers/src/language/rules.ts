import { GrammarError, type ParserLike, quote, type RuleOptions } from "@toks/core";
import { Escapes } from "../escapes.js";
import { KeywordParser, WORD_CHAR } from "../keyword.js";
import { BeginEndPairParser } from "../pair/pair.js";
import { RegexParser } from "../regex.js";
import { escapeRegex } from "../regex-source.js";
import type { PairSpec, RuleSpec } from "./spec.js";
import { regexOf } from "./validate.js";

/** A parser that a definition makes, and the text that it starts with if that is fixed. */
export interface Delimited {
  readonly parser: ParserLike;
  readonly begin: string | undefined;
}

/** The parser of an item of `rules`, and the rule options that it does not hold itself. */
export function customRule(spec: RuleSpec): [ParserLike, RuleOptions?] {
  const forms = ["regex", "keyword", "begin", "parser"].filter(
    (form) => typeof spec === "object" && spec && form in spec,
  );
  if (forms.length !== 1) {
    throw new GrammarError(
      'a rule is an object with a "type" and just one of "regex", "keyword", "begin" and "parser".',
    );
  }
  if ("parser" in spec) {
    const { parser, type = parser?.type, ...options } = spec;
    if (type === parser?.type) return [parser, options];
    throw new GrammarError(
      `"type" is ${quote(String(type))}, but the parser has a type of its own. Leave it out.`,
    );
  }
  if ("keyword" in spec) {
    const { keyword, type, ...options } = spec;
    return [new KeywordParser(keyword, type, options)];
  }
  if ("regex" in spec) {
    const { regex, type, flags, ...options } = spec;
    return [new RegexParser(regexOf(regex, flags), type, options)];
  }
  const { begin, end, type, ...options } = spec;
  return [new BeginEndPairParser(openerOf(begin), end, type, options)];
}

/** The parser of an item of `comments`. */
export function commentRule(spec: string | PairSpec, ignoreCase: boolean): Delimited {
  const {
    begin: given,
    end,
    type = "comment",
    ...rest
  } = typeof spec === "string" ? { begin: spec } : requirePair(spec);
  const options = { skip: true, category: "comment", ...rest };
  const begin = openerOf(given);
  const text = typeof begin === "string" ? begin : undefined;
  if (end !== undefined) return { parser: new BeginEndPairParser(begin, end, type, options), begin: text };
  if (text === "") throw new GrammarError("the comment's opener is empty. Give its text.");
  return { parser: new RegexParser(lineComment(begin, ignoreCase), type, options), begin: text };
}

/** The parser of an item of `strings`. */
export function stringRule(spec: string | PairSpec): Delimited {
  const given: PairSpec = typeof spec === "string" ? { begin: spec } : requirePair(spec);
  const pair = given.end === undefined ? { escape: "\\", ...given } : given;
  const { begin: opener, end: givenEnd, type = "string", value, ...rest } = pair;
  const begin = openerOf(opener);
  const text = typeof begin === "string" ? begin : undefined;
  const end = givenEnd ?? text ?? ((match: RegExpExecArray): string => match[0]);
  const escaper = typeof rest.escape === "string" ? rest.escape : undefined;
  const escapes = new Escapes(escaper === end ? { doubled: escaper } : { escape: escaper });
  const decode = (inner: string): string => escapes.decode(inner);
  const convert =
    typeof value === "function" ? (inner: string): unknown => value(decode(inner)) : (value ?? decode);
  const options = { keepBegin: false, keepEnd: false, category: "string", ...rest, value: convert };
  return { parser: new BeginEndPairParser(begin, end, type, options), begin: text };
}

/** Whether text starts as a word does, so that it must not match the end of a longer one. */
export function startsLikeWord(text: string): boolean {
  return isWordLike(Array.from(text)[0]);
}

/** Whether text ends as a word does, so that it must not match the start of a longer one. */
export function endsLikeWord(text: string): boolean {
  return isWordLike(Array.from(text).at(-1) as string);
}

function isWordLike(char: string): boolean {
  return char !== "$" && WORD_CHAR.test(char);
}

function lineComment(begin: string | RegExp, ignoreCase: boolean): RegExp {
  if (typeof begin !== "string") return new RegExp(`(?:${begin.source})[^\\r\\n]*`, begin.flags);
  const [boundary, flags] = endsLikeWord(begin) ? [`(?!${WORD_CHAR.source})`, "u"] : ["", ""];
  return new RegExp(`${escapeRegex(begin)}${boundary}[^\\r\\n]*`, flags + (ignoreCase ? "i" : ""));
}

function openerOf(begin: PairSpec["begin"]): string | RegExp {
  return typeof begin === "string" ? begin : regexOf(begin);
}

function requirePair(spec: PairSpec): PairSpec {
  if (typeof spec === "object" && spec !== null && "begin" in spec) return spec;
  throw new GrammarError('give the opener as a string, or an object with "begin" and "end".');
}
