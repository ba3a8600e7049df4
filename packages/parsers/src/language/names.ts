import {
  editHints,
  hintsOf,
  type ParserLike,
  type RuleOptions,
  TokenizeError,
  TokenStream,
} from "@toks/core";
import { IdentifierParser, NAME } from "../identifier.js";
import { WORD_CHAR } from "../keyword.js";
import { KeywordTable } from "../keyword-table.js";
import type { Path } from "../mistake.js";
import { continuationsOf } from "./name-end.js";
import { NameParser, parseWith } from "./name-parser.js";
import type { ModeOutline, Word } from "./outline.js";
import { isObject, mistakeAt, regexAt } from "./path.js";
import type { Rule } from "./rule.js";
import type { RegexSpec } from "./spec.js";
import type { WordEnds } from "./word-ends.js";

/** The field `identifiers`: the default names, none, or the definition's own. */
export type Names = boolean | RegExp | ParserLike;

/** How a keyword or an opener that ends in a word keeps from taking the start of a longer name. */
export interface WordEnd {
  /** The source of a lookahead to put after it, under the `u` flag. */
  readonly lookahead: string;
  /** Where no lookahead can tell, this asks the parser of names. */
  readonly when?: RuleOptions["when"];
}

export const USUAL_END: WordEnd = { lookahead: `(?!${WORD_CHAR.source})` };

/** Reads and checks a mode's field `identifiers`. */
export function namesOf({ settings: { identifiers = true }, paths }: ModeOutline): Names {
  if (typeof identifiers === "boolean") return identifiers;
  const path = paths.identifiers ?? ["identifiers"];
  if (
    !isObject(identifiers) ||
    !("parse" in identifiers || ("pattern" in identifiers && "type" in identifiers))
  )
    return regexAt(path, identifiers as RegexSpec);
  if (typeof (identifiers as ParserLike).type === "string") return identifiers as ParserLike;
  throw mistakeAt(path, 'give the parser a "type" for its tokens.');
}

/** The rule for names, if there is one, which makes the words that are names; and the other words. */
export function nameRule(
  { settings: { ignoreCase = false }, paths }: ModeOutline,
  names: Names,
  words: readonly Word[],
  ends: WordEnds | undefined,
): { names: Rule[]; others: readonly Word[] } {
  if (names === false) return { names: [], others: words };
  const path = paths.identifiers ?? ["identifiers"];
  const own = names instanceof RegExp ? names : undefined;
  const regex = ends && !isParser(names) ? wholeWords(own ?? NAME(), ends, path) : own;
  const word = ends?.word();
  const plain = isParser(names)
    ? new NameParser(names, new KeywordTable([], false), word)
    : new IdentifierParser("identifier", { regex });
  const keywords = new Set(words.filter(({ text }) => matchLength(plain, text) === text.length));
  const entries = Array.from(keywords, ({ type, text }) => [type, text] as const);
  const categories = Object.fromEntries(Array.from(keywords, ({ type, category }) => [type, category]));
  const others = words.filter((each) => !keywords.has(each));
  if (isParser(names)) {
    const parser = new NameParser(names, new KeywordTable(entries, ignoreCase), word);
    const { category: given } = parser.options;
    const ownCategories = typeof given === "string" ? { [names.type]: given } : given;
    const category = { [names.type]: "identifier", ...ownCategories, ...categories };
    return { names: [{ parser, options: { category }, path }], others };
  }
  const parser = new IdentifierParser("identifier", {
    regex,
    ignoreCase,
    keywords: byType(entries),
    category: { identifier: "identifier", ...categories },
    // Nobody asked for the default names, so rules that leave them no turn are no mistake.
    check: own !== undefined || keywords.size > 0,
  });
  return { names: [{ parser, path }], others };
}

/**
 * Where a text ends as a word, by the mode's own names. There is none if the mode has none, or if the text does not end
 * in one. `regexOf` gives a regex for the ways to write a part of the text.
 */
export function endOfName(
  names: Names,
  text: string,
  regexOf: (part: string) => RegExp,
): WordEnd | undefined {
  if (typeof names === "boolean") return undefined;
  const parser = isParser(names) ? names : new IdentifierParser("identifier", { regex: names });
  const forms = regexOf("").ignoreCase ? [text, text.toLowerCase(), text.toUpperCase()] : [text];
  for (const { index } of text.matchAll(new RegExp(`(?<!${WORD_CHAR.source})\\S`, "gu"))) {
    const word = forms
      .map((form) => form.slice(index))
      .find((form) => matchLength(parser, form) === form.length);
    if (word === undefined) continue;
    const continuations = continuationsBy(parser, word);
    if (continuations) return { lookahead: continuations.length > 0 ? `(?!${continuations.join("|")})` : "" };
    return { lookahead: "", when: unlessLongerName(parser, regexOf(text), regexOf(text.slice(index))) };
  }
  return undefined;
}

/** How much of a text a parser takes, on a stream of its own. */
export function matchLength(parser: ParserLike, text: string): number {
  const stream = new TokenStream(text);
  return reads(parser, stream) ? stream.pos() : 0;
}

function isParser(names: Names): names is ParserLike {
  return isObject(names);
}

/** Whether the parser matches. An error counts as a match as far as the parser read. */
function reads(parser: ParserLike, stream: TokenStream): boolean {
  try {
    return Boolean(parseWith(parser, stream));
  } catch (error) {
    if (error instanceof TokenizeError) return true;
    throw error;
  }
}

/** There are none unless the parser's pattern tells all that it matches, by regexes alone. */
function continuationsBy(parser: ParserLike, word: string): string[] | undefined {
  const lists = hintsOf(parser).pattern?.map((given) =>
    "regex" in given && !given.opener && !given.notFollowedBy && !given.wholeWord
      ? continuationsOf(given.regex, word)
      : undefined,
  );
  return lists?.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** A guard that holds where `whole` matches, unless the parser reads on from its `last` word. */
function unlessLongerName(parser: ParserLike, whole: RegExp, last: RegExp): WordEnd["when"] {
  const lastAtEnd = new RegExp(`(?:${last.source})$`, last.flags);
  const when = (stream: TokenStream): boolean => {
    const text = stream.match(whole)?.[0];
    if (!text) return false;
    const end = stream.pos();
    stream.seek(end - text.length + text.search(lastAtEnd));
    return !reads(parser, stream) || stream.pos() <= end;
  };
  return Object.assign(when, { [editHints]: hintsOf(parser).editHints });
}

function wholeWords(regex: RegExp, ends: WordEnds, path: Path): RegExp {
  try {
    return ends.whole(regex);
  } catch {
    throw mistakeAt(
      path,
      'under "delimited", the regexes of names and openers must be valid with the u flag.',
    );
  }
}

function byType(entries: readonly (readonly [type: string, text: string])[]): Record<string, string[]> {
  const texts = new Map<string, string[]>(entries.map(([type]) => [type, []]));
  for (const [type, text] of entries) texts.get(type)?.push(text);
  return Object.fromEntries(texts);
}
