// The warnings that depend on several rules or modes together.

import { quote } from "@toks/core";
import { MAIN, matchingCases, membersIn, type Syntax } from "@toks/core/internal";
import { charsOf, firstOf } from "../oniguruma/analyze.js";
import { lineFaults } from "../oniguruma/lines.js";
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
  for (const frame of all) warnOfOpeners(frame, frames, warnings);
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

/** What is inexact in the modes that a rule enters, as a whole. */
function warnOfOpeners(frame: Frame, frames: Frames, warnings: Warnings): void {
  for (const variant of frame.mode.rules.flatMap(({ variants }) => variants)) {
    const pushes = frames.effect(frame, variant).pushes ?? [];
    for (const { mode, kind, endsAfterBody } of pushes.map((each) => each.next ?? each)) {
      if (kind !== "entered") continue;
      const { cut, entry, conditional, program } = mode;
      const warn = (reason: string): void =>
        warnings.add(variant.rule, `in mode ${quote(program.name)}, ${reason}`);
      if (endsAfterBody) warn("TextMate takes a token of several lines to leave only at the start of a line");
      if (entry?.isDirect && program.references.length > 0 && (conditional.length > 0 || variant.body))
        warn(
          'TextMate may lose the groups if the opener has several lines, or a rule has "after" or "notAfter"',
        );
      if (!cut) continue;
      for (const reason of mode.faultsOfCut) warn(`as to the "cut", ${reason}`);
      const { crosses, seesEndOfInput } = lineFaults(cut);
      if (crosses || seesEndOfInput)
        warn('the "cut" may depend on what follows a line, which TextMate cannot see');
      if (program.cut?.regex.parts.length !== 1)
        warn('TextMate finds a "cut" that refers to groups only between the tokens of that mode');
      if (mode.rules.some(({ variants }) => variants.some(({ move }) => move?.switchTo)))
        warn('TextMate keeps the "cut" after a "switchTo"');
    }
  }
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
  if (conditional.length === 0) return;
  const variants = rules.flatMap((each) => each.variants);
  const above = variants.flatMap((variant) => frames.effect(frame, variant).pushes ?? []);
  const endings = (child: Frame): Exit[] =>
    child.exits.filter((exit) => consumes(child, exit) && !exit.variant.fails);
  const movesUnseen =
    variants.some(({ skip, move }) => skip && move) ||
    above.some((child) => child.exits.some(({ variant }) => variant.skip)) ||
    frames
      .all()
      .some((other) =>
        other.mode.rules.some(({ variants }) =>
          variants.some((variant) => variant.skip && frames.effect(other, variant).pushes?.includes(frame)),
        ),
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
      warnings.add(rule, "TextMate does not know the previous token", reason);
    if (
      rules[rule.index].variants.some((variant) => frames.effect(frame, variant).leaves !== undefined) ||
      exits.some(({ variant }) => overlap(variant.first, first))
    )
      warn("where a mode or a bracket may end");
    if (
      above.some((child) => new Set(endings(child).map(({ variant }) => previous.classOf(variant))).size > 1)
    )
      warn("after a mode that can end in several ways");
    if (above.some((child) => child.mode.cut && child.kind === "entered")) warn('after a mode with a "cut"');
    if (movesUnseen) warn("after a skipped token that changes the mode");
    const mayStartLine = !matchingCases(rule).every(({ tree }) => touchesText(tree));
    if (
      rules.some((other) => (other.indents ? mayStartLine : other.rule.finishes && other.variants.length > 0))
    )
      warn("after a newline, an indent or a dedent");
    if (hidesText) warn("by its text, if it is a default token or may span lines");
    // These fallbacks end a token where any rule matches.
    if ((program.fallback === "text" || program.fallback === "word-parts") && !isWithin(first, alwaysTaken))
      warn(`after a default token of the fallback ${quote(program.fallback)}`);
  }
}

/** Whether a lookbehind lets it match only straight after a character that is not blank. */
function touchesText(tree: Syntax): boolean {
  if (tree.shape === "choice") return tree.items.every(touchesText);
  if (tree.shape === "sequence") {
    const first = tree.items.findIndex(({ shape }) => shape !== "look");
    return tree.items.some((item, index) => (first < 0 || index <= first) && touchesText(item));
  }
  if (tree.shape !== "look" || tree.direction !== "behind" || tree.negated || tree.body.shape !== "set")
    return false;
  const { atom, code = 0 } = tree.body.set;
  return atom ? membersIn([0, 0x20], atom).length === 0 : code > 0x20;
}
