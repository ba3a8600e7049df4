// TextMate matches one line at a time, and ends each with `\n`, even a last one that has none.

import { canBeEmpty, charsOf, contains, lookaheadOf, nextOf, widthOf } from "./analyze.js";
import { isWithin, LINE_FEED, overlap, rangesOf, union } from "./ranges.js";
import {
  ANY,
  ahead,
  type Chars,
  chars,
  choice,
  itemsOf,
  look,
  NEVER,
  NEWLINE,
  NOT_NEWLINE,
  type Regex,
  repeat,
  sequence,
} from "./regex.js";

/** The ways in which that may change what a regex matches. */
export interface LineFaults {
  /** It may read on after a `\n`. */
  crosses: boolean;
  /** It may match in another way at the end of the input than at the end of a line. */
  seesEndOfInput: boolean;
  /** One such way is to match there, and not at the end of a line. */
  needsEndOfInput: boolean;
}

/** What is known of the rest of a match. */
interface Rest {
  /** It may consume or look ahead. */
  readonly reads: boolean;
  /** It can be completed at the end of the input, and before a last `\n`. */
  readonly atEnd: boolean;
  readonly atNewline: boolean;
}

export const LINE_ENDS = rangesOf("\r\n");
const DONE: Rest = { reads: false, atEnd: true, atNewline: true };
const FAILED: Rest = { reads: false, atEnd: false, atNewline: false };

export function lineFaults(regex: Regex): LineFaults {
  const faults = {
    crosses: contains(regex, looksBackPastLine),
    seesEndOfInput: false,
    needsEndOfInput: false,
  };
  restAt(regex, DONE, faults);
  return faults;
}

/** Whether the regex has no match at all where the `\n` that TextMate adds to the last line changes its match. */
export function failsWithoutLineEnd(regex: Regex): boolean {
  if (lineFaults(regex).needsEndOfInput) return false;
  if (regex.shape === "choice") {
    const isApart = (item: Regex): boolean =>
      regex.items.every((other) => other === item || !overlap(nextOf(other), nextOf(item)));
    return regex.items.every(
      (item) => !lineFaults(item).seesEndOfInput || (isApart(item) && failsWithoutLineEnd(item)),
    );
  }
  const { min, max } = widthOf(regex);
  const items = itemsOf(regex);
  const next = items.length > 1 ? lookaheadOf(items[items.length - 1]) : undefined;
  const isBounded = next?.shape === "chars" && !overlap(next.ranges, charsOf(regex));
  return min === max || (isBounded && !lineFaults(sequence(...items.slice(0, -1))).seesEndOfInput);
}

/** The regex, kept from matching no text after a line's `\n`. That place is the start of the next line. */
export function notPastLine(regex: Regex): Regex {
  return canBeEmpty(regex) && !lookaheadOf(regex) ? sequence(ahead(ANY), regex) : regex;
}

/** Holds at the start of a line. */
export const LINE_START = notPastLine(look("behind", true, NOT_NEWLINE));

/** The regex without its alternatives for `\r`, which TextMate never sees. */
export function withoutReturns(regex: Regex): Regex {
  switch (regex.shape) {
    case "chars":
      if (!isWithin(regex.ranges, LINE_ENDS)) return regex;
      return overlap(regex.ranges, LINE_FEED) ? NEWLINE : NEVER;
    case "sequence":
      return sequence(...regex.items.map(withoutReturns));
    case "choice":
      return shortChoice(choice(...regex.items.map(withoutReturns)));
    case "repeat":
      return repeat(withoutReturns(regex.body), regex.min, regex.max, regex.lazy);
    case "look":
      return look(regex.direction, regex.negated, withoutReturns(regex.body));
    default:
      return "body" in regex ? { ...regex, body: withoutReturns(regex.body) } : regex;
  }
}

/** A choice between single characters is one set. */
function shortChoice(regex: Regex): Regex {
  if (regex.shape !== "choice" || regex.items.length === 0) return regex;
  const sets = regex.items.filter((item): item is Chars => item.shape === "chars");
  if (sets.length < regex.items.length) return regex;
  return chars(
    union(...sets.map(({ ranges }) => ranges)),
    sets.flatMap(({ properties }) => properties),
  );
}

/** A lookbehind of one character is written so that it allows for the `\n` before a line. A longer one cannot be. */
function looksBackPastLine(regex: Regex): boolean {
  if (regex.shape !== "look" || regex.direction === "ahead" || regex.body.shape === "chars") return false;
  return widthOf(regex.body).max > 0 && overlap(charsOf(regex.body), LINE_FEED);
}

/** What is known of `regex` followed by `rest`. Its faults are added to `faults`. */
function restAt(regex: Regex, rest: Rest, faults: LineFaults): Rest {
  switch (regex.shape) {
    case "chars": {
      const takesNewline = overlap(regex.ranges, LINE_FEED);
      faults.crosses ||= takesNewline && rest.reads;
      faults.seesEndOfInput ||= !isWithin(regex.ranges, LINE_ENDS) && rest.atEnd !== rest.atNewline;
      faults.needsEndOfInput ||= !isWithin(regex.ranges, LINE_ENDS) && rest.atEnd && !rest.atNewline;
      return { reads: true, atEnd: false, atNewline: takesNewline && rest.atEnd };
    }
    case "sequence":
      return regex.items.reduceRight((after, item) => restAt(item, after, faults), rest);
    case "choice":
      return regex.items
        .map((item) => {
          if (!rest.atEnd || !continuesLine(item, regex.items)) return restAt(item, rest, faults);
          // At the end of the input, the other alternative takes the same character.
          faults.crosses ||= rest.reads;
          return restAt(item, rest, { ...faults });
        })
        .reduce(either, FAILED);
    case "repeat": {
      const last = restAt(regex.body, rest, faults);
      const first = regex.max > 1 ? restAt(regex.body, either(rest, last), faults) : last;
      if (regex.min > 1) restAt(regex.body, last, faults);
      return regex.min === 0 ? either(rest, first) : first;
    }
    case "look": {
      if (regex.direction === "behind") return rest;
      const { atEnd, atNewline } = restAt(regex.body, DONE, faults);
      return {
        reads: true,
        atEnd: rest.atEnd && atEnd !== regex.negated,
        atNewline: rest.atNewline && atNewline !== regex.negated,
      };
    }
    case "reference":
      return restAt(regex.group, rest, faults);
    default:
      return "body" in regex ? restAt(regex.body, rest, faults) : rest;
  }
}

/** Whether an alternative is one character and a `\n`, as in `\\\n|.`, and another takes that character alone. */
function continuesLine(item: Regex, alternatives: readonly Regex[]): boolean {
  const [mark, end, ...more] = itemsOf(item);
  if (
    mark?.shape !== "chars" ||
    end?.shape !== "chars" ||
    more.length > 0 ||
    !isWithin(end.ranges, LINE_ENDS)
  )
    return false;
  const takesMark = (other: Regex): boolean => other.shape === "chars" && isWithin(mark.ranges, other.ranges);
  return alternatives.some(takesMark) && !alternatives.some(canBeEmpty);
}

function either(a: Rest, b: Rest): Rest {
  return { reads: a.reads || b.reads, atEnd: a.atEnd || b.atEnd, atNewline: a.atNewline || b.atNewline };
}
