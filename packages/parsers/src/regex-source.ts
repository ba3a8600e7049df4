import { GrammarError } from "@toks/core";

/** The source of a regex that matches exactly this text, with or without the `u` flag. */
export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** A regex of the parser's own from what the user gave, or a {@link GrammarError} that starts with `owner`. */
export function toRegex(owner: string, given: RegExp | string, flags?: string): RegExp {
  if (Object.prototype.toString.call(given) === "[object RegExp]") {
    if (flags !== undefined)
      throw new GrammarError(`${owner}: "flags" is for a source string. Put them on the regex.`);
    return new RegExp(given);
  }
  if (typeof given !== "string" || given === "") {
    throw new GrammarError(`${owner}: give a regex, or its source as a non-empty string.`);
  }
  if (!/[uv]/.test(flags ?? "") && /\\[pP]\{/.test(given.replaceAll("\\\\", ""))) {
    throw new GrammarError(
      `${owner}: \\p{…} names a Unicode property only under the u flag. Add flags: "u".`,
    );
  }
  try {
    return new RegExp(given, flags);
  } catch (error) {
    throw new GrammarError(
      `${owner}: ${(error as Error).message}. Escape what is meant literally, or use a keyword.`,
    );
  }
}
