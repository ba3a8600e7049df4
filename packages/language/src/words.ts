import { foldCase, type ParserLike, type PatternCase, quote } from "@toks/core";
import {
  classSource,
  escapeRegex,
  firstChar,
  KeywordParser,
  RegexParser,
  spellingsOf,
  USUAL_END,
  WORD_CHAR,
} from "@toks/parsers";
import type { ModeOutline, Settings, Word } from "./outline.js";
import { at, mistakeAt } from "./path.js";
import type { PlacedRule } from "./placed-rule.js";
import { endOfName } from "./word-edges.js";
import type { WordEnds } from "./word-ends.js";

/**
 * A mode's keywords and symbols, once in each spelling. A definition's own word replaces one that it inherits, and a
 * spelling that is listed is no other word's.
 */
export function distinctWords({ words, settings }: ModeOutline): Word[] {
  const byText = new Map<string, Word>();
  const keyOf = (text: string): string => (settings.ignoreCase ? foldCase(text) : text);
  for (const word of words) {
    refusePadding(word, settings);
    const key = keyOf(word.text);
    const earlier = byText.get(key) ?? word;
    if (earlier.type !== word.type && earlier.distance === word.distance) {
      const reason = `${quote(word.text)} has two types, ${quote(earlier.type)} and ${quote(word.type)}. Keep one.`;
      throw mistakeAt(word.path, reason);
    }
    byText.set(key, earlier);
  }
  for (const word of [...byText.values()]) {
    for (const text of spellingsOf(word.text).slice(1))
      if (!byText.has(keyOf(text))) byText.set(keyOf(text), { ...word, text });
  }
  return [...byText.values()];
}

/** A keyword with whitespace around it would match only where the text has just that whitespace. */
function refusePadding({ text, category, path }: Word, { whitespace }: Settings): void {
  const bare = text.trim();
  const isPadded =
    bare !== text &&
    [text[0], text[text.length - 1]].some((char) => /\s/.test(char) && (whitespace?.includes(char) ?? true));
  if (category !== "keyword" || bare === "" || !isPadded) return;
  const fix = `Write ${quote(bare)}, or list it in "symbols" if the whitespace is part of it.`;
  throw mistakeAt(path, `the keyword ${quote(text)} starts or ends with whitespace. ${fix}`);
}

/** Matches a text in just one spelling, since each of the others is a word of its own. */
class SpellingParser extends KeywordParser {
  static override readonly label: string = KeywordParser.label;

  override get pattern(): PatternCase {
    const { ignoreCase, wholeWord } = this.options;
    return { text: this.text, ignoreCase, wholeWord };
  }
}

/** What the rule of a word must know of its mode. */
export interface WordContext {
  readonly settings: Settings;
  readonly names: ParserLike | undefined;
  readonly ends: WordEnds | undefined;
  /** If a dot and a digit start a number: the mode's fixed texts. */
  readonly rivalsOfDot: readonly string[] | undefined;
}

/** The rule of a word that the rule for names does not make. */
export function literalRule(
  word: Word,
  context: WordContext,
  isName = false,
): PlacedRule & { begin: string } {
  const { type, text, category, path } = word;
  const { settings, names, ends, rivalsOfDot } = context;
  const { ignoreCase = false } = settings;
  const sourceOf = (part: string): string =>
    category === "keyword" ? withGaps(escapeRegex(part), settings) : escapeRegex(part);
  const regexOf = (part: string, end = ""): RegExp =>
    new RegExp(sourceOf(part) + end, ignoreCase ? "iu" : "u");
  const wholeWord = endsLikeWord(text);
  const delimitedEnd = isDelimiter(word) ? undefined : ends?.end;
  const nameEnd =
    !delimitedEnd && (wholeWord || isName || category === "keyword")
      ? endOfName(names, text, regexOf)
      : undefined;
  const ownEnd =
    delimitedEnd ??
    nameEnd?.lookahead ??
    (rivalsOfDot && leavesDot(text, rivalsOfDot) ? "(?!\\d)" : undefined);
  const parser = at(path, () =>
    ownEnd === undefined && sourceOf(text) === escapeRegex(text)
      ? new SpellingParser(text, type, { ignoreCase, wholeWord, category })
      : new RegexParser(regexOf(text, ownEnd ?? (wholeWord ? USUAL_END : "")), type, {
          category,
          when: nameEnd?.when,
        }),
  );
  return { parser, path, begin: text };
}

/** Whether a symbol such as `?.` is another symbol and a dot that, before a digit, starts a number. */
function leavesDot(text: string, marks: readonly string[]): boolean {
  const head = text.slice(0, -1);
  if (!text.endsWith(".") || head === "" || /[.)\]$]$/.test(head) || endsLikeWord(head)) return false;
  return marks.includes(head) || Array.from(head).every((char) => marks.includes(char));
}

/** Whether it ends a word under `delimited`. A symbol such as `mod` is a word itself. */
export function isDelimiter({ category, text }: Word): boolean {
  return category === "symbol" && !startsLikeWord(text);
}

/** Refuses a word whose type is one of those that the definition's other fields make. */
export function refuseCollisions(words: readonly Word[], taken: readonly string[]): void {
  const word = words.find(({ type }) => taken.includes(type));
  if (!word) return;
  const { type, text, category, path } = word;
  const suffix = category === "keyword" ? "Keyword" : "Symbol";
  const form = `{ ${quote(type[0].toUpperCase() + type.slice(1) + suffix)}: ${quote(text)} }`;
  const reason = `the ${category} ${quote(text)} would share the built-in type ${quote(type)}.`;
  throw mistakeAt(path, `${reason} Give it its own, as in "${category}s": ${form}.`);
}

/** Whether text starts as a word does, so that it must not match the end of a longer one. */
export function startsLikeWord(text: string): boolean {
  return isWordLike(firstChar(text));
}

/** Whether text ends as a word does, so that it must not match the start of a longer one. */
export function endsLikeWord(text: string): boolean {
  return isWordLike(Array.from(text).at(-1) as string);
}

function isWordLike(char: string): boolean {
  return char !== "$" && WORD_CHAR().test(char);
}

/** Lets any run of the mode's whitespace stand for a space between two words. */
function withGaps(source: string, { whitespace, indentation }: Settings): string {
  const chars = Array.from(whitespace ?? "").filter((char) => !(indentation && /[\r\n]/.test(char)));
  if (whitespace !== undefined && chars.length === 0) return source;
  const blank = whitespace === undefined ? (indentation ? "[^\\S\\r\\n]" : "\\s") : `[${classSource(chars)}]`;
  return source.replace(/(?<=\S) +(?=\S)/g, () => `${blank}+`);
}
