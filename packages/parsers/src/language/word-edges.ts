// How a keyword, an opener or a closer keeps from matching a part of a longer name.

import { hintsOf, type ParserLike, type PatternCase, type RuleOptions } from "@toks/core";
import { descriptionOf } from "../description.js";
import { bothOf, guardedBy } from "../guards.js";
import { IdentifierParser } from "../identifier.js";
import { USUAL_END, WORD_CHAR } from "../keyword.js";
import type { WordEdges } from "../pair/options.js";
import { classSource, isRegex } from "../regex-source.js";
import { spellingsSource } from "../spellings.js";
import { matchLength } from "../try-parser.js";
import { continuationsOf } from "./name-end.js";

/** How a text that ends in a word keeps from taking the start of a longer name. */
export interface WordEnd {
  /** The source of a lookahead to put after it, under the `u` flag. */
  readonly lookahead: string;
  /** Where no lookahead can tell, this asks the parser of names. */
  readonly when?: RuleOptions["when"];
}

/** The punctuation that is tried as a part of names: that of Latin-1, and hyphens, quotes and primes. */
const MARKS = /[!-#%-/:-@[-^`{-~\xa1-\xbf\u2010-\u2037]/;

/**
 * Where a text ends as a word, by the mode's own names. There is none if the mode has none, or if the text does not end
 * in one. `regexOf` gives a regex for the ways to write a part of the text.
 */
export function endOfName(
  names: ParserLike | undefined,
  text: string,
  regexOf: (part: string) => RegExp,
): WordEnd | undefined {
  if (!names) return undefined;
  const { ignoreCase } = regexOf("");
  for (const { index } of text.matchAll(new RegExp(`(?<!${WORD_CHAR.source})\\S`, "gu"))) {
    const tail = text.slice(index);
    const word = asName(names, tail, ignoreCase);
    if (word === undefined) continue;
    const continuations = continuationsBy(names, word);
    if (continuations) return { lookahead: lookaheadAgainst(continuations) };
    const { source, flags } = regexOf(tail);
    const guard = { names, whole: regexOf(text), lastWord: new RegExp(`(?:${source})$`, flags) };
    // The parser can tell nothing of a spelling that it does not read.
    return { lookahead: word === tail ? "" : USUAL_END, when: guardedBy([guard]) };
  }
  return undefined;
}

/** The end of a whole word: no word character follows it, and none of these parsers reads a longer name. */
export function endOfWholeWord(
  text: string,
  ignoreCase: boolean | undefined,
  ...names: (ParserLike | undefined)[]
): WordEnd {
  const ends = names.flatMap((each) => endOfName(each, text, (part) => wordRegex(part, ignoreCase)) ?? []);
  return {
    lookahead: [...new Set([USUAL_END, ...ends.map(({ lookahead }) => lookahead)])].join(""),
    when: ends.map(({ when }) => when).reduce(bothOf, undefined),
  };
}

/** A regex for a text in any spelling, and then `rest`. */
export function wordRegex(text: string, ignoreCase: boolean | undefined, rest = ""): RegExp {
  return new RegExp(spellingsSource(text) + rest, ignoreCase ? "iu" : "u");
}

/**
 * The edges of a delimiter inside a pair. No guard is asked there and no names are read, so the marks that make it part
 * of a name are found by trying each.
 */
export function edgesOf(text: string, ignoreCase: boolean | undefined, names: ParserLike): WordEdges {
  const words = text.match(new RegExp(`${WORD_CHAR.source}+`, "gu")) ?? [text];
  const [first, last] = [words[0], words[words.length - 1]].map(
    (word) => asName(names, word, ignoreCase === true) ?? word,
  );
  const isName = (candidate: string): boolean => matchLength(names, candidate) === candidate.length;
  const marks = marksToTry();
  const sigils = marks.filter((mark) => isName(mark + first));
  const joiners = marks.filter((mark) => !sigils.includes(mark) && isName(first + mark + first));
  const { lookahead, when } = endOfWholeWord(text, ignoreCase, names);
  const continuations = (when ? marks : []).flatMap((mark) => {
    if (isName(last + mark)) return `[${classSource(mark)}]`;
    return isName(last + mark + last) ? `[${classSource(mark)}]\\p{L}` : [];
  });
  return {
    sigils: classSource(sigils),
    joiners: classSource(joiners),
    joinersRepeat: joiners.some((mark) => isName(first + mark + mark + first)),
    end: lookahead + lookaheadAgainst(continuations),
  };
}

function marksToTry(): string[] {
  const chars = Array.from({ length: 0x100 }, (_, low) => String.fromCharCode(low, 0x2000 + low)).join("");
  return Array.from(chars).filter((char) => MARKS.test(char) && !WORD_CHAR().test(char));
}

function lookaheadAgainst(sources: readonly string[]): string {
  return sources.length > 0 ? `(?!${sources.join("|")})` : "";
}

/** A way to write the text that is a whole name. */
function asName(names: ParserLike, text: string, ignoreCase: boolean): string | undefined {
  const composed = text.normalize("NFC");
  const forms = [text, composed, ...(ignoreCase ? [composed.toLowerCase(), composed.toUpperCase()] : [])];
  return forms.find((form) => matchLength(names, form) === form.length);
}

/** There are none unless the parser's pattern tells all that it matches, by regexes alone. */
function continuationsBy(parser: ParserLike, word: string): string[] | undefined {
  const lists = casesOf(parser)?.map((given) =>
    "regex" in given && isRegex(given.regex) && !given.opener && !given.notFollowedBy && !given.wholeWord
      ? continuationsOf(given.regex, word)
      : undefined,
  );
  return lists?.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** A `maxLength` does not change where names end, so it is left out. */
function casesOf(parser: ParserLike): readonly PatternCase[] | undefined {
  const isLimited = parser instanceof IdentifierParser && parser.options.maxLength !== undefined;
  const description = isLimited ? descriptionOf(parser) : undefined;
  return hintsOf(
    description?.kind === "pattern" ? { type: parser.type, pattern: description.pattern } : parser,
  ).pattern;
}
