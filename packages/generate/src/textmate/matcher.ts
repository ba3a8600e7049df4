// TextMate sees one line at a time, so a token that may go on to the next needs a `begin` and an `end`.

import { canBeEmpty, cannotFail, contains, firstOf, hasOneWay } from "../oniguruma/analyze.js";
import { nonEmpty } from "../oniguruma/lengths.js";
import { lineFaults } from "../oniguruma/lines.js";
import { overlap } from "../oniguruma/ranges.js";
import {
  ANY,
  ahead,
  atomic,
  choice,
  EMPTY,
  itemsOf,
  notAhead,
  PAST_LINE,
  type Regex,
  repeat,
  sequence,
  type Warn,
} from "../oniguruma/regex.js";

/** How TextMate matches a token: by `start` alone, or by that and a body. */
export interface Matcher {
  readonly start: Regex;
  readonly body?: Body;
}

/** What follows the start of a token, on any number of lines. */
export interface Body {
  /** At each place it is tried first. */
  readonly end: Regex;
  /** What is passed as a whole, so that no end is found inside it. One may have a body with this same list. */
  readonly inner: readonly Matcher[];
  /** Whether the token's rule declines if there is no end, which TextMate learns too late. */
  readonly declines: boolean;
}

/** The matchers that between them match as the regex does, in the order in which to try them. */
export function matchersOf(regex: Regex, warn: Warn): Matcher[] {
  const withinLine = { start: nonEmpty(regex) };
  if (!lineFaults(regex).crosses) return [withinLine];
  const multiline = multilineMatcher(regex);
  if (!multiline?.isExact) warn("it may read past the end of a line, and TextMate sees one line at a time");
  return multiline ? [multiline.matcher, withinLine] : [withinLine];
}

/** The matcher for matches of several lines, if the regex is a head, a loop and a tail, and the loop takes line ends. */
function multilineMatcher(regex: Regex): { matcher: Matcher; isExact: boolean } | undefined {
  const items = itemsOf(regex);
  const index = items.findIndex((item) => lineFaults(item).crosses);
  const loop = items[index];
  if (loop?.shape !== "repeat" || loop.max !== Infinity || loop.min > 1 || canBeEmpty(loop.body))
    return undefined;
  const { body, lazy, min } = loop;
  const head = sequence(...items.slice(0, index), repeat(body, min, min));
  const tail = sequence(...items.slice(index + 1));
  if (lazy && cannotFail(tail)) return undefined;
  const round = lazy ? sequence(notAhead(tail), body) : body;
  const reachesNextLine = ahead(sequence(atomic(repeat(round)), PAST_LINE));
  const end = sequence(ahead(ANY), notAhead(round), choice(tail, EMPTY));
  const declines = !cannotFail(tail);
  // TextMate cannot backtrack into an earlier line.
  const neverGoesBack =
    !declines ||
    (hasOneWay(head) &&
      hasOneWay(body) &&
      (lazy || (!canBeEmpty(tail) && !overlap(firstOf(tail), firstOf(body)))));
  return {
    matcher: {
      start: sequence(atomic(head), reachesNextLine),
      body: { end, inner: [{ start: repeat(round, 1) }], declines },
    },
    isExact:
      neverGoesBack && [head, body, tail].every((part) => !lineFaults(part).crosses && !refersBack(part)),
  };
}

/** Whether a token can hold another that has a body. */
export function nests({ body }: Matcher): boolean {
  return body?.inner.some((each) => each.body) === true;
}

function refersBack(regex: Regex): boolean {
  return contains(regex, ({ shape }) => shape === "reference");
}
