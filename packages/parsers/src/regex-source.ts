import { checkOptions, GrammarError, type RegexSource } from "@toks/core";

/** The source of a regex that matches exactly this text, with or without the `u` flag. */
export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** A regex of the parser's own from what the user gave, or a {@link GrammarError} that starts with `owner`. */
export function toRegex(owner: string, given: RegexSource | string, flags?: string): RegExp {
  if (typeof given === "object" && given !== null && !isRegex(given)) {
    checkOptions(owner, given, { source: "string", flags: "string" });
    return toRegex(owner, given.source, given.flags ?? flags);
  }
  if (isRegex(given)) {
    if (flags !== undefined)
      throw new GrammarError(`${owner}: "flags" is for a source string. Put them on the regex.`);
    return new RegExp(given);
  }
  if (typeof given !== "string" || given === "") {
    throw new GrammarError(`${owner}: give a regex, or its source as a non-empty string.`);
  }
  if (flags !== undefined && typeof flags !== "string")
    throw new GrammarError(`${owner}: "flags" must be a string.`);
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

/** Whether a value is a regex, of this realm or another. */
export function isRegex(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === "[object RegExp]";
}

/** The flags that decide what a regex matches at a given place. */
export function flagsOf(regex: RegExp): string {
  return regex.flags.replace(/[dgy]/g, "");
}

/** A regex's source, as one item of a regex with the `u` or `v` flag, which refuse needless escapes such as `\'`. */
export function unicodeSource(regex: RegExp): string {
  if (/[uv]/.test(regex.flags)) return `(?:${regex.source})`;
  const plain = (escaped: string, char: string): string =>
    /[a-z\d\\^$.*+?()[\]{}|/]/i.test(char) ? escaped : unitSource(char);
  return `(?:${regex.source.replace(/\\([\s\S])/g, plain)})`;
}

/** The inside of a class of these characters, under the `u` or `v` flag, or if they are one code unit each. */
export function classSource(chars: Iterable<string>): string {
  return Array.from(new Set(chars), (char) => (char.length > 1 ? char : unitSource(char))).join("");
}

function unitSource(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Whether the text has half a surrogate pair, which a regex and a parser that steps by characters read differently. */
export function hasLoneSurrogate(text: string): boolean {
  return /[\uD800-\uDFFF]/u.test(text);
}

/** The first whole character of a text, or `""`. */
export function firstChar(text: string): string {
  const [char = ""] = text;
  return char;
}

/** One piece of a regex's source. */
export interface Piece {
  readonly source: string;
  /** A `"character"` consumes one. `"context"` is an anchor, a backreference or any part of a lookaround. */
  readonly role: "character" | "context" | "structure";
}

const PIECE =
  /\\(?:u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]*>|\d+|[\s\S])|\[(?:\\[\s\S]|[^\]\\])*\]|\((?:\?<?[=!]|\?<[^>]*>|\?[\w-]*:)?|\{\d+,?\d*\}|[\s\S]/gu;

/** The pieces of a regex's source. It gives up under the `v` flag, whose classes nest and may hold strings. */
export function piecesOf({ source, flags }: RegExp): Piece[] | undefined {
  if (flags.includes("v")) return undefined;
  const inLookaround = [false];
  return Array.from(source.matchAll(PIECE), ([piece]): Piece => {
    if (piece[0] === "(") inLookaround.push(inLookaround.at(-1) || /[=!]$/.test(piece));
    const isInside = piece === ")" ? inLookaround.pop() : inLookaround.at(-1);
    if (isInside || /^(?:[$^]|\\[bB1-9]|\\k<)/.test(piece)) return { source: piece, role: "context" };
    return { source: piece, role: /^(?:[()|*+?]|\{\d)/.test(piece) ? "structure" : "character" };
  });
}

/** Whether what a regex matches, and how, is sure to depend on the matched text alone. */
export function ignoresContext(regex: RegExp): boolean {
  return piecesOf(regex)?.every(({ role }) => role !== "context") ?? false;
}

/**
 * The source of a lookahead for `source`, or against it, where that can only start with the first character of
 * `start`. The automaton looks at one character for nothing, so it makes the longer look only at that one.
 */
export function guardedLookahead(start: string, source: string, isWanted: boolean): string {
  const first = escapeRegex(firstChar(start));
  if (first === source) return isWanted ? `(?=${source})` : `(?!${source})`;
  return isWanted ? `(?=${first})(?=${source})` : `(?:(?!${first})|(?=${first})(?!${source}))`;
}
