// Conditions on how long a match is. Oniguruma cannot compare two places, but it can compare what is left of the
// line after each.

import { canBeEmpty, firstOf } from "./analyze.js";
import { isWithin } from "./ranges.js";
import {
  ANY,
  ahead,
  alternativesOf,
  atomic,
  chars,
  choice,
  type Group,
  group,
  itemsOf,
  notAhead,
  PAST_LINE,
  type Regex,
  reference,
  repeat,
  sequence,
} from "./regex.js";

/** Captures, without consuming, what is left of the line after `regex`. */
function restAfter(regex: Regex): [capture: Regex, rest: Group] {
  const rest = group(repeat(ANY));
  return [ahead(sequence(atomic(regex), rest)), rest];
}

/** Matches where the first match of `regex` is not empty. */
export function nonEmpty(regex: Regex): Regex {
  if (!canBeEmpty(regex)) return regex;
  if (regex.shape === "repeat" && !regex.lazy && !canBeEmpty(regex.body))
    return repeat(regex.body, 1, regex.max);
  const rest = group(repeat(ANY));
  return sequence(ahead(chars(firstOf(regex))), ahead(rest), atomic(regex), notAhead(reference(rest)));
}

/** Matches where the first match of `regex` is just one of the words. */
export function matchingJust(regex: Regex, words: readonly Regex[]): Regex {
  const word = choice(...words);
  const more = roundOfName(regex, words);
  if (more) return sequence(word, notAhead(more));
  const [capture, rest] = restAfter(regex);
  return sequence(ahead(word), capture, word, ahead(sequence(reference(rest), PAST_LINE)));
}

/** Holds where `regex` matches, and none of the rivals matches more. */
export function notOutdone(regex: Regex, rivals: readonly Regex[]): Regex {
  const [capture, rest] = restAfter(regex);
  const leavesAsMuch = sequence(repeat(ANY, 0, Infinity, true), reference(rest));
  return sequence(capture, notAhead(sequence(choice(...rivals.map(atomic)), notAhead(leavesAsMuch))));
}

/** The body of the regex's loop, if it is one character and a loop, as most names are, and matches each word. */
function roundOfName(regex: Regex, words: readonly Regex[]): Regex | undefined {
  const items = itemsOf(regex);
  const loop = items.at(-1);
  if (loop?.shape !== "repeat" || loop.lazy || loop.max !== Infinity || canBeEmpty(loop.body))
    return undefined;
  const rounds = alternativesOf(loop.body);
  const [head, round] = [items.length === 1 ? rounds[0] : items[0], rounds[0]];
  if (items.length + loop.min !== 2 || head.shape !== "chars" || round.shape !== "chars") return undefined;
  const isTaken = (letter: Regex, index: number): boolean =>
    letter.shape === "chars" && isWithin(letter.ranges, (index === 0 ? head : round).ranges);
  return words.every((word) => itemsOf(word).every(isTaken)) ? loop.body : undefined;
}
