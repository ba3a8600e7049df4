// What a class of a JavaScript regex holds is asked of JavaScript's own engine, so that none of its rules about
// escapes, case or set operations is written a second time.

import type { CharSet, RegexText } from "@toks/core/internal";
import { ALL, HALVES, LEADS, type Ranges, TRAILS, union, without } from "./ranges.js";

const UNITS: Ranges = [[0, 0xffff]];

/** Reading all of Unicode takes milliseconds, and this many answers are kept. */
const REMEMBERED = 1000;

const known = new Map<string, Ranges>();
const texts = new Map<number, string>();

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

function membersIn([first, last]: Ranges[number], { source, flags }: RegexText): Ranges {
  const text = textOf(first, last);
  const codeAt = (index: number): number => {
    const beyond = first + index - 0x10000;
    return beyond < 0 ? first + index : 0x10000 + beyond / 2;
  };
  // Without a bound, a long run overflows the engine's stack.
  const runs = text.matchAll(new RegExp(`(?:${source}){1,4096}`, `${flags}g`));
  return Array.from(runs, ({ index, 0: run }) => [codeAt(index), codeAt(index + run.length) - 1]);
}

function textOf(first: number, last: number): string {
  const key = first * 0x200000 + last;
  let text = texts.get(key);
  if (text !== undefined) return text;
  text = "";
  for (let from = first; from <= last; from += 4096) {
    const length = Math.min(4096, last + 1 - from);
    text += String.fromCodePoint(...Array.from({ length }, (_, index) => from + index));
  }
  texts.set(key, text);
  return text;
}
