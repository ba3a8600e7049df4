import type { RegexText } from "../contract/regex.js";

/** The characters that one step of a pattern accepts, as plain data. With neither `code` nor `atom`, all of them. */
export interface CharSet {
  /** Equal for sets that were written alike, so that the automaton tests each only once. */
  readonly key: string;
  /** Whether members are code points, as under the `u` flag, or UTF-16 code units. */
  readonly unicode: boolean;
  /** The only member. */
  readonly code?: number;
  /** The class, escape or dot of a regex that accepts the members. */
  readonly atom?: RegexText;
}

/** Every code unit. */
export const anyUnit: CharSet = { key: "any", unicode: false };

/** One character, in either case if `flags` has `i`. */
export function singleChar(code: number, flags: string): CharSet {
  const unicode = code > 0x7f && isUnicode(flags);
  if (!flags.includes("i")) return { key: `${code}${unicode ? "u" : ""}`, unicode, code };
  const hex = code.toString(16).padStart(4, "0");
  return nativeSet(isUnicode(flags) ? `\\u{${hex}}` : `\\u${hex}`, flags);
}

/** What one atom of a regex accepts. */
export function nativeSet(source: string, allFlags: string): CharSet {
  const flags = allFlags.replace(/[dgmy]/g, "");
  return { key: `/${source}/${flags}`, unicode: isUnicode(flags), atom: { source, flags } };
}

/** A regex for one member of a set other than `anyUnit`. */
export function regexOf({ atom, code = 0, unicode }: CharSet): RegexText {
  const hex = code.toString(16).padStart(4, "0");
  return atom ?? (unicode ? { source: `\\u{${hex}}`, flags: "u" } : { source: `\\u${hex}`, flags: "" });
}

const testers = new WeakMap<RegexText, RegExp[]>();
/** By source: the testers of single Unicode properties. */
const properties = new Map<string, RegExp>();

/**
 * Whether the set holds a character. An atom is asked of the native engine, one character at a time, so case
 * folding and Unicode properties are exactly its own and cost nothing up front.
 */
export function contains({ code: only, atom }: CharSet, code: number): boolean {
  if (!atom) return only === undefined || only === code;
  const parts = testers.get(atom) ?? testersOf(atom);
  const char = String.fromCodePoint(code);
  for (let index = 0; index < parts.length; index++) if (parts[index].test(char)) return true;
  return false;
}

/** V8 takes a millisecond to compile a class that joins properties, so those at its start are tested one by one. */
function testersOf(atom: RegexText): RegExp[] {
  const { source, flags } = atom;
  const leading = flags === "u" ? /^\[?((?:\\p\{\w+\})+)(?!\^)/.exec(source)?.[1] : undefined;
  const rest = leading ? source.replace(leading, "") : source;
  const parts = rest === "" ? [] : [new RegExp(`^${rest}`, flags)];
  for (const property of leading?.split(/(?=\\)/) ?? []) {
    if (!properties.has(property)) properties.set(property, new RegExp(property, "u"));
    parts.push(properties.get(property) as RegExp);
  }
  testers.set(atom, parts);
  return parts;
}

/** Whether a regex with these flags reads code points. */
export function isUnicode(flags: string): boolean {
  return flags.includes("u") || flags.includes("v");
}
