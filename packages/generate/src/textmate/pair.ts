// A pair as TextMate's `begin` and `end`. The order of the tests is that of the parser's own search for a closer.

import { type PairSyntax, sameAsOpener, spansLines } from "@toks/parsers/internal";
import { canBeEmpty, charsOf, firstOf, widthOf } from "../oniguruma/analyze.js";
import { matchingJust, nonEmpty } from "../oniguruma/lengths.js";
import { lineFaults } from "../oniguruma/lines.js";
import { isWithin, LINE_FEED, overlap, rangesOf } from "../oniguruma/ranges.js";
import { type Groups, readRegex, readText } from "../oniguruma/read.js";
import {
  ANY,
  ahead,
  atomic,
  choice,
  EMPTY,
  group,
  itemsOf,
  look,
  NEVER,
  NEWLINE,
  NOT_NEWLINE,
  notAhead,
  PAST_LINE,
  type Regex,
  reference,
  repeat,
  sequence,
  type Warn,
} from "../oniguruma/regex.js";
import type { Shape } from "./shape.js";

/** The first of the private characters that stand for an opener's groups in a trial of a function. */
const STAND_IN = 0xe000;

/** A shape of a pair, and a regex for as much of it as is on its first line. */
export interface PairShape extends Shape {
  readonly inLine: Regex;
}

/** The shapes of a pair, in the order in which to try them. */
export function pairShapes(syntax: PairSyntax, warn: Warn): PairShape[] {
  const { begin, end, beforeOpener } = syntax;
  const groups: Groups = new Map();
  const needsGroups = typeof end === "function" && end !== sameAsOpener;
  const bare = readRegex(syntax.opener, warn, needsGroups ? groups : undefined);
  const prefix = beforeOpener ? atomic(readRegex(beforeOpener, warn)) : EMPTY;
  warnOfOpener(syntax, bare, warn);
  if (beforeOpener && lineFaults(readRegex(beforeOpener, warn)).crosses)
    warn("its prefix may read past the end of a line");
  const [shortSpans, longSpans] = ["'", "''"].map((text) =>
    spansLines(syntax, typeof begin === "string" ? begin : text),
  );
  const openers: [Regex, boolean][] = [
    [typeof begin === "string" ? bare : atomic(nonEmpty(bare)), longSpans],
  ];
  if (shortSpans !== longSpans && widthOf(bare).min <= 1)
    openers.unshift([matchingJust(bare, [ANY]), shortSpans]);
  return openers.map(([opener, multiline]) => {
    const whole = group(opener);
    const closer = closerOf(syntax, new Map([...groups, ["0", { ...whole, body: bare }]]), warn);
    const start = sequence(prefix, typeof end === "function" ? whole : opener);
    return shapeOf(syntax, start, multiline ? fromLineStart(closer, start, syntax) : closer, multiline, warn);
  });
}

function shapeOf(syntax: PairSyntax, start: Regex, closer: Regex, multiline: boolean, warn: Warn): PairShape {
  const { end, escape: escaper, nested, unclosed } = syntax;
  const mark = escaper === undefined || escaper === end ? NEVER : readText(escaper, false, warn);
  const isDoubled = syntax.doubled || escaper === end;
  if (isDoubled && typeof end === "function")
    warn("TextMate cannot tell that a closer made from the opener is doubled");
  const doubled = isDoubled && typeof end === "string" ? readText(end + end, false, warn) : NEVER;
  const hidesCloser = typeof end === "string" && escaper?.startsWith(end);
  const close = sequence(notAhead(doubled, hidesCloser ? mark : NEVER), closer);
  const step = choice(doubled, sequence(mark, ANY));
  if ([close, step].some((part) => lineFaults(part).crosses))
    warn("its closer or its escape may read past the end of a line, and TextMate sees one line at a time");
  const lineEnd = multiline ? NEVER : ahead(NEWLINE);
  const inside = atomic(repeat(sequence(notAhead(close, lineEnd), choice(step, ANY))));
  const mustClose = unclosed === "decline";
  const rest = sequence(inside, choice(close, PAST_LINE, mustClose ? NEVER : lineEnd));
  if (mustClose && nested) warn("TextMate cannot know beforehand whether a nested pair is closed");
  return {
    start: sequence(start, mustClose ? ahead(rest) : EMPTY),
    inLine: sequence(start, rest),
    span: {
      end: choice(widthOf(close).min > 0 ? close : sequence(ahead(ANY), close), lineEnd),
      steps: [step],
      nests: nested ? innerOpener(syntax, warn) : undefined,
      declines: mustClose,
    },
  };
}

function warnOfOpener({ begin, end, neighbours = [] }: PairSyntax, opener: Regex, warn: Warn): void {
  if (lineFaults(opener).crosses)
    warn("its opener may read past the end of a line, and TextMate sees one line at a time");
  if (typeof begin === "string") return;
  const later = charsOf(sequence(...itemsOf(opener).slice(itemsOf(opener)[0]?.shape === "chars" ? 1 : 0)));
  const rivals = neighbours.filter((other) => overlap(firstOf(opener), rangesOf(other.begin.slice(0, 1))));
  const closers = [end, ...rivals.map((other) => other.end)].filter((text) => typeof text === "string");
  if (closers.some((text) => text.length > 1 && overlap(later, rangesOf(text[0]))))
    warn("its opener may take the start of a closer, and in TextMate does not give it back");
}

function innerOpener({ inner, begin }: PairSyntax, warn: Warn): Regex {
  const opener = inner ?? begin;
  if (typeof opener === "string") return readText(opener, false, warn);
  if (inner === undefined) warn("in TextMate any of its openers nests, and not just the text that opened it");
  return nonEmpty(readRegex(opener, warn));
}

function closerOf({ end, closer }: PairSyntax, groups: Groups, warn: Warn): Regex {
  if (closer) return readRegex(closer, warn);
  return typeof end === "function"
    ? sequence(...partsOfCloser(end, groups, warn))
    : readText(end as string, false, warn);
}

/** The `\n` of a closer such as "\n=end" is on the line before. Unless something else can take it, it is surely there. */
function fromLineStart(closer: Regex, opener: Regex, { escape: escaper, doubled }: PairSyntax): Regex {
  const [first, ...rest] = itemsOf(closer);
  const startsLine =
    first?.shape === "chars" && isWithin(first.ranges, LINE_FEED) && !canBeEmpty(sequence(...rest));
  const isFree = escaper === undefined && !doubled && !overlap(charsOf(opener), LINE_FEED);
  return startsLine && isFree ? sequence(look("behind", true, NOT_NEWLINE), ...rest) : closer;
}

/** Finds what a function makes of an opener, by giving it one private character for each group. */
function partsOfCloser(end: (match: RegExpExecArray) => string, groups: Groups, warn: Warn): Regex[] {
  if (end !== sameAsOpener)
    warn(
      "its closer comes from a function, which is taken to join fixed text and groups of the opener as they are",
    );
  const entries = [...groups].map(([name], index) => [name, String.fromCharCode(STAND_IN + index)]);
  const named = Object.fromEntries(entries);
  const numbered = Object.fromEntries(entries.filter(([name]) => /^\d/.test(name)));
  const known = [...groups.values()];
  try {
    const text = end(Object.assign([], numbered, { index: 0, input: named[0], groups: named }));
    return Array.from(text, (char) => {
      const source = known[char.charCodeAt(0) - STAND_IN];
      return source ? reference(source) : readText(char, false, warn);
    });
  } catch {
    return [ahead(NEWLINE)];
  }
}
