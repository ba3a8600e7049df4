// Shiki does not give an empty line to the grammar, so whatever the line's `\n` would end or start is missed there.

import { canBeEmpty, charsOf, contains, firstOf, lastOf } from "../oniguruma/analyze.js";
import { examplesOf, firstEnd } from "../oniguruma/match.js";
import { isWithin, LINE_FEED, overlap, rangesOf } from "../oniguruma/ranges.js";
import type { Regex } from "../oniguruma/regex.js";
import { type Frame, type Frames, variantsIn } from "./frames.js";
import type { Matcher } from "./matcher.js";
import { NO_TOKEN } from "./previous.js";
import type { Variant } from "./variants.js";
import type { Warnings } from "./warnings.js";

const REMEDY = 'Where that matters, use "highlight" from "toks/editor" in its place';
const BLANKS = rangesOf(" \t\r\n\f\v");

export function warnOfEmptyLines(frame: Frame, frames: Frames, warnings: Warnings): void {
  const { mode, exits, kind } = frame;
  const warn = ({ rule }: Variant, what: string): void =>
    warnings.add(rule, "Shiki skips empty lines, and so misses one that", REMEDY, what);
  const all = [
    ...new Set([...mode.rules.flatMap(({ variants }) => variants), ...variantsIn(frame, NO_TOKEN)]),
  ];
  const sound = all.filter(({ fails }) => !fails);
  const stays = (variant: Variant): boolean => frames.effect(frame, variant).leaves === undefined;
  const openers = frames.linksTo(frame).map(({ variant }) => variant);
  const waits = openers.some(({ nextLine }) => nextLine !== undefined);
  const isError = failsAtEmptyLine(frame, frames);
  const endings = exits.filter(({ variant, regex }) => !variant.fails && matchesEmptyLine(regex));
  // What follows a loop that has ended is an error, or has its own warning.
  const isCovered = ({ body }: Variant): boolean => body?.isLoop === true && (isError || endings.length > 0);
  for (const variant of sound)
    if (!isCovered(variant) && mayEndAtEmptyLine(variant)) warn(variant, "ends its token");
  if (kind === "entered" && mode.cut && matchesEmptyLine(mode.cut))
    for (const opener of openers)
      if (waits || endsLine(opener) || !matchesAnyLineEnd(mode.cut)) warn(opener, 'is the "cut" of its mode');

  const closers = frames.above(frame).flatMap((child) => child.exits.map(({ variant }) => variant));
  const enders = [...sound.filter(stays), ...openers, ...closers].filter(
    (each) => each.mayBeEmpty || endsLine(each),
  );
  const lastsOneLine = kind === "line" || exits.some(({ regex }) => matchesAnyLineEnd(regex));
  if (isError || (lastsOneLine && enders.length === 0 && !waits)) return;
  for (const { variant } of endings) warn(variant, "ends a mode");
  const usual = takerOfEmptyLine(frame);
  const takers = sound.filter((each) => (isSure(usual) ? each === usual || !isSure(each) : true));
  for (const variant of takers.filter((each) => stays(each) && matchesEmptyLine(each.start))) {
    const others = enders.filter(({ rule }) => rule !== variant.rule);
    const isNews = (other: Variant): boolean =>
      other.skip || mode.previous.classOf(other) !== mode.previous.classOf(variant);
    if (frames.effect(frame, variant).pushes) warn(variant, "starts a mode");
    if (variant.body && !holdsOnlyBlanks(variant))
      if (!canBeEmpty(variant.body.closer) || (others.length > 0 && !startsAgain(variant, all)))
        warn(variant, "starts its token");
    if (mode.conditional.length > 0 && !variant.skip && others.some(isNews))
      warn(variant, "is the previous token");
  }
}

/** The variant that matches first on an empty line, if no previous token says otherwise. */
function takerOfEmptyLine(frame: Frame): Variant | undefined {
  return variantsIn(frame, NO_TOKEN).find(({ start }) => matchesEmptyLine(start));
}

function isSure(variant: Variant | undefined): boolean {
  return variant !== undefined && !variant.rule.conditional;
}

/** Whether an empty line is an error in a frame, or in each that it leaves that one for. */
function failsAtEmptyLine(frame: Frame, frames: Frames, seen = new Set<Frame>()): boolean {
  if (seen.has(frame)) return true;
  seen.add(frame);
  const taker = takerOfEmptyLine(frame);
  if (!taker || !isSure(taker) || frame.mode.conditional.length > 0) return false;
  const passesDown = taker.mayBeEmpty === true && frames.effect(frame, taker).leaves === 1;
  return (
    taker.fails ||
    (passesDown && frames.linksTo(frame).every(({ below }) => failsAtEmptyLine(below, frames, seen)))
  );
}

/** Whether a loop that has missed its start takes the next line all the same. Its earlier rivals are tried on examples. */
function startsAgain(variant: Variant, all: readonly Variant[]): boolean {
  const round = variant.body?.isLoop ? variant.body.inner[0].start : undefined;
  if (!round || !isWithin(firstOf(round), variant.first)) return false;
  const rivals = all.slice(0, all.indexOf(variant)).filter(({ rule }) => rule !== variant.rule);
  const examples = rivals.flatMap(({ firstLine }) => examplesOf(firstLine));
  return examples.every((text) => firstEnd(round, Array.from(text, rangesOf), 0) === undefined);
}

function matchesEmptyLine(regex: Regex): boolean {
  return firstEnd(regex, [LINE_FEED, LINE_FEED], 1) !== undefined;
}

function matchesAnyLineEnd(regex: Regex): boolean {
  const looksBehind = contains(regex, (part) => part.shape === "look" && part.direction === "behind");
  return !looksBehind && matchesEmptyLine(regex);
}

/** Whether a token may end just after a `\n`. `open` are the lists of inner matchers that are being asked already. */
function endsLine(matcher: Matcher, open = new Set<unknown>()): boolean {
  const last = matcher.body?.closer ?? matcher.start;
  return overlap(lastOf(last), LINE_FEED) || (canBeEmpty(last) && reachesLineStart(matcher, open));
}

/** Whether the `end` of a token may be tried at the start of a line. */
function reachesLineStart({ start, body }: Matcher, open = new Set<unknown>()): boolean {
  if (!body) return false;
  if (!matchesAnyLineEnd(body.end) || overlap(lastOf(start), LINE_FEED)) return true;
  if (open.has(body.inner)) return false;
  open.add(body.inner);
  return body.inner.some((each) => endsLine(each, open));
}

/** Whether an empty line may end a token, or a level inside it. */
function mayEndAtEmptyLine(matcher: Matcher, seen = new Set<unknown>()): boolean {
  const { body } = matcher;
  if (!body) return false;
  if (matchesEmptyLine(body.closer) && reachesLineStart(matcher) && !holdsOnlyBlanks(matcher)) return true;
  if (seen.has(body.inner)) return false;
  seen.add(body.inner);
  return body.inner.some((each) => mayEndAtEmptyLine(each, seen));
}

/** Whether it is a loop over whitespace, as `\n *` is, in which no colour shows. */
function holdsOnlyBlanks({ body }: Matcher): boolean {
  const isBlank = (each: Matcher): boolean => !each.body && isWithin(charsOf(each.start), BLANKS);
  return body?.isLoop === true && canBeEmpty(body.closer) && body.inner.every(isBlank);
}
