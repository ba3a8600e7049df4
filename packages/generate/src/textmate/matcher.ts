// TextMate sees one line at a time, so a token that may go on to the next needs a `begin` and an `end`.

import { canBeEmpty, cannotFail, contains, firstOf, hasOneWay } from "../oniguruma/analyze.js";
import { nonEmpty } from "../oniguruma/lengths.js";
import { lineFaults } from "../oniguruma/lines.js";
import { isWithin, overlap } from "../oniguruma/ranges.js";
import {
  ANY,
  ahead,
  alternativesOf,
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
  /** The same, less the ends that make the token an error. */
  readonly closer: Regex;
  /** What is passed as a whole, so that no end is found inside it. One may have a body with this same list. */
  readonly inner: readonly Matcher[];
  /** Whether the token's rule declines if there is no end, which TextMate learns too late. */
  readonly declines: boolean;
  /** Whether it stands for the loop of a regex, and so holds nothing but what is `inner`. */
  readonly isLoop?: true;
}

/** The matchers that between them match as the regex does, in the order in which to try them. */
export function matchersOf(regex: Regex, warn: Warn): Matcher[] {
  const withinLine = { start: nonEmpty(regex) };
  if (!lineFaults(regex).crosses) return [withinLine];
  const multiline = multilineMatcher(regex);
  const exact = multiline?.isExact ? undefined : byAlternatives(regex);
  if (exact) return exact;
  if (!multiline?.isExact)
    warn(
      "it may read past the end of a line, and TextMate sees one line at a time",
      "Keep it within a line, as [ \\t] for \\s does, or write it as a pair",
    );
  return multiline ? [multiline.matcher, withinLine] : [withinLine];
}

/** Exact matchers for a regex that ends in a choice, as that of escapes does, if each alternative has them. */
function byAlternatives(regex: Regex): Matcher[] | undefined {
  const items = itemsOf(regex);
  const [head, alternatives] = [sequence(...items.slice(0, -1)), alternativesOf(items[items.length - 1])];
  if (alternatives.length < 2 || canBeEmpty(regex) || !hasOneWay(head)) return undefined;
  let isExact = true;
  const matchers = alternatives.flatMap((item) =>
    matchersOf(sequence(head, item), () => {
      isExact = false;
    }),
  );
  return isExact ? matchers : undefined;
}

/** The items of a regex, less a last lookahead which only says that the loop before it has taken all it can. */
function neededItemsOf(regex: Regex): readonly Regex[] {
  const items = itemsOf(regex);
  const [loop, next] = items.slice(-2);
  if (loop?.shape !== "repeat" || loop.lazy || loop.max !== Infinity || loop.body.shape !== "chars")
    return items;
  const refused =
    next?.shape === "look" && next.direction === "ahead" && next.negated ? next.body : undefined;
  return refused?.shape === "chars" && isWithin(refused.ranges, loop.body.ranges)
    ? items.slice(0, -1)
    : items;
}

/** The matcher for matches of several lines, if the regex is a head, a loop and a tail, and the loop goes on past a line end. */
function multilineMatcher(regex: Regex): { matcher: Matcher; isExact: boolean } | undefined {
  const items = neededItemsOf(regex);
  const crossing = items.findIndex((item) => lineFaults(item).crosses);
  // A last loop may also follow the line end, as in `\n *`.
  const index = crossing < 0 ? items.length - 1 : crossing;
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
      body: { end, closer: end, inner: [{ start: repeat(round, 1) }], declines, isLoop: true },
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
