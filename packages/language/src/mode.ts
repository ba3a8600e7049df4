import { foldCase, type ParserLike } from "@toks/core";
import { IndentationParser, KeywordParser, RegexParser } from "@toks/parsers";
import { FIELDS } from "./fields.js";
import type { PairItem } from "./items.js";
import { nameRule } from "./names.js";
import { hasLeadingDot, numberRules, plainNumberParsers } from "./numbers.js";
import type { Item, ModeOutline } from "./outline.js";
import type { ModeParts } from "./parts.js";
import { at, checkFields } from "./path.js";
import { optionsOf, type PlacedRule } from "./placed-rule.js";
import { matchLength } from "./try-parser.js";
import type { WordEnds } from "./word-ends.js";
import { endsLikeWord, literalRule, refuseCollisions, startsLikeWord } from "./words.js";

/** A mode's rules, in an order in which none shadows another. */
export function modeRules(mode: ModeParts): PlacedRule[] {
  const { settings, custom, delimited, words, ends } = mode;
  const keywordRules = custom.filter(({ parser }) => parser instanceof KeywordParser);
  const marks = [...words.map(({ text }) => text), ...keywordRules.map(({ begin }) => begin as string)];
  const { names, ahead, others } = nameRule(mode, mode.ownNames, words, ends);
  const wordTypes = new Set(words.flatMap(({ text, type }) => (endsLikeWord(text) ? type : [])));
  const numbers = numberRules(mode, marks, [...wordTypes], ends);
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

  const context = { settings, names: mode.names, ends, rivalsOfDot: hasLeadingDot(mode) ? marks : undefined };
  const literals = others.map((word) => literalRule(word, context));
  const mayBeNumbers = others.some(({ text }) => /^[+-]?\.?\d/.test(text));
  const rivals = [...(mayBeNumbers ? plainNumberParsers(mode) : []), ...names.map(({ parser }) => parser)];
  // A literal may be the start of a number or a name, as `.` is of `.5`, so it waits until they have had their
  // turn, unless that would let something shorter take its own start.
  const isCutShort = ({ begin: text }: { begin: string }): boolean =>
    delimited.some(({ begin }) => typeof begin === "string" && foldCase(text).startsWith(foldCase(begin))) ||
    rivals.some((parser) => matchLength(parser, text) > 0 && !mayBegin(parser, text));
  const early = longestFirst([...delimited, ...literals.filter(isCutShort)]);
  const late = longestFirst(literals.filter((literal) => !isCutShort(literal)));
  const { before, first, priority } = names[0] ? optionsOf(names[0]) : {};
  const keywords = longestFirst(
    ahead.map((word) => ({ ...literalRule(word, context, true), options: { before, first, priority } })),
  );
  const sorted = [...early, ...numbers, ...keywords, ...names, ...late];
  // The last of the included modes decides what is unknown.
  if (settings.include?.length) return [...layout, ...custom, ...sorted];
  if (ends) return [...layout, ...custom, ...sorted, unknownWordRule(mode, ends)];
  // With no rule for names to take a word whole, the fallback would stop at the `if` in `gif` and the `1` in `x1`.
  const hasUnknownWords = settings.unknown === "token" && names.length === 0;
  const wordParts = new Set(
    hasUnknownWords ? [...numbers, ...literals.filter(({ begin }) => startsLikeWord(begin))] : [],
  );
  const guarded = sorted.map((rule) =>
    wordParts.has(rule) ? { ...rule, options: { ...rule.options, startsWord: true } } : rule,
  );
  return [...layout, ...custom, ...guarded];
}

function layoutRules(
  { settings: { indentation }, paths }: ModeOutline,
  symbols: readonly string[],
  items: readonly Item<PairItem>[],
): PlacedRule[] {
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
  return [{ parser: at(path, () => new IndentationParser(given, { symbols, commentClosers })), path }];
}

/** Takes the whole of a word that the language lacks. The fallback would stop at a keyword or a number inside it. */
function unknownWordRule({ settings, paths }: ModeOutline, ends: WordEnds): PlacedRule {
  const path = paths.delimited ?? [];
  const regex = ends.word();
  const error = { code: "unexpected-character", reason: "unknown word $&" } as const;
  const parser =
    settings.unknown === "token"
      ? new RegexParser(regex, "unknown")
      : { type: "error", pattern: { regex, error }, describe: () => "Unknown word" };
  return { parser, options: { check: false }, path };
}

function mayBegin(parser: ParserLike, text: string): boolean {
  return ["0", "a"].some((next) => matchLength(parser, text + next) > text.length);
}

/**
 * An opener that is a regex may be of any length, so it comes first. One that may be another's prefix, as the `#`
 * of a comment is before `#"`, comes last. Ties keep their order.
 */
function longestFirst(rules: readonly PlacedRule[]): PlacedRule[] {
  const prefixes = rules.flatMap(({ prefix }) =>
    prefix ? new RegExp(prefix.source, prefix.flags.replace(/[gy]/g, "")) : [],
  );
  const startsPrefix = (text: string): boolean => prefixes.some((prefix) => prefix.exec(text)?.[0] === text);
  const rank = ({ begin, prefix }: PlacedRule): number => {
    if (typeof begin !== "string") return Number.MAX_SAFE_INTEGER;
    return !prefix && startsPrefix(begin) ? -1 / begin.length : begin.length;
  };
  return rules
    .map((rule) => ({ rule, rank: rank(rule) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ rule }) => rule);
}
