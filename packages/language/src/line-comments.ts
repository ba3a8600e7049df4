// Line comments that end before the closer of the embedded language in which they stand.

import type { ParserLike, RegexSource } from "@toks/core";
import { BeginEndPairParser, flagsOf, isRegex, piecesOf, RegexParser, unicodeSource } from "@toks/parsers";

/** The closers, beside `"\n"`, with which a pair runs to the end of its line. */
const LINE_END = /^(?:\$|\(\?!\[\^\\r\\n\]\)|(?:\\r\?)?\\n)$/;

/** A parser like this one which stops before `closer`, if this one reads to the end of a line. */
export function stoppingAt(closer: RegexSource, parser: ParserLike): ParserLike | undefined {
  // A subclass may read in any way. Only the built-in classes have this name, in every copy of Toks.
  if (!Object.hasOwn(parser.constructor ?? {}, "sharedName")) return undefined;
  if (parser instanceof RegexParser) return regexStoppingAt(closer, parser);
  // The groups that a pair's closer refers to are those of its own opener.
  if (!(parser instanceof BeginEndPairParser) || !isRegex(closer)) return undefined;
  const { begin, end, type, options } = parser;
  const isLineEnd = isRegex(end) && LINE_END.test(end.source) && (end.source !== "$" || end.multiline);
  if (end !== "\n" && !isLineEnd) return undefined;
  const [ahead, own, flags] = underOneSetOfFlags(closer, isRegex(end) ? end : /\r\n|\n|\r/);
  const either = { source: `(?=${ahead})|${own}`, flags };
  return new BeginEndPairParser(begin, either, type, { unclosed: "accept", ...options });
}

function regexStoppingAt(closer: RegexSource, { regex, type, options }: RegexParser): ParserLike | undefined {
  const pieces = piecesOf(regex) ?? [];
  const [char, repeat] = pieces.slice(-2);
  if (char?.role !== "character" || !/^[*+]$/.test(repeat?.source)) return undefined;
  const rest = new RegExp(`^${char.source}+$`, flagsOf(regex).replace("m", ""));
  if (rest.test("\n") || !rest.test("a <*/>")) return undefined;
  // A group of the comment's own would take the place of the one that the closer refers to.
  const sources = pieces.map(({ source }) => (source === "(" && !isRegex(closer) ? "(?:" : source));
  const [head, tail] = [sources.slice(0, -2).join(""), char.source].map((source) =>
    underOneSetOfFlags(closer, { source, flags: regex.flags }),
  );
  const [ahead, start, flags] = head;
  const source = `${start}(?:(?!${ahead})${tail[1]})${repeat.source}`;
  return new RegexParser(source, type, { ...options, flags });
}

/** The sources of two regexes as parts of one, and the flags of that. */
function underOneSetOfFlags(first: RegexSource, second: RegexSource): [string, string, flags: string] {
  const flags = [...new Set(flagsOf(first) + flagsOf(second))].join("");
  const [one, other] = [first, second].map((regex) => {
    const dot = regex.flags?.includes("s") ? "[^]" : "[^\\n\\r\\u2028\\u2029]";
    const pieces = piecesOf(regex)?.map(({ source }) => (source === "." ? dot : source));
    const plain = { source: pieces?.join("") ?? regex.source, flags: regex.flags };
    return /[uv]/.test(flags) ? unicodeSource(plain) : plain.source;
  });
  return [one, other, flags.includes("v") ? flags.replace("u", "") : flags];
}
