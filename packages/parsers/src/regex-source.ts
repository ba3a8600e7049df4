import { checkOptions, GrammarError, outerGroupsOf, type RegexSource } from "@toks/core";

/** The source of a regex that matches exactly this text, with or without the `u` flag. */
export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/**
 * The regex that the user gave, or a {@link GrammarError} that starts with `owner`. It is a `RegExp` of the parser's
 * own, unless it refers to groups of the match that entered its mode.
 */
export function readRegex(owner: string, given: RegexSource | string, flags?: string): RegexSource {
  if (isRegex(given)) {
    if (flags !== undefined)
      throw new GrammarError(`${owner}: "flags" is for a source string. Put them on the regex.`);
    const { source } = given;
    return outerGroupsOf(given, owner).length > 0 ? { source, flags: given.flags } : new RegExp(given);
  }
  if (typeof given === "object" && given !== null) {
    checkOptions(owner, given, { source: "string", flags: "string" });
    return readRegex(owner, given.source, given.flags ?? flags);
  }
  if (typeof given !== "string" || given === "")
    throw new GrammarError(`${owner}: give a regex, or its source as a non-empty string.`);
  if (flags !== undefined && typeof flags !== "string")
    throw new GrammarError(`${owner}: "flags" must be a string.`);
  const text = { source: given, flags };
  return outerGroupsOf(text, owner).length > 0 ? text : new RegExp(given, flags);
}

/** The same, for a regex that may refer only to its own groups. */
export function toRegex(owner: string, given: RegexSource | string): RegExp {
  const regex = readRegex(owner, given);
  if (isRegex(regex)) return regex;
  throw new GrammarError(`${owner}: the regex refers to a group that it lacks.`);
}

/** Whether a value is a regex, of this realm or another. */
export function isRegex(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === "[object RegExp]";
}

/** The flags that decide what a regex matches at a given place. */
export function flagsOf({ flags = "" }: RegexSource): string {
  return flags.replace(/[dgy]/g, "");
}

/** A regex's source, as one item of a regex with the `u` or `v` flag, which refuse needless escapes such as `\'`. */
export function unicodeSource(regex: RegexSource): string {
  if (/[uv]/.test(regex.flags ?? "")) return `(?:${regex.source})`;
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

/** Whether the text has half a surrogate pair, which a regex reads in another way under the `u` flag. */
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
export function piecesOf({ source, flags = "" }: RegexSource): Piece[] | undefined {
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

/** A regex for any character that a match of this one may contain. */
export function consumedBy(regex: RegExp): RegExp {
  const sets = piecesOf(regex)?.filter(({ role }) => role === "character");
  return new RegExp(sets ? sets.map(({ source }) => source).join("|") || "[]" : "[^]", flagsOf(regex));
}

/** The 128 characters of ASCII. */
export function asciiCharacters(): string[] {
  return Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
}

/** How many groups of a regex capture. */
export function groupCount({ source, flags }: RegexSource): number {
  return (new RegExp(`|${source}`, flags).exec("") as RegExpExecArray).length - 1;
}

/** Whether a regex may match no text somewhere. It errs towards yes. */
export function mayMatchEmpty(regex: RegexSource): boolean {
  const pieces = piecesOf(regex)?.map(({ source, role }) => (role === "context" ? "(?:)" : source));
  return new RegExp(pieces?.join("") ?? "", flagsOf(regex)).test("");
}

/**
 * The source of a lookahead for `source`, or against it. `source` must start with the first character of `start`.
 * A look at one character costs the automaton nothing, so the longer look is made only at that character.
 */
export function guardedLookahead(start: string, source: string, isWanted: boolean): string {
  const first = escapeRegex(firstChar(start));
  if (first === source) return isWanted ? `(?=${source})` : `(?!${source})`;
  return isWanted ? `(?=${first})(?=${source})` : `(?:(?!${first})|(?=${first})(?!${source}))`;
}
