import { knownEscapes, type ParserLike, type PatternCase, type StringDecoding } from "@toks/core";
import { LINE_END } from "../escapes.js";
import { isChecked, unchecked } from "../pair/decoding.js";
import { escapeRegex, guardedLookahead } from "../regex-source.js";

/** How the text of a string with interpolations is written. */
export interface TextSyntax {
  /** The texts that close the string. */
  readonly closers: readonly string[];
  /** The opener of an interpolation. */
  readonly open: string;
  readonly escape: string | undefined;
  /** The closer, if it is ordinary where it is doubled. */
  readonly doubled: string | undefined;
  readonly multiline: boolean;
  readonly decoding: StringDecoding | undefined;
}

/** Matches a string's text up to its closer, its next interpolation, or a line end that it may not hold. */
export function textParser(type: string, syntax: TextSyntax): ParserLike {
  const { decoding } = syntax;
  const known = decoding && knownEscapes(decoding).source;
  const anyEscape = `(?:${known ? `${known}|` : ""}${LINE_END}|[^\\r\\n]|(?![^]))`;
  const pattern: PatternCase[] = [{ regex: new RegExp(textSource(syntax, anyEscape)), decode: decoding }];
  if (isChecked(decoding)) {
    const sound = textSource(syntax, known as string) + endOfText(syntax);
    pattern.unshift({ regex: new RegExp(sound), decode: unchecked(decoding) });
  }
  return { type, pattern, describe: () => "Text" };
}

/** `escaped` is the source of what may follow the escape. */
function textSource(
  { closers, open, escape: escaper, doubled, multiline }: TextSyntax,
  escaped: string,
): string {
  const free = [open, ...closers].map(notAt).join("");
  const items = [free + (escaper === undefined ? "" : notAt(escaper)) + (multiline ? "[^]" : "[^\\r\\n]")];
  if (doubled) items.push(notAt(open) + escapeRegex(doubled + doubled));
  if (escaper !== undefined) items.push(free + escapeRegex(escaper) + escaped);
  return `(?:${items.join("|")})+`;
}

/** A lookahead for where a text ends. Without it, a match could stop before a bad escape and leave that to the next. */
function endOfText({ closers, open, doubled, multiline }: TextSyntax): string {
  const ends = [at(open), ...closers.map((closer) => at(closer) + (doubled ? notAt(doubled + doubled) : ""))];
  return `(?:${[...ends, multiline ? "(?![^])" : "(?![^\\r\\n])"].join("|")})`;
}

function at(text: string): string {
  return guardedLookahead(text, escapeRegex(text), true);
}

function notAt(text: string): string {
  return guardedLookahead(text, escapeRegex(text), false);
}
