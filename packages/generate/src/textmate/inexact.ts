// Where frames and forms, each right alone, do not add up to what the tokenizer does.

import { quote } from "@toks/core";
import { MAIN } from "@toks/core/internal";
import { charsOf, firstOf } from "../oniguruma/analyze.js";
import { isWithin, LINE_FEED, overlap, union } from "../oniguruma/ranges.js";
import { itemsOf, type Regex } from "../oniguruma/regex.js";
import { write } from "../oniguruma/write.js";
import type { Reading } from "./forms.js";
import { consumes, type Exit, type Frame, type Frames } from "./frames.js";
import type { Lineups } from "./lineups.js";
import type { Warnings } from "./warnings.js";

export function warnOfInexactness(frames: Frames, warnings: Warnings): void {
  const all = frames.all();
  const modes = new Set(all.map(({ lineups }) => lineups));
  for (const lineups of modes) {
    const { acceptsEnd, name } = lineups.mode;
    const mayEnd =
      acceptsEnd ||
      name === MAIN ||
      all.some((frame) => frame.lineups === lineups && frame.kind === "switched");
    warnOfLines(lineups, mayEnd, warnings);
  }
  for (const frame of all) warnOfExits(frame, warnings);
  for (const frame of all) warnOfPrevious(frame, frames, warnings);
}

/** A rule that fails where TextMate takes it to match makes no difference if the text then has an error. */
function warnOfLines(lineups: Lineups, mayEnd: boolean, warnings: Warnings): void {
  const { readings, mode } = lineups;
  for (const [index, { rule, forms, whole, seesEnd }] of readings.entries()) {
    const rivals =
      mode.longest || mode.brackets.length > 0
        ? readings.filter((other) => other.rule !== rule)
        : readings.slice(index + 1);
    const first = firstOf(whole);
    if (forms.some(({ span }) => span?.declines) && lineups.mayTake(first, rivals))
      warnings.add(rule, "a later line may decide whether it matches, and TextMate assumes that it does");
    const moves = ({ rule, whole }: Reading): boolean =>
      rule.move !== undefined && overlap(first, firstOf(whole));
    const holdsNewline = overlap(charsOf(whole), LINE_FEED);
    if (mode.longest && holdsNewline && rivals.some((rival) => mayBeAsLong(rival.whole, whole)))
      warnings.add(
        rule,
        "TextMate cannot tell whether its match is the longest once that reaches the end of a line",
      );
    if (seesEnd && (mayEnd || readings.some(moves)))
      warnings.add(rule, "it tells the end of the input from the end of a line, and TextMate does not");
  }
}

/** Whether `rival` may match the text that `regex` does. */
function mayBeAsLong(rival: Regex, regex: Regex): boolean {
  const held = charsOf(rival);
  const mayHold = (item: Regex): boolean => item.shape !== "chars" || overlap(item.ranges, held);
  return overlap(firstOf(rival), firstOf(regex)) && itemsOf(regex).every(mayHold);
}

function warnOfExits({ exits, lineups }: Frame, warnings: Warnings): void {
  const sign = ({ form, regex, leaves }: Exit): string =>
    JSON.stringify([write(regex).source, leaves, form.scope, form.type]);
  for (const exit of exits) {
    const { rule, span, first, inLine } = exit.form;
    if (span && (span.nests || overlap(charsOf(inLine), LINE_FEED)))
      warnings.add(rule, "it ends a mode, which in TextMate only a token within one line can do");
    if (!exit.isPassedDown || exits.some((own) => !own.isPassedDown && sign(own) === sign(exit))) continue;
    const rivals = exits.filter((other) => overlap(first, other.form.first) && sign(other) !== sign(exit));
    if (rivals.length > 0 || lineups.mayTake(first, lineups.readings))
      warnings.add(
        rule,
        `TextMate leaves one mode at a time, so its text also ends mode ${quote(lineups.mode.name)}`,
      );
  }
}

/** The previous token is known from a frame that it pushes. These are the ways in which that frame can be lost. */
function warnOfPrevious(frame: Frame, frames: Frames, warnings: Warnings): void {
  const { lineups, exits } = frame;
  const { conditional, readings, mode } = lineups;
  const forms = readings.flatMap((reading) => reading.forms);
  const above = forms.flatMap((form) => frames.effect(frame, form).pushes ?? []);
  const endings = (child: Frame): Exit[] => child.exits.filter((exit) => consumes(child, exit));
  const movesUnseen = frames
    .all()
    .some((other) => other.lineups.readings.some(({ rule }) => rule.skip && rule.move));
  const alwaysTaken = union(
    ...readings.flatMap(({ rule, whole }) =>
      whole.shape === "chars" && !rule.conditional ? [whole.ranges] : [],
    ),
  );
  for (const { rule, whole } of conditional) {
    const warn = (reason: string): void =>
      warnings.add(rule, `TextMate does not know the previous token ${reason}`);
    if (
      readings[rule.index].forms.some((form) => frames.effect(frame, form).leaves !== undefined) ||
      exits.some(({ form }) => overlap(form.first, firstOf(whole)))
    )
      warn("where a mode or a bracket may end");
    if (above.some((child) => new Set(endings(child).map(({ form }) => lineups.classOf(form.type))).size > 1))
      warn("after a mode that can end in several ways");
    if (movesUnseen) warn("after a skipped token that changes the mode");
    if (readings.some((other) => other.rule.finishes && other.forms.length > 0))
      warn("after a newline, an indent or a dedent");
    // These fallbacks end a token where any rule matches.
    if (
      (mode.fallback === "text" || mode.fallback === "word-parts") &&
      !isWithin(firstOf(whole), alwaysTaken)
    )
      warn(`after a default token of the fallback ${quote(mode.fallback)}`);
  }
}
