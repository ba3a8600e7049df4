import type { RegexText } from "../contract/regex.js";
import { rangeText } from "../text/range-text.js";
import { type CharSet, contains } from "./char-set.js";

/** Code units from `first` to `last`. There are none if `first` is the greater. */
export interface UnitRange {
  readonly first: number;
  readonly last: number;
}

/** A code unit that most sets treat as they treat nearly all others beyond ASCII. */
export const TYPICAL_UNIT = 0xfffd;

export const NO_UNITS: UnitRange = { first: 0xffff, last: 0 };
export const BEYOND_ASCII: UnitRange = { first: 0x80, last: 0xffff };
export const SURROGATES: UnitRange = { first: 0xd800, last: 0xdfff };

/** What lets an atom tell characters beyond ASCII apart: naming some, or a class that has only some. */
const MAY_DISCERN = /[^\0-\x7f]|\\[sSpPu23]|\\x[89a-f]|^\.$/i;

const measured = new WeakMap<RegexText, UnitRange>();

/**
 * A range outside which these sets treat every code unit beyond ASCII as they treat `TYPICAL_UNIT`. If a set reads
 * code points, the range holds the surrogates.
 */
export function untypicalUnits(sets: Iterable<CharSet>): UnitRange {
  let range = NO_UNITS;
  for (const set of sets) range = join(range, join(rangeOf(set), set.unicode ? SURROGATES : NO_UNITS));
  return range;
}

/** Whether two ranges have a unit in common. */
export function overlaps(a: UnitRange, b: UnitRange): boolean {
  return Math.max(a.first, b.first) <= Math.min(a.last, b.last);
}

function join(a: UnitRange, b: UnitRange): UnitRange {
  return { first: Math.min(a.first, b.first), last: Math.max(a.last, b.last) };
}

function rangeOf(set: CharSet): UnitRange {
  const { code = 0, atom } = set;
  if (code === TYPICAL_UNIT) return BEYOND_ASCII;
  if (!atom) return code < 0x80 || code > 0xffff ? NO_UNITS : { first: code, last: code };
  // Under `i` and `u` together, the Kelvin sign and the long s match ASCII letters.
  if (!MAY_DISCERN.test(atom.source) && !(set.unicode && atom.flags.includes("i"))) return NO_UNITS;
  const range = measured.get(atom) ?? measure(atom, contains(set, TYPICAL_UNIT));
  measured.set(atom, range);
  return range;
}

let allUnits: string | undefined;

function measure({ source, flags }: RegexText, holdsTypical: boolean): UnitRange {
  allUnits ??= rangeText(BEYOND_ASCII.first, BEYOND_ASCII.last);
  const odd = `(?${holdsTypical ? "!" : "="}${source})[\\s\\S]`;
  const first = allUnits.search(new RegExp(odd, flags));
  if (first < 0) return NO_UNITS;
  const [throughLast] = new RegExp(`^[\\s\\S]*${odd}`, flags).exec(allUnits) as RegExpExecArray;
  return { first: BEYOND_ASCII.first + first, last: BEYOND_ASCII.first + throughLast.length - 1 };
}
