import type { CharSet } from "../syntax/char-set.js";
import { rangeText } from "../text/range-text.js";
import { isLead, isTrail } from "../text/unicode.js";

/** The most readable come first, since the first of each class goes into examples. */
const READABLE = "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ_";

/** One of each class that an atom written in ASCII can tell apart: by `\s`, by `.`, by case folding, by width. */
const BEYOND_ASCII = [0xe9, 0xc9, 0x4e2d, 0x1f600, 0xa0, 0x2028, 0x17f, 0x212a, 0xd800, 0xdc00];

/** Each is scanned on its own, so that lone surrogates do not pair up. */
const BASIC_SPANS = [
  [0x80, 0xdbff],
  [0xdc00, 0xffff],
];
const ASSIGNED_ASTRAL_SPANS = [
  [0x10000, 0x3ffff],
  [0xe0000, 0xe0fff],
];

/** In the other planes, properties tell only these apart: unassigned, private use and noncharacter. */
const OTHER_PLANES = [0x40000, 0xf0000, 0x10ffff];

/** Scanning for a Unicode property costs about ten times as much as for any other atom. */
const PROPERTY_COST = 10;
const MAX_SCAN_COST = 200;
const MAX_SURROGATE_PAIRS = 10_000;

const PROPERTY = /\\[pP]\{/;
const LEAVES_ASCII = /[^\0-\x7f]|\\[pP]\{|\\x[89a-f]|\\[23]|\\u(?!00[0-7]|\{00[0-7].\})/i;

/** The character of a set that was written as just that character, if it is one. Case may be ignored. */
export function soleChar({ code: only, atom }: CharSet): string | undefined {
  const hex = atom?.source.match(/^\\u\{?([\da-f]+)\}?$/i)?.[1];
  const code = hex === undefined ? only : Number.parseInt(hex, 16);
  return code === undefined ? undefined : String.fromCodePoint(code);
}

/** About what it costs to sort one character by these sets, in tests of a single character. */
export function sortingCost(sets: readonly CharSet[]): number {
  return sets.reduce((cost, set) => cost + (set.atom ? 8 : 1), 0);
}

/** ASCII and a few other characters: enough to show that most rules can match. */
export function samplePoints(): number[] {
  const printable = Array.from({ length: 0x5e }, (_, index) => 0x21 + index);
  const controls = Array.from({ length: 0x20 }, (_, index) => index);
  const ascii = [...Array.from(READABLE, (char) => char.charCodeAt(0)), ...printable, 0x20, 0x0a, 0x09];
  return [...new Set([...ascii, ...BEYOND_ASCII.slice(0, 4), ...controls, 0x7f, ...BEYOND_ASCII])];
}

/**
 * Characters that, with the samples, hold one of every class that the sets tell apart: each at which some set
 * begins or ends. There is no answer if finding them would take too long.
 */
export function boundaryPoints(sets: readonly CharSet[]): number[] | undefined {
  const points = new Set<number>([0x80, 0xe000, 0x10000, ...OTHER_PLANES]);
  const halves = new Set<number>([0xd800, 0xdc00]);
  const texts = new Map<number[], string>();
  let cost = 0;
  for (const set of sets) {
    const { atom } = set;
    const found = namedPoints(atom?.source ?? soleChar(set) ?? "").flatMap((point) => [point, point + 1]);
    if (atom && LEAVES_ASCII.test(atom.source)) {
      cost += PROPERTY.test(atom.source) ? PROPERTY_COST : 1;
      if (cost > MAX_SCAN_COST) return undefined;
      const runs = new RegExp(`(?:${atom.source}){1,16384}`, `${atom.flags}g`);
      for (const span of set.unicode ? [...BASIC_SPANS, ...ASSIGNED_ASTRAL_SPANS] : BASIC_SPANS) {
        if (!texts.has(span)) texts.set(span, rangeText(span[0], span[1]));
        for (const point of edges(texts.get(span) as string, span[0], runs)) found.push(point);
      }
    }
    for (const point of found) {
      if (point <= 0x10ffff) points.add(point);
      if (!set.unicode && point >= 0xd800 && point <= 0xdfff) halves.add(point);
    }
  }
  const pairs = pairsOf([...halves]);
  return pairs && [...new Set([...points, ...pairs])].sort((a, b) => a - b);
}

/** The characters beyond ASCII that a regex's source names, plainly or by number. */
function namedPoints(source: string): number[] {
  const decoded = source.replace(/\\u([\da-f]{4})|\\u\{0*(10[\da-f]{4}|[\da-f]{1,5})\}/gi, (_, unit, point) =>
    String.fromCodePoint(Number.parseInt(unit ?? point, 16)),
  );
  return Array.from(decoded, (char) => char.codePointAt(0) as number).filter((point) => point > 0x7f);
}

/** Sets without the `u` flag see the halves of a character, so each pairing of those they name is a class. */
function pairsOf(halves: readonly number[]): number[] | undefined {
  const [leads, trails] = [halves.filter(isLead), halves.filter(isTrail)];
  if (leads.length * trails.length > MAX_SURROGATE_PAIRS) return undefined;
  return leads.flatMap((lead) =>
    trails.map((trail) => String.fromCharCode(lead, trail).codePointAt(0) as number),
  );
}

/** The first character of each run, and the first after it, in a text of all characters from `first` on. */
function edges(text: string, first: number, runs: RegExp): number[] {
  const width = first > 0xffff ? 2 : 1;
  return Array.from(text.matchAll(runs)).flatMap(({ index, 0: run }) => [
    first + Math.floor(index / width),
    first + Math.floor((index + run.length) / width),
  ]);
}
