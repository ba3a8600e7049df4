import { loneTables } from "../compile/lone.js";
import { type Capture, filledIn, type Groups, groupsOf } from "../program/groups.js";
import type { LoneCase, LonePattern } from "../program/program.js";
import type { RegexText } from "../syntax/char-set.js";
import { foldCase } from "../text/words.js";
import { endOfMatch } from "./regex-at.js";
import type { TextReader } from "./text-reader.js";

/** How long the match of a pattern is at the reader's position, or -1. `groups` fill in its references. */
export function lengthOfMatch(pattern: LonePattern, reader: TextReader, groups: Groups | undefined): number {
  const { input, offset } = reader;
  const index = offset - input.base;
  if (!pattern.native) return Math.max(-1, endOfMatch(loneTables(pattern)(groups), input, index) - index);
  const { regex, notFollowedBy } = pattern;
  const length = reader.peekMatch(toRegExp(filledIn(regex, groups)))?.[0].length ?? -1;
  if (length < 0 || !notFollowedBy) return length;
  reader.offset += length;
  const isFollowed = reader.peekMatch(toRegExp(notFollowedBy)) !== null;
  reader.offset = offset;
  return isFollowed ? -1 : length;
}

/** The groups of the token of this length that starts at the reader's position, in a mode that has `current`. */
export function groupsAt(
  capture: Capture,
  reader: TextReader,
  length: number,
  current: Groups | undefined,
): Groups {
  return groupsOf(capture, length, current, (regex) => reader.peekMatch(toRegExp(regex)));
}

/** A reader knows a regex that it has just seen without looking at its flags. */
let last: readonly [RegexText, RegExp] | undefined;

function toRegExp(text: RegexText): RegExp {
  if (last?.[0].source !== text.source || last[0].flags !== text.flags)
    last = [text, new RegExp(text.source, text.flags)];
  return last[1];
}

const outcomesByWord = new WeakMap<LoneCase, ReadonlyMap<string, number>>();

/** The outcome of a case's match, which may be one of its keywords. */
export function outcomeOfWord(given: LoneCase, text: string): number {
  const keyOf = (word: string): string => (given.ignoreCase ? foldCase(word) : word);
  const outcomes =
    outcomesByWord.get(given) ??
    new Map(given.keywords.map(({ text, outcome }) => [keyOf(text), outcome] as const).reverse());
  outcomesByWord.set(given, outcomes);
  return outcomes.get(keyOf(text)) ?? given.outcome;
}
