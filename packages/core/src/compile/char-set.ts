/** The characters that one step of a pattern accepts. */
export interface CharSet {
  /** Equal for sets that were written alike, so that the automaton tests each only once. */
  readonly key: string;
  /** Whether members are code points, as under the `u` flag, or UTF-16 code units. */
  readonly unicode: boolean;
  has(code: number): boolean;
}

/** Every code unit. */
export const anyUnit: CharSet = { key: "any", unicode: false, has: () => true };

/** One character, in either case if `flags` has `i`. */
export function singleChar(code: number, flags: string): CharSet {
  const unicode = code > 0x7f && isUnicode(flags);
  if (!flags.includes("i"))
    return { key: `${code}${unicode ? "u" : ""}`, unicode, has: (other) => other === code };
  const hex = code.toString(16).padStart(4, "0");
  return nativeSet(isUnicode(flags) ? `\\u{${hex}}` : `\\u${hex}`, flags);
}

/**
 * What one atom of a regex (a class, an escape or a dot) accepts. Membership is asked of the native engine,
 * one character at a time, so case folding and Unicode properties are exactly its own and cost nothing up front.
 */
export function nativeSet(atom: string, flags: string): CharSet {
  const relevant = flags.replace(/[dgmy]/g, "");
  let regex: RegExp | undefined;
  return {
    key: `/${atom}/${relevant}`,
    unicode: isUnicode(flags),
    has(code) {
      regex ??= new RegExp(`^${atom}`, relevant);
      return regex.test(String.fromCodePoint(code));
    },
  };
}

/** Whether a regex with these flags reads code points. */
export function isUnicode(flags: string): boolean {
  return flags.includes("u") || flags.includes("v");
}
