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

/** A regex as plain data. A `RegExp` is one too. */
export interface RegexText {
  readonly source: string;
  readonly flags: string;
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

const testers = new WeakMap<RegexText, RegExp>();

/**
 * Whether the set holds a character. An atom is asked of the native engine, one character at a time, so case
 * folding and Unicode properties are exactly its own and cost nothing up front.
 */
export function contains({ code: only, atom }: CharSet, code: number): boolean {
  if (!atom) return only === undefined || only === code;
  let tester = testers.get(atom);
  if (!tester) {
    tester = new RegExp(`^${atom.source}`, atom.flags);
    testers.set(atom, tester);
  }
  return tester.test(String.fromCodePoint(code));
}

/** Whether a regex with these flags reads code points. */
export function isUnicode(flags: string): boolean {
  return flags.includes("u") || flags.includes("v");
}
