// Lookbehinds that are a fixed sequence of character sets, which the automaton can ask in constant time.

import type { RegexText } from "../contract/regex.js";
import { type CharSet, regexOf } from "./char-set.js";
import type { Syntax } from "./tree.js";

/** The most characters that a compiled lookbehind has. */
export const LONGEST_LOOKBEHIND = 16;

/** The set of each character of a lookbehind's body, if it can be compiled. */
export function fixedSets(body: Syntax): readonly CharSet[] | undefined {
  if (body.shape === "set") return [body.set];
  const isCounted = body.shape === "repeat" && body.min === body.max && body.max <= LONGEST_LOOKBEHIND;
  const parts = isCounted
    ? new Array<readonly CharSet[] | undefined>(body.max).fill(fixedSets(body.body))
    : body.shape === "sequence"
      ? body.items.map(fixedSets)
      : [];
  const sets = parts.every((part) => part !== undefined) ? parts.flat() : [];
  return sets.length > 0 && sets.length <= LONGEST_LOOKBEHIND ? sets : undefined;
}

/** A sticky regex that matches just after a character of each set. The sets come from one regex, and share its flags. */
export function regexBehind(sets: readonly CharSet[]): RegexText {
  const flags =
    sets.find(({ atom }) => atom)?.atom?.flags ?? (sets.some(({ unicode }) => unicode) ? "u" : "");
  return { source: `(?<=${sets.map((set) => regexOf(set).source).join("")})`, flags: `${flags}y` };
}
