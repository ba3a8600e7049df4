import { quote } from "@toks/core";

/**
 * The regex of a pattern, or `undefined` if it is none. It has the flag `u` where it can, so that `.` takes a
 * whole character; many schemas in use have escapes such as `\_`, which only a regex without it takes.
 */
export function toRegex(pattern: string): RegExp | undefined {
  for (const flags of ["u", ""]) {
    try {
      return new RegExp(pattern, flags);
    } catch {
      // Not valid with these flags.
    }
  }
  return undefined;
}

/** `regex.test(text)`, with a message that names the cause if the native engine runs out of stack. */
export function matches(regex: RegExp, text: string): boolean {
  try {
    return regex.test(text);
  } catch (cause) {
    const message = `The pattern ${quote(regex.source)} is too complex for a string of ${text.length} characters.`;
    throw new RangeError(message, { cause });
  }
}
