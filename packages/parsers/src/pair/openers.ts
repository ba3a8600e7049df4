// The cases that match a pair's opener and enter one of its modes.

import type { PatternCase } from "@toks/core";
import { consumedBy, escapeRegex, flagsOf } from "../regex-source.js";
import { decodingOf } from "./decoding.js";
import { type PairSyntax, withPrefix } from "./syntax.js";

/** The names of a pair's modes. In `"line"`, the pair ends with its line. */
export type PairMode = "inside" | "line";

/** The modes that a pair has. There are two if only some of its openers may span lines. */
export function modesOf({ multiline, oneLine = false }: PairSyntax): PairMode[] {
  if (multiline === undefined && typeof oneLine === "string") return ["line", "inside"];
  return [(multiline ?? !oneLine) ? "inside" : "line"];
}

/** `groups` is there if a user's function makes the closer. */
export function openerCases(syntax: PairSyntax, groups: PatternCase["groups"]): PatternCase[] {
  const { begin, prefix, keepBegin, oneLine } = syntax;
  const common = {
    dropStart: keepBegin === false ? Infinity : syntax.beforeOpener,
    decode: decodingOf(syntax),
    groups,
  };
  const modes = modesOf(syntax);
  if (syntax.isExact && !prefix && typeof syntax.end !== "function" && modes.length === 1)
    return [{ text: begin as string, enter: modes[0], ...common }];
  return modes.flatMap((enter, index) =>
    openerRegexes(syntax, index < modes.length - 1 ? (oneLine as string) : "").map((opener) => ({
      regex: prefix ? withPrefix(syntax, prefix, opener).start : opener,
      enter,
      ...common,
    })),
  );
}

/**
 * The regexes to try for the opener, each after the lookahead `guard`. One that the user gave leaves the start of a
 * closer alone if it can: where both `/*` and `/**` open a comment, the latter does not before a slash.
 */
export function openerRegexes(syntax: PairSyntax, guard = ""): RegExp[] {
  const { begin, opener } = syntax;
  const [before, after] =
    typeof begin === "string" ? [guard, ""] : [guard + notAtEmptyNeighbour(syntax), notInsideCloser(syntax)];
  const regexOf = (end: string): RegExp =>
    before + end === "" ? opener : new RegExp(`${before}(?:${opener.source})${end}`, opener.flags);
  return after ? [regexOf(after), regexOf("")] : [regexOf("")];
}

/** The source of a test that fails between two characters of the closer, where the opener may have taken the first. */
function notInsideCloser({ opener, end }: PairSyntax): string {
  if (typeof end !== "string") return "";
  const consumed = consumedBy(opener);
  const chars = Array.from(end);
  const tests = chars.slice(1).flatMap((_, index) => {
    const [taken, rest] = [chars.slice(0, index + 1).join(""), chars.slice(index + 1).join("")];
    if (end.startsWith(rest) || !consumed.test(chars[index])) return [];
    return `(?:(?<!${escapeRegex(taken)})|(?!${escapeRegex(rest)}))`;
  });
  return tests.join("");
}

/** The source of a lookahead against each empty pair of a neighbour, if the opener would end inside its closer. */
function notAtEmptyNeighbour(syntax: PairSyntax): string {
  const { opener, end, neighbours = [] } = syntax;
  if (neighbours.length === 0) return "";
  const lengthIn = (text: string, test = ""): number | undefined =>
    new RegExp(`(?:${opener.source})${test}`, `${flagsOf(opener)}y`).exec(text)?.[0].length;
  const tests = neighbours.flatMap((other) => {
    const empty = other.begin + other.end;
    const length = lengthIn(empty, notInsideCloser(syntax)) ?? lengthIn(empty) ?? 0;
    const closesItself = typeof end === "string" && end.startsWith(empty.slice(length));
    return length > other.begin.length && length < empty.length && !closesItself
      ? `(?!${escapeRegex(empty)})`
      : [];
  });
  return tests.join("");
}
