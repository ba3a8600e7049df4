import { membersOfProperty } from "./members.js";
import { ALL, isWithin, type Ranges, rangesOf, union, without } from "./ranges.js";
import type { Chars } from "./regex.js";

/** The properties that are written by name, since every Oniguruma has them. Any other is spelled out. */
const SHARED_PROPERTY = /^(?:L[ultmo]?|[MNPSZ][a-z]?|X?ID_(?:Start|Continue)|Alphabetic|Letter|Mark|Number)$/;

/** Old characters that only later versions of Unicode allow in names. No property is trusted to hold them. */
const DISPUTED = rangesOf("\u200C\u200D\u30FB\uFF65");

const NAMED: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

const written = new WeakMap<Ranges, string>();

/** One character, in the shortest of the spellings that depend on no option of the engine. */
export function writeClass(set: Chars): string {
  const source = written.get(set.ranges) ?? spell(set);
  written.set(set.ranges, source);
  return source;
}

function spell({ ranges, properties }: Chars): string {
  if (ranges.length === 0) return "(?!)";
  if (ranges.length === 1 && ranges[0][0] === ranges[0][1])
    return writeChar(ranges[0][0], /[$()*+.?[\]^{|}]/);
  const others = without(ALL, ranges);
  if (others.length === 0) return "[\\s\\S]";
  const names = [...new Set(properties)].filter((name) => SHARED_PROPERTY.test(name));
  const [positive, negative] = [`[${inside(ranges, names)}]`, `[^${inside(others, names)}]`];
  return positive.length <= negative.length ? positive : negative;
}

function inside(ranges: Ranges, names: readonly string[]): string {
  const held = names.filter((name) => isWithin(membersOfProperty(name), ranges));
  const rest = without(ranges, without(union(...held.map(membersOfProperty)), DISPUTED));
  const spelled = rest.map(([first, last]) => {
    const ends = (first === last ? [first] : [first, last]).map((code) => writeChar(code, /[-&:[\]^]/));
    return ends.join(last - first > 1 ? "-" : "");
  });
  return [...held.map((name) => `\\p{${name}}`), ...spelled].join("");
}

function writeChar(code: number, special: RegExp): string {
  const char = String.fromCodePoint(code);
  if (special.test(char)) return `\\${char}`;
  // In an `end`, TextMate would take a doubled backslash before a digit for a reference to `begin`.
  if (code >= 0x20 && code < 0x7f && char !== "\\") return char;
  return NAMED[char] ?? `\\x{${code.toString(16).toUpperCase()}}`;
}
