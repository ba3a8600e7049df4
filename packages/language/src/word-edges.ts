// How a keyword, an opener or a closer keeps from matching a part of a longer name.

import type { ParserLike, PatternCase, RuleOptions } from "@toks/core";
import {
  classSource,
  IdentifierParser,
  isRegex,
  spellingsSource,
  USUAL_END,
  WORD_CHAR,
  type WordEdges,
} from "@toks/parsers";
import { continuationsOf } from "./derivative.js";
import { bothOf, unlessLongerName } from "./guards.js";
import { dataCasesOf, matchLength } from "./try-parser.js";

/** How a text that ends in a word keeps from taking the start of a longer name. */
export interface WordEnd {
  /** The source of a lookahead to put after it, under the `u` flag. */
  readonly lookahead: string;
  /** Where the parser of names is code, this asks it. */
  readonly when?: RuleOptions["when"];
}

/** The punctuation that is tried as a part of names: that of Latin-1, and hyphens, quotes and primes. */
const MARKS = /[!-#%-/:-@[-^`{-~\xa1-\xbf\u2010-\u2037]/;

/** The word characters that are tried too: all those of ASCII, and one for each class of the others. */
const CLASS_BY_SAMPLE: Readonly<Record<string, string>> = {
  é: "\\p{Ll}",
  É: "\\p{Lu}",
  字: "\\p{Lo}\\p{Lm}\\p{Lt}",
  "\u0301": "\\p{M}",
  "\u0663": "\\p{Nd}",
};
const WORD_SAMPLES = [
  ..."$_0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz\u200C\u200D",
  ...Object.keys(CLASS_BY_SAMPLE),
];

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
    const cases = dataCasesOf(names);
    const derived = cases && derivedContinuations(names, cases, word);
    if (derived) return { lookahead: lookaheadAgainst(derived) };
    if (cases) {
      const probed = lookaheadAgainst(probedContinuations(names, word, [...marksToTry(), ...WORD_SAMPLES]));
      return { lookahead: word === tail ? probed : probed + USUAL_END };
    }
    const { source, flags } = regexOf(tail);
    const when = unlessLongerName(names, regexOf(text), new RegExp(`(?:${source})$`, flags));
    // The parser can tell nothing of a spelling that it does not read.
    return { lookahead: word === tail ? "" : USUAL_END, when };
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
  const continuations = when ? probedContinuations(names, last, marks) : [];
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

/** The sources of what makes a name longer than `word`. There are none unless each case is just a simple regex. */
function derivedContinuations(
  names: ParserLike,
  cases: readonly PatternCase[],
  word: string,
): string[] | undefined {
  // A `maxLength` does not change where names end, and the last case matches names of any length.
  const isLimited = names instanceof IdentifierParser && names.options.maxLength !== undefined;
  const lists = cases
    .slice(isLimited ? -1 : 0)
    .map((given) =>
      "regex" in given && isRegex(given.regex) && !given.notFollowedBy && !given.wholeWord
        ? continuationsOf(given.regex, word)
        : undefined,
    );
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** The same, as far as trying each of these characters after the word shows, alone and before more of a name. */
function probedContinuations(names: ParserLike, word: string, chars: readonly string[]): string[] {
  const isName = (text: string): boolean => matchLength(names, text) === text.length;
  const ending = chars.filter((char) => isName(word + char));
  const joining = chars.filter((char) => !ending.includes(char) && isName(word + char + word));
  const sourcesOf = (some: readonly string[], rest: string): string[] => {
    const classes = some.flatMap((char) => CLASS_BY_SAMPLE[char] ?? []).join("");
    const single = classSource(some.filter((char) => !CLASS_BY_SAMPLE[char]));
    return [single && `[${single}]${rest}`, classes && `(?![\\0-\\x7f])[${classes}]${rest}`].filter(Boolean);
  };
  return [...sourcesOf(ending, ""), ...sourcesOf(joining, "\\p{L}")];
}
