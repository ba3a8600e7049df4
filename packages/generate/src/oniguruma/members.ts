// JavaScript's own engine finds the members of a class, so that its rules about escapes, case and set operations need
// not be written a second time.

import { type CharSet, membersIn } from "@toks/core/internal";
import { ALL, HALVES, LEADS, type Ranges, TRAILS, union, without } from "./ranges.js";

const UNITS: Ranges = [[0, 0xffff]];

/** Reading all of Unicode takes milliseconds, and this many answers are kept. */
const REMEMBERED = 1000;

const known = new Map<string, Ranges>();

/** The members of a set. One that reads code units may hold halves of characters, and holds none past U+FFFF. */
export function membersOf({ code, atom, unicode, key }: CharSet): Ranges {
  if (!atom) return code === undefined ? UNITS : without([[code, code]], unicode ? HALVES : []);
  if (known.size >= REMEMBERED) known.clear();
  // The halves are read apart, so that no two of them make a character.
  const stretches = unicode ? ALL : [...without(UNITS, HALVES), ...LEADS, ...TRAILS];
  const members = known.get(key) ?? union(...stretches.map((stretch) => membersIn(stretch, atom)));
  known.set(key, members);
  return members;
}

/** The members of a Unicode property, such as `L`. */
export function membersOfProperty(name: string): Ranges {
  const source = `\\p{${name}}`;
  return membersOf({ key: `/${source}/u`, unicode: true, atom: { source, flags: "u" } });
}
