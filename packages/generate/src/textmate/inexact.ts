// The warnings that depend on several rules or modes together.

import { quote } from "@toks/core";
import { MAIN } from "@toks/core/internal";
import { charsOf, firstOf } from "../oniguruma/analyze.js";
import { isWithin, LINE_FEED, overlap, union } from "../oniguruma/ranges.js";
import { itemsOf, type Regex } from "../oniguruma/regex.js";
import { write } from "../oniguruma/write.js";
import type { ExportedMode } from "./exported-mode.js";
import { consumes, type Exit, type Frame, type Frames } from "./frames.js";
import { nests } from "./matcher.js";
import type { ExportedRule } from "./variants.js";
import type { Warnings } from "./warnings.js";

export function warnOfInexactness(frames: Frames, warnings: Warnings): void {
  const all = frames.all();
  const modes = new Set(all.map(({ mode }) => mode));
  for (const mode of modes) {
    const { acceptsEnd, name } = mode.program;
    const mayEnd =
      acceptsEnd || name === MAIN || all.some((frame) => frame.mode === mode && frame.kind === "switched");
    warnOfLines(mode, mayEnd, warnings);
  }
  for (const frame of all) warnOfExits(frame, warnings);
  for (const frame of all) warnOfPrevious(frame, frames, warnings);
}

/** TextMate may take a rule to match where it does not. That needs no warning if the text would then have an error. */
function warnOfLines(mode: ExportedMode, mayEnd: boolean, warnings: Warnings): void {
  const { rules, program } = mode;
  for (const [index, { rule, variants, first, firstLine, seesEndOfInput }] of rules.entries()) {
    const rivals =
      program.longest || program.brackets.length > 0
        ? rules.filter((other) => other.rule !== rule)
        : rules.slice(index + 1);
    if (variants.some(({ body }) => body?.declines) && mode.mayTake(first, rivals))
      warnings.add(rule, "a later line may decide whether it matches, and TextMate assumes that it does");
    const moves = (other: ExportedRule): boolean =>
      other.variants.some(({ move }) => move) && overlap(first, other.first);
    const holdsNewline = overlap(charsOf(firstLine), LINE_FEED);
    if (program.longest && holdsNewline && rivals.some((rival) => mayBeAsLong(rival.firstLine, firstLine)))
      warnings.add(
        rule,
        "TextMate cannot tell whether its match is the longest once that reaches the end of a line",
      );
    if (seesEndOfInput && (mayEnd || rules.some(moves)))
      warnings.add(rule, "it tells the end of the input from the end of a line, and TextMate does not");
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

function warnOfExits({ exits, mode }: Frame, warnings: Warnings): void {
  const sign = ({ variant, regex, leaves }: Exit): string =>
    JSON.stringify([write(regex).source, leaves, variant.scope, variant.type]);
  for (const exit of exits) {
    const { rule, body, first, firstLine } = exit.variant;
    if (body && (nests(exit.variant) || overlap(charsOf(firstLine), LINE_FEED)))
      warnings.add(rule, "it ends a mode, which in TextMate only a token within one line can do");
    if (!exit.isPassedDown || exits.some((own) => !own.isPassedDown && sign(own) === sign(exit))) continue;
    const rivals = exits.filter((other) => overlap(first, other.variant.first) && sign(other) !== sign(exit));
    if (rivals.length > 0 || mode.mayTake(first, mode.rules))
      warnings.add(
        rule,
        `TextMate leaves one mode at a time, so its text also ends mode ${quote(mode.program.name)}`,
      );
  }
}

/** The previous token is known from a frame that it pushes. These are the ways in which that frame can be lost. */
function warnOfPrevious(frame: Frame, frames: Frames, warnings: Warnings): void {
  const { mode, exits } = frame;
  const { conditional, rules, program, previous } = mode;
  const variants = rules.flatMap((each) => each.variants);
  const above = variants.flatMap((variant) => frames.effect(frame, variant).pushes ?? []);
  const endings = (child: Frame): Exit[] =>
    child.exits.filter((exit) => consumes(child, exit) && !exit.variant.fails);
  const movesUnseen = frames
    .all()
    .some((other) =>
      other.mode.rules.some(({ variants }) => variants.some(({ skip, move }) => skip && move)),
    );
  const alwaysTaken = union(
    ...rules.flatMap(({ rule, firstLine }) =>
      firstLine.shape === "chars" && !rule.conditional ? [firstLine.ranges] : [],
    ),
  );
  const ofUnknownText = [mode.defaultType, ...variants.flatMap(({ body, type }) => (body ? type : []))];
  const hidesText = ofUnknownText.some((type) => previous.textsOf(type).length > 0);
  for (const { rule, first } of conditional) {
    const warn = (reason: string): void =>
      warnings.add(rule, `TextMate does not know the previous token ${reason}`);
    if (
      rules[rule.index].variants.some((variant) => frames.effect(frame, variant).leaves !== undefined) ||
      exits.some(({ variant }) => overlap(variant.first, first))
    )
      warn("where a mode or a bracket may end");
    if (
      above.some((child) => new Set(endings(child).map(({ variant }) => previous.classOf(variant))).size > 1)
    )
      warn("after a mode that can end in several ways");
    if (movesUnseen) warn("after a skipped token that changes the mode");
    if (rules.some((other) => other.indents || (other.rule.finishes && other.variants.length > 0)))
      warn("after a newline, an indent or a dedent");
    if (hidesText) warn("by its text, if it is a default token or may span lines");
    // These fallbacks end a token where any rule matches.
    if ((program.fallback === "text" || program.fallback === "word-parts") && !isWithin(first, alwaysTaken))
      warn(`after a default token of the fallback ${quote(program.fallback)}`);
  }
}
