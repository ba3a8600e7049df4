import { editHints, type ParserLike, quote, TokenStream } from "@toks/core";
import { ADDED } from "../added-options.js";
import { foldCase } from "../identifier.js";
import { type IndentationContext, IndentationParser } from "../indentation/indentation.js";
import { KeywordParser, WORD_CHAR } from "../keyword.js";
import { RegexParser } from "../regex.js";
import { unicodeRegex } from "../unicode-regex.js";
import { FIELDS } from "./fields.js";
import type { Pair } from "./items.js";
import { numberRules, plainNumberParsers } from "./numbers.js";
import type { Item, ModeOutline } from "./outline.js";
import type { ModeParts } from "./parts.js";
import { at, checkFields } from "./path.js";
import type { Rule } from "./rule.js";
import { WordEnds } from "./word-ends.js";
import { literalRule, nameRule, refuseCollisions, startsLikeWord } from "./words.js";

const INSIDE_WORD = unicodeRegex(`(?<=${WORD_CHAR.source})${WORD_CHAR.source}`);

/** A mode's rules, in an order in which none shadows another. */
export function modeRules(mode: ModeParts): Rule[] {
  const { settings, custom, delimited, words } = mode;
  const keywordRules = custom.filter(({ parser }) => parser instanceof KeywordParser);
  const marks = [...words.map(({ text }) => text), ...keywordRules.map(({ begin }) => begin as string)];
  const ends = settings.delimited ? new WordEnds(settings.whitespace, mode.wordEnds) : undefined;
  const { names, others } = nameRule(mode, words, ends);
  const numbers = numberRules(mode, marks, ends);
  const layout = layoutRules(mode, marks, mode.items);
  const taken = [...layout, ...delimited, ...numbers].flatMap(
    ({ parser, interpolated }) => interpolated?.types ?? parser.types ?? parser.type,
  );
  refuseCollisions(words, [
    ...taken,
    ...names.map(({ parser }) => parser.type),
    ...(settings.unknown === "token" ? ["unknown"] : []),
    ...(mode.embeddings.length > 0 ? ["embed-end"] : []),
    ...(settings.eof === undefined ? [] : [settings.eof]),
  ]);

  const literals = others.map((word) => literalRule(word, settings, ends));
  const mayBeNumbers = others.some(({ text }) => /^[+-]?\.?\d/.test(text));
  const rivals = [...(mayBeNumbers ? plainNumberParsers(mode) : []), ...names.map(({ parser }) => parser)];
  // A literal may be the start of a number or a name, as `.` is of `.5`, so it waits until they have had their
  // turn, unless that would let something shorter take its own start.
  const isCutShort = ({ begin: text }: { begin: string }): boolean =>
    delimited.some(({ begin }) => typeof begin === "string" && foldCase(text).startsWith(foldCase(begin))) ||
    rivals.some((parser) => matchLength(parser, text) > 0 && !mayBegin(parser, text));
  const early = longestFirst([...delimited, ...literals.filter(isCutShort)]);
  const late = longestFirst(literals.filter((literal) => !isCutShort(literal)));
  const sorted = [...early, ...numbers, ...names, ...late];
  // What is unknown is for the last of the included modes to say.
  if (settings.include?.length) return [...layout, ...custom, ...sorted];
  if (ends) return [...layout, ...custom, ...sorted, unknownWordRule(mode, ends)];
  // With no rule for names to take a word whole, the fallback would stop at the `if` in `gif` and the `1` in `x1`.
  const hasUnknownWords = settings.unknown === "token" && names.length === 0;
  const wordParts = new Set(
    hasUnknownWords ? [...numbers, ...literals.filter(({ begin }) => startsLikeWord(begin))] : [],
  );
  const guarded = sorted.map((rule) =>
    wordParts.has(rule) ? { ...rule, options: { ...rule.options, when: outsideUnknownWord() } } : rule,
  );
  return [...layout, ...custom, ...guarded];
}

function layoutRules(
  { settings: { indentation }, paths }: ModeOutline,
  symbols: readonly string[],
  items: readonly Item<Pair>[],
): Rule[] {
  if (!indentation) return [];
  const path = paths.indentation ?? [];
  const given = indentation === true ? {} : indentation;
  checkFields(path, given, FIELDS.indentation);
  const closers = items.flatMap(({ value: { end, skip, category } }) =>
    skip || category === "comment" ? (end ?? []) : [],
  );
  const texts = closers.filter((end) => typeof end === "string");
  const commentClosers =
    texts.length < closers.length
      ? undefined
      : texts.flatMap((end) => [end.toLowerCase(), end.toUpperCase()]);
  const context: IndentationContext = { symbols, commentClosers };
  const options = { ...given, [ADDED]: context };
  return [{ parser: at(path, () => new IndentationParser(options)), path }];
}

/** Takes a word that is none of the language's as a whole, where the fallback would stop at a part that is. */
function unknownWordRule({ settings, paths }: ModeOutline, ends: WordEnds): Rule {
  const path = paths.delimited ?? [];
  const regex = ends.word();
  if (settings.unknown === "token")
    return { parser: new RegexParser(regex, "unknown", { check: false }), path };
  const parse = (stream: TokenStream): null => {
    const match = stream.match(regex);
    return (
      match &&
      stream.fail(`unknown word ${quote(match[0])}`, { code: "unexpected-character", at: match.index })
    );
  };
  const parser = { type: "error", pattern: { regex, opener: true }, parse, [editHints]: {}, [ADDED]: regex };
  return { parser, options: { check: false }, path };
}

function outsideUnknownWord(): (stream: TokenStream) => boolean {
  return Object.assign(isOutsideUnknownWord, { [editHints]: { previous: true } });
}

export function isOutsideUnknownWord(stream: TokenStream): boolean {
  if (!stream.peekMatch(INSIDE_WORD())) return true;
  const { previous } = stream;
  return previous !== undefined && previous.offset + previous.text.length === stream.pos();
}

function mayBegin(parser: ParserLike, text: string): boolean {
  return ["0", "a"].some((next) => matchLength(parser, text + next) > text.length);
}

function matchLength(parser: ParserLike, text: string): number {
  const stream = new TokenStream(text);
  return parser.parse(stream) ? stream.pos() : 0;
}

/**
 * An opener that is a regex may be of any length, so it comes first. One that may be another's prefix, as the `#`
 * of a comment is before `#"`, comes last. Ties keep their order.
 */
function longestFirst(rules: readonly Rule[]): Rule[] {
  const prefixes = rules.flatMap(({ prefix }) =>
    prefix ? new RegExp(prefix.source, prefix.flags.replace(/[gy]/g, "")) : [],
  );
  const startsPrefix = (text: string): boolean => prefixes.some((prefix) => prefix.exec(text)?.[0] === text);
  const rank = ({ begin, prefix }: Rule): number => {
    if (typeof begin !== "string") return Number.MAX_SAFE_INTEGER;
    return !prefix && startsPrefix(begin) ? -1 / begin.length : begin.length;
  };
  return rules
    .map((rule) => ({ rule, rank: rank(rule) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ rule }) => rule);
}
