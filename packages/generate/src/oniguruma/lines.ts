// TextMate matches one line at a time, and ends each with `\n`, even a last one that has none.

import { charsOf, contains, widthOf } from "./analyze.js";
import { isWithin, LINE_FEED, overlap, rangesOf } from "./ranges.js";
import type { Regex } from "./regex.js";

/** What a regex would notice of that. */
export interface LineFaults {
  /** It may read on after a `\n`. */
  crosses: boolean;
  /** It may match in another way at the end of the input than at the end of a line. */
  seesEnd: boolean;
}

/** What is known of the rest of a match. */
interface Rest {
  /** It may consume or look ahead. */
  readonly reads: boolean;
  /** It can be completed at the end of the input, and before a last `\n`. */
  readonly atEnd: boolean;
  readonly atNewline: boolean;
}

const LINE_ENDS = rangesOf("\r\n");
const DONE: Rest = { reads: false, atEnd: true, atNewline: true };
const FAILED: Rest = { reads: false, atEnd: false, atNewline: false };

export function lineFaults(regex: Regex): LineFaults {
  const faults = { crosses: contains(regex, looksBackPastLine), seesEnd: false };
  restAt(regex, DONE, faults);
  return faults;
}

/** A lookbehind of one character is written so that it knows of the `\n` before a line. A longer one cannot be. */
function looksBackPastLine(regex: Regex): boolean {
  if (regex.shape !== "look" || regex.direction === "ahead" || regex.body.shape === "chars") return false;
  return widthOf(regex.body).max > 0 && overlap(charsOf(regex.body), LINE_FEED);
}

/** Goes through the regex backwards. */
function restAt(regex: Regex, rest: Rest, faults: LineFaults): Rest {
  switch (regex.shape) {
    case "chars": {
      const takesNewline = overlap(regex.ranges, LINE_FEED);
      faults.crosses ||= takesNewline && rest.reads;
      faults.seesEnd ||= !isWithin(regex.ranges, LINE_ENDS) && rest.atEnd !== rest.atNewline;
      return { reads: true, atEnd: false, atNewline: takesNewline && rest.atEnd };
    }
    case "sequence":
      return regex.items.reduceRight((after, item) => restAt(item, after, faults), rest);
    case "choice":
      return regex.items.map((item) => restAt(item, rest, faults)).reduce(either, FAILED);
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

function either(a: Rest, b: Rest): Rest {
  return { reads: a.reads || b.reads, atEnd: a.atEnd || b.atEnd, atNewline: a.atNewline || b.atNewline };
}
