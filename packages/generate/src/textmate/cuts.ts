// TextMate tries only the `end` of the innermost rule, and only between matches. So under a `cut`, every `end` has the
// cut as one more alternative, and no regex may read a character at which the cut matches.

import { type ModeProgram, withReferencesAs } from "@toks/core/internal";
import { nextOf } from "../oniguruma/analyze.js";
import { notPastLine, withoutReturns } from "../oniguruma/lines.js";
import { overlap } from "../oniguruma/ranges.js";
import { readRegex } from "../oniguruma/read.js";
import { ahead, choice, notAhead, type Regex, rewritten, sequence, type Warn } from "../oniguruma/regex.js";
import { type Entry, resolved } from "./entry.js";

/** The `cut` of a mode, if it has one. */
export function cutOf({ cut }: ModeProgram, entry: Entry | undefined, warn: Warn): Regex | undefined {
  if (!cut) return undefined;
  const text = withReferencesAs(cut.regex, (name) => (/^[1-9]$/.test(name) ? `\\${name}` : `\\k<${name}>`));
  const regex = withoutReturns(readRegex(text, warn, entry && new Map(entry.groups)));
  return entry ? resolved(regex, entry, entry.isDirect) : regex;
}

/** The regex, for which the text ends where one of the cuts matches. */
export function cutShort(regex: Regex, cuts: readonly Regex[]): Regex {
  if (cuts.length === 0) return regex;
  return rewritten(regex, (part) => {
    if (part.shape === "look" && part.direction === "behind") return part;
    if (part.shape !== "chars") return undefined;
    return sequence(notAhead(...cuts.filter((cut) => overlap(nextOf(cut), part.ranges))), part);
  });
}

/** An `end` that also matches before any of the cuts. */
export function orCut(end: Regex, cuts: readonly Regex[]): Regex {
  return choice(ahead(...cuts.map(notPastLine)), cutShort(end, cuts));
}
