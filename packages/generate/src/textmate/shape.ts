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

/** How TextMate matches a token: by one regex, or by a `begin` and an `end` if it may go on to the next line. */
export interface Shape {
  readonly start: Regex;
  readonly span?: Span;
}

/** What follows the start of a token. Its `end` is tried first. */
export interface Span {
  readonly end: Regex;
  /** What is passed as a whole, so that no end is found inside it. */
  readonly steps: readonly Regex[];
  /** What opens another level. */
  readonly nests?: Regex;
  /** Whether the token's rule declines if there is no end, which TextMate learns too late. */
  readonly declines: boolean;
}

/** The shapes that between them match as the regex does, in the order in which to try them. */
export function shapesOf(regex: Regex, warn: Warn): Shape[] {
  const inLine = { start: nonEmpty(regex) };
  if (!lineFaults(regex).crosses) return [inLine];
  const spanning = spanningShape(regex);
  if (!spanning?.isExact) warn("it may read past the end of a line, and TextMate sees one line at a time");
  return spanning ? [spanning.shape, inLine] : [inLine];
}

/** For a head, a loop and a tail of which only the loop goes on past a line: the shape of a match in which it does. */
function spanningShape(regex: Regex): { shape: Shape; isExact: boolean } | undefined {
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
  // Going back into an earlier line, to try another way, is what TextMate cannot do.
  const neverGoesBack =
    !declines ||
    (hasOneWay(head) &&
      hasOneWay(body) &&
      (lazy || (!canBeEmpty(tail) && !overlap(firstOf(tail), firstOf(body)))));
  return {
    shape: {
      start: sequence(atomic(head), reachesNextLine),
      span: { end, steps: [repeat(round, 1)], declines },
    },
    isExact:
      neverGoesBack && [head, body, tail].every((part) => !lineFaults(part).crosses && !refersBack(part)),
  };
}

function refersBack(regex: Regex): boolean {
  return contains(regex, ({ shape }) => shape === "reference");
}
