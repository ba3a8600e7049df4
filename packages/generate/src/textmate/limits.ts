// TextMate has no variables, so a grammar needs a list of rules for each state that it tells apart.

import { GrammarError } from "@toks/core";

/** The most of each thing that a grammar may need, and how to need fewer. */
const LIMITS = {
  frames: [
    2000,
    "combinations of a mode with cuts, switches and brackets",
    'fewer modes with "cut" or "switchTo"',
  ],
  listed: [
    100_000,
    "rules in the lists for different previous tokens",
    'fewer different "after" and "notAfter"',
  ],
  written: [10_000_000, "characters of regexes", 'fewer rules, and fewer modes with "cut"'],
} as const;

/** Refuses a tokenizer whose grammar needs this many of a thing, if that is too many. */
export function requireWithin(thing: keyof typeof LIMITS, count: number): void {
  const [most, what, remedy] = LIMITS[thing];
  if (count <= most) return;
  const need = `more than ${most.toLocaleString("en")} ${what}`;
  throw new GrammarError(`The TextMate grammar would need ${need}. Use ${remedy}.`, "limit");
}
