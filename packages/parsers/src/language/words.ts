import { quote, TokenStream } from "@toks/core";
import { foldCase, IdentifierParser, NAME, type Words } from "../identifier.js";
import { KeywordParser, WORD_CHAR } from "../keyword.js";
import { RegexParser } from "../regex.js";
import { classSource, escapeRegex, firstChar } from "../regex-source.js";
import type { ModeOutline, Settings, Word } from "./outline.js";
import { at, mistakeAt, regexAt } from "./path.js";
import type { Rule } from "./rule.js";
import type { WordEnds } from "./word-ends.js";

/** A mode's keywords and symbols, each once. A definition's own word replaces one that it inherits. */
export function distinctWords({ words, settings }: ModeOutline): Word[] {
  const byText = new Map<string, Word>();
  for (const word of words) {
    const key = settings.ignoreCase ? foldCase(word.text) : word.text;
    const earlier = byText.get(key) ?? word;
    if (earlier.type !== word.type && earlier.distance === word.distance) {
      const reason = `${quote(word.text)} has two types, ${quote(earlier.type)} and ${quote(word.type)}. Keep one.`;
      throw mistakeAt(word.path, reason);
    }
    byText.set(key, earlier);
  }
  return [...byText.values()];
}

/** The rule for names, if there is one, which makes the words that are names; and the other words. */
export function nameRule(
  { settings, paths }: ModeOutline,
  words: readonly Word[],
  ends: WordEnds | undefined,
): { names: Rule[]; others: readonly Word[] } {
  const { identifiers = true, ignoreCase } = settings;
  if (identifiers === false) return { names: [], others: words };
  const path = paths.identifiers ?? ["identifiers"];
  const own = identifiers === true ? undefined : regexAt(path, identifiers);
  const regex = ends ? wholeWords(own ?? NAME(), ends, path) : own;
  const plain = new IdentifierParser("identifier", { regex });
  const isName = ({ text }: Word): boolean => plain.parse(new TokenStream(text))?.text === text;
  const keywords = new Set(words.filter(isName));
  const parser = new IdentifierParser("identifier", {
    regex,
    ignoreCase,
    keywords: byType([...keywords]),
    category: Object.fromEntries([
      ["identifier", "identifier"],
      ...Array.from(keywords, ({ type, category }) => [type, category]),
    ]),
    // Nobody asked for the default names, so rules that leave them no turn are no mistake.
    check: own !== undefined || keywords.size > 0,
  });
  return { names: [{ parser, path }], others: words.filter((word) => !keywords.has(word)) };
}

/** The rule of a word that is no name. */
export function literalRule(
  word: Word,
  settings: Settings,
  ends: WordEnds | undefined,
): Rule & { begin: string } {
  const { type, text, category, path } = word;
  const { ignoreCase = false } = settings;
  const wholeWord = endsLikeWord(text);
  const exact = escapeRegex(text);
  const source = category === "keyword" && settings.strict ? withGaps(exact, settings) : exact;
  const wordEnd = isDelimiter(word) ? undefined : ends?.end;
  const end = wordEnd ?? (wholeWord ? `(?!${WORD_CHAR.source})` : "");
  const parser = at(path, () =>
    source === exact && !wordEnd
      ? new KeywordParser(text, type, { ignoreCase, wholeWord, category })
      : new RegexParser(new RegExp(source + end, ignoreCase ? "iu" : "u"), type, { category }),
  );
  return { parser, path, begin: text };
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

function wholeWords(regex: RegExp, ends: WordEnds, path: Word["path"]): RegExp {
  try {
    return ends.whole(regex);
  } catch {
    throw mistakeAt(
      path,
      'under "delimited", the regexes of names and openers must be valid with the u flag.',
    );
  }
}

function byType(words: readonly Word[]): Words {
  const texts = new Map<string, string[]>(words.map(({ type }) => [type, []]));
  for (const { type, text } of words) texts.get(type)?.push(text);
  return Object.fromEntries(texts);
}
