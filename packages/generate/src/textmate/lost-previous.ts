// The previous token is known from a frame that it pushes. These are the ways in which that frame can be lost.

import { quote } from "@toks/core";
import { canBeEmpty, firstOf, lastOf, nextOf, previousOf } from "../oniguruma/analyze.js";
import { LINE_ENDS } from "../oniguruma/lines.js";
import { ALL, isWithin, overlap, type Ranges, union, without } from "../oniguruma/ranges.js";
import { itemsOf } from "../oniguruma/regex.js";
import type { ExportedMode } from "./exported-mode.js";
import { consumes, type Frame, type Frames } from "./frames.js";
import { follows, NO_TOKEN, type Previous } from "./previous.js";
import type { ExportedRule, Variant } from "./variants.js";
import type { Warnings } from "./warnings.js";

/** Tokens of which one is the previous. `undefined` stands for any token. */
type Candidates = (Previous | undefined)[];

export function warnOfPrevious(frame: Frame, frames: Frames, warnings: Warnings): void {
  const { mode, exits } = frame;
  const { conditional, rules, program, previous } = mode;
  if (conditional.length === 0) return;
  const variants = rules.flatMap((each) => each.variants);
  const above = frames.above(frame).filter(({ kind }) => kind !== "line");
  const endings = above.map((child) => [...assumedAfter(child), ...lastTokensOf(child, frames, new Set())]);
  const startsUnseen = frames.linksTo(frame).some(({ variant, isTop }) => isTop && variant.skip);
  const alwaysTaken = union(
    ...rules.flatMap(({ rule, firstLine }) =>
      firstLine.shape === "chars" && !rule.conditional ? [firstLine.ranges] : [],
    ),
  );
  const ofUnknownText = [mode.defaultType, ...variants.flatMap(({ body, type }) => (body ? type : []))];
  const hidesText = ofUnknownText.some((type) => previous.textsOf(type).length > 0);
  const indents = rules.some((other) => other.indents);
  const finishes = rules.some((other) => !other.indents && other.rule.finishes && other.variants.length > 0);
  for (const each of conditional) {
    const { rule, first } = each;
    const warn = (when: string): void =>
      warnings.add(
        rule,
        "TextMate does not know the previous token",
        "Use a lookbehind or a mode instead",
        when,
      );
    const tellsApart = (tokens: Candidates): boolean =>
      tokens.some((token) => !token || follows(rule, token) !== follows(rule, tokens[0] as Previous));
    if (
      each.variants.some((variant) => frames.effect(frame, variant).leaves !== undefined) ||
      exits.some(({ variant }) => overlap(variant.first, first))
    )
      warn("where a mode or a bracket may end");
    if (endings.some(tellsApart)) warn("after a mode that can end in several ways");
    if (above.some(hasOwnCut)) warn('after a mode with a "cut"');
    if (startsUnseen) warn("after a skipped token that changes the mode");
    if (finishes || (indents && mayStartLine(each, mode))) warn("after a newline, an indent or a dedent");
    if (hidesText) warn("by its text, if it is a default token or may span lines");
    // These fallbacks end a token where any rule matches.
    if ((program.fallback === "text" || program.fallback === "word-parts") && !isWithin(first, alwaysTaken))
      warn(`after a default token of the fallback ${quote(program.fallback)}`);
  }
}

function hasOwnCut({ mode, kind }: Frame): boolean {
  return mode.cut !== undefined && kind === "entered";
}

function closersOf(frame: Frame): Variant[] {
  return frame.exits.flatMap((exit) => (consumes(frame, exit) && !exit.variant.fails ? exit.variant : []));
}

/** What the grammar takes for the previous token once a frame has ended. */
function assumedAfter(frame: Frame): Candidates {
  return [closersOf(frame)[0] ?? NO_TOKEN];
}

/** What the previous token may be once a frame has ended. If its closer is skipped, that is one from inside. */
function lastTokensOf(frame: Frame, frames: Frames, seen: Set<Frame>): Candidates {
  if (seen.has(frame)) return [];
  seen.add(frame);
  const closers = closersOf(frame);
  if (!closers.some(({ skip }) => skip)) return closers;
  const { rules, defaultType, program } = frame.mode;
  const stays = (variant: Variant): boolean => {
    const { pushes, leaves } = frames.effect(frame, variant);
    return !pushes && leaves === undefined;
  };
  const openers = frames.linksTo(frame).flatMap(({ variant, isTop }) => (isTop ? variant : []));
  return [
    ...[...closers, ...rules.flatMap(({ variants }) => variants).filter(stays)].filter(({ skip }) => !skip),
    ...openers.map((variant) => (variant.skip ? undefined : variant)),
    ...(program.fallback === "error" ? [] : [{ type: defaultType }]),
    ...(rules.some(({ rule }) => rule.finishes) ? [undefined] : []),
    ...frames
      .above(frame)
      .flatMap((child) =>
        hasOwnCut(child) || child.kind === "line" ? [undefined] : lastTokensOf(child, frames, seen),
      ),
  ];
}

/** Whether only blanks and skipped tokens may come before the rule's token on its line. */
function mayStartLine({ firstLine, first }: ExportedRule, { rules, whitespace }: ExportedMode): boolean {
  const skipped = rules.flatMap(({ variants }) => variants).filter(({ skip }) => skip);
  const blanks = union([[0, 0x20]], whitespace);
  return overlap(previousOf(firstLine), union(blanks, ...skipped.map((each) => endsBefore(each, first))));
}

/** The characters that a token may end with if one of `next` follows it. */
function endsBefore({ start, body }: Variant, next: Ranges): Ranges {
  if (body) return canBeEmpty(body.closer) && overlap(nextOf(body.closer), next) ? ALL : lastOf(body.closer);
  const loop = itemsOf(start).at(-1);
  const isOpen =
    loop?.shape === "repeat" && !loop.lazy && loop.max === Infinity && loop.body.shape === "chars";
  return isOpen && isWithin(without(next, LINE_ENDS), firstOf(loop)) ? [] : lastOf(start);
}
