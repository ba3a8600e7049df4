// Without the `u` flag, JavaScript reads a character past U+FFFF as two halves. Oniguruma reads it whole.

import { canBeEmpty, charsOf, firstOf, widthOf } from "./analyze.js";
import { ASTRAL, HALVES, isWithin, LEADS, overlap, type Ranges, TRAILS, union, without } from "./ranges.js";
import {
  alternativesOf,
  type Chars,
  chars,
  choice,
  itemsOf,
  look,
  NEVER,
  type Regex,
  repeat,
  sequence,
  type Warn,
} from "./regex.js";

const COUNTS_TWO = [
  "its regex counts a character past U+FFFF as two, and Oniguruma as one",
  "Give it the u flag",
] as const;

// What the rest of a regex does with a second half, once a set has consumed the first. The highest number counts.
/** It cannot match there. */
const REFUSED = 0;
/** The match ends, or a loop takes the half as one more round. Reading the whole character comes to the same. */
const ABSORBED = 1;
/** It takes the half for a character of its own. */
const COUNTED = 2;

/** Replaces a set of first halves and a set of second halves after it by one set of whole characters. */
export function joinHalves(regex: Regex): Regex {
  const isOnly = (item: Regex | undefined, half: Ranges): item is Chars =>
    item?.shape === "chars" && item.ranges.length > 0 && isWithin(item.ranges, half);
  const items: Regex[] = [];
  for (const item of itemsOf(regex)) {
    const previous = items.at(-1);
    if (isOnly(previous, LEADS) && isOnly(item, TRAILS))
      items.splice(-1, 1, chars(pairs(previous.ranges, item.ranges)));
    else items.push(item);
  }
  return sequence(...items);
}

function pairs(leads: Ranges, trails: Ranges): Ranges {
  const codes = leads.flatMap(([first, last]) =>
    Array.from({ length: last + 1 - first }, (_, index) => first + index),
  );
  const join = (lead: number, trail: number): number =>
    String.fromCharCode(lead, trail).codePointAt(0) as number;
  return union(
    codes.flatMap((lead) => trails.map(([first, last]) => [join(lead, first), join(lead, last)] as const)),
  );
}

/** The regex with no halves in its sets. A set that held them gets the whole characters, unless the rest refuses a half. */
export function overWholeCharacters(regex: Regex, warn: Warn, next = ABSORBED): Regex {
  switch (regex.shape) {
    case "chars":
      return wholeChars(regex, next, warn);
    case "sequence": {
      const items: Regex[] = [];
      let fate = next;
      for (const item of [...regex.items].reverse()) {
        items.push(overWholeCharacters(item, warn, fate));
        fate = fateAt(item, fate);
      }
      return sequence(...items.reverse());
    }
    case "choice":
      return choice(...regex.items.map((item) => overWholeCharacters(item, warn, next)));
    case "repeat": {
      const { body, min, max, lazy } = regex;
      const again = max > 1 ? fateAt({ ...regex, min: Math.max(0, min - 1) }, next) : next;
      return repeat(overWholeCharacters(body, warn, Math.max(next, again)), min, max, lazy);
    }
    case "look": {
      const { direction, negated, body } = regex;
      if (direction === "behind" && widthOf(body).max > 1 && overlap(charsOf(body), HALVES))
        warn(...COUNTS_TWO);
      return look(direction, negated, overWholeCharacters(body, warn));
    }
    case "group":
      return { ...regex, body: overWholeCharacters(regex.body, warn, next) };
    default:
      return regex;
  }
}

function wholeChars(set: Chars, next: number, warn: Warn): Regex {
  const { ranges, properties } = set;
  if (!overlap(ranges, HALVES)) return ranges.length > 0 ? set : NEVER;
  const hasAll = isWithin(HALVES, ranges);
  if (!hasAll || next === COUNTED) warn(...COUNTS_TWO);
  const whole = union(without(ranges, HALVES), hasAll && next !== REFUSED ? ASTRAL : []);
  return whole.length > 0 ? chars(whole, properties) : NEVER;
}

/** What `regex` does with a second half at its start. `next` is what the rest after it would do. */
function fateAt(regex: Regex, next: number): number {
  if (regex.shape === "look") {
    const { body, direction, negated } = regex;
    const seesHalf = overlap(direction === "ahead" ? firstOf(body) : charsOf(body), HALVES);
    if (next === REFUSED || (seesHalf ? body.shape !== "chars" : canBeEmpty(body)))
      return next === REFUSED ? next : COUNTED;
    return seesHalf === negated ? REFUSED : next;
  }
  if (regex.shape === "sequence") return regex.items.reduceRight((fate, item) => fateAt(item, fate), next);
  if (regex.shape === "choice") return Math.max(REFUSED, ...regex.items.map((item) => fateAt(item, next)));
  const own = !overlap(firstOf(regex), HALVES)
    ? REFUSED
    : canBeEmpty(regex) && absorbs(regex)
      ? ABSORBED
      : COUNTED;
  return canBeEmpty(regex) ? Math.max(own, next) : own;
}

/** Whether it is a loop in which a half is a round of its own. */
function absorbs(regex: Regex): boolean {
  if (regex.shape === "group") return absorbs(regex.body);
  if (regex.shape !== "repeat" || regex.max !== Infinity || regex.min > 1) return false;
  return alternativesOf(regex.body).every(
    (round) => !overlap(firstOf(round), HALVES) || widthOf(round).max === 1 || absorbs(round),
  );
}
