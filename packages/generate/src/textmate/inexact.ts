// The warnings that depend on several rules or modes together.

import { quote } from "@toks/core";
import { MAIN } from "@toks/core/internal";
import { charsOf, firstOf } from "../oniguruma/analyze.js";
import { failsWithoutLineEnd, lineFaults } from "../oniguruma/lines.js";
import { LINE_FEED, overlap } from "../oniguruma/ranges.js";
import { itemsOf, type Regex } from "../oniguruma/regex.js";
import { write } from "../oniguruma/write.js";
import { warnOfEmptyLines } from "./empty-lines.js";
import type { ExportedMode } from "./exported-mode.js";
import type { Exit, Frame, Frames } from "./frames.js";
import { warnOfPrevious } from "./lost-previous.js";
import { nests } from "./matcher.js";
import { KEEP_IN_LINE, LET_FAIL, type Warnings } from "./warnings.js";

const SAME_AT_ENDS = "Have it match alike at both, as (?!\\S) does for (?=\\s), and $ under the m flag";

export function warnOfInexactness(frames: Frames, warnings: Warnings): void {
  const all = frames.all();
  const switched = new Set(all.filter(({ kind }) => kind === "switched").map(({ mode }) => mode));
  for (const mode of new Set(all.map(({ mode }) => mode))) {
    const { acceptsEnd, name } = mode.program;
    warnOfLines(mode, acceptsEnd || name === MAIN || switched.has(mode), warnings);
  }
  for (const frame of all) warnOfOpeners(frame, frames, warnings);
  for (const frame of all) warnOfExits(frame, warnings);
  for (const frame of all) warnOfPrevious(frame, frames, warnings);
  for (const frame of all) warnOfEmptyLines(frame, frames, warnings);
}

/** TextMate may take a rule to match where it does not. That needs no warning if the text would then have an error. */
function warnOfLines(mode: ExportedMode, mayEnd: boolean, warnings: Warnings): void {
  const { rules, program } = mode;
  for (const [index, each] of rules.entries()) {
    const { rule, variants, first, firstLine, seesEndOfInput } = each;
    const warn = warnings.about(rule);
    const rivals =
      program.longest || program.brackets.length > 0
        ? rules.filter((other) => other !== each)
        : rules.slice(index + 1);
    if (variants.some(({ body }) => body?.declines) && mode.mayTake(first, rivals))
      warn("a later line may decide whether it matches, and TextMate assumes that it does", LET_FAIL);
    const holdsNewline = overlap(charsOf(firstLine), LINE_FEED);
    if (program.longest && holdsNewline && rivals.some((rival) => mayBeAsLong(rival.firstLine, firstLine)))
      warn(
        "TextMate cannot tell whether its match is the longest once that reaches the end of a line",
        'Order the rules, and drop match: "longest"',
      );
    if (!seesEndOfInput) continue;
    const onlyAssumes = variants.length === 1 && !variants[0].body && failsWithoutLineEnd(firstLine);
    const mayLeave = (onlyAssumes ? rivals : rules).some(
      (other) => other.variants.some(({ move }) => move) && overlap(first, other.first),
    );
    if ((mayEnd || mayLeave) && (!onlyAssumes || mode.mayTake(first, rivals)))
      warn("it tells the end of the input from the end of a line, and TextMate does not", SAME_AT_ENDS);
  }
}

/** Whether `rival` may match the text that `regex` does. */
function mayBeAsLong(rival: Regex, regex: Regex): boolean {
  const held = charsOf(rival);
  const mayHold = (item: Regex): boolean => {
    if (item.shape === "atomic" || item.shape === "group") return itemsOf(item.body).every(mayHold);
    return item.shape !== "chars" || overlap(item.ranges, held);
  };
  return overlap(firstOf(rival), firstOf(regex)) && itemsOf(regex).every(mayHold);
}

/** What is inexact in the modes that a rule enters, as a whole. */
function warnOfOpeners(frame: Frame, frames: Frames, warnings: Warnings): void {
  for (const variant of frame.mode.rules.flatMap(({ variants }) => variants)) {
    const pushes = frames.effect(frame, variant).pushes ?? [];
    for (const { mode, kind, endsAfterBody } of pushes.map((each) => each.next ?? each)) {
      if (kind !== "entered") continue;
      const { cut, entry, conditional, program } = mode;
      const warn = (reason: string, remedy: string): void =>
        warnings.add(variant.rule, `in mode ${quote(program.name)}, ${reason}`, remedy);
      if (endsAfterBody)
        warn(
          "TextMate takes a token of several lines to leave only at the start of a line",
          "Let the token end with a whole line",
        );
      if (entry?.isDirect && program.references.length > 0 && (conditional.length > 0 || variant.body))
        warn(
          'TextMate may lose the groups if the opener has several lines, or a rule has "after" or "notAfter"',
          "Keep the opener within a line, and use lookbehinds in that mode",
        );
      if (!cut) continue;
      for (const [reason, remedy] of mode.faultsOfCut) warn(`as to the "cut", ${reason}`, remedy);
      const { crosses, seesEndOfInput } = lineFaults(cut);
      // Where Toks finds no cut, the input ends inside all that the opener has pushed.
      const isError = failsWithoutLineEnd(cut) && pushes.some((each) => !each.mode.program.acceptsEnd);
      if (crosses || (seesEndOfInput && !isError))
        warn(
          'the "cut" may depend on what follows a line, which TextMate cannot see',
          crosses ? KEEP_IN_LINE : SAME_AT_ENDS,
        );
      if (program.cut?.regex.parts.length !== 1)
        warn(
          'TextMate finds a "cut" that refers to groups only between the tokens of that mode',
          'End the mode by a rule with "leave" instead',
        );
      if (mode.rules.some(({ variants }) => variants.some(({ move }) => move?.switchTo)))
        warn(
          'TextMate keeps the "cut" after a "switchTo"',
          'Give the other mode the same "cut", and use "enter"',
        );
    }
  }
}

function warnOfExits({ exits, mode }: Frame, warnings: Warnings): void {
  const sign = ({ variant, regex, leaves }: Exit): string =>
    JSON.stringify([write(regex).source, leaves, variant.scope, variant.type]);
  for (const exit of exits) {
    const { rule, body, first, firstLine } = exit.variant;
    if (body && (nests(exit.variant) || overlap(charsOf(firstLine), LINE_FEED)))
      warnings.add(
        rule,
        "it ends a mode, which in TextMate only a token within one line can do",
        "Have a token of its own end the mode",
      );
    if (!exit.isPassedDown || exits.some((own) => !own.isPassedDown && sign(own) === sign(exit))) continue;
    const rivals = exits.filter((other) => overlap(first, other.variant.first) && sign(other) !== sign(exit));
    if (rivals.length > 0 || mode.mayTake(first, mode.rules))
      warnings.add(
        rule,
        `TextMate leaves one mode at a time, so its text also ends mode ${quote(mode.program.name)}`,
        "Give each mode a closer of its own",
      );
  }
}
