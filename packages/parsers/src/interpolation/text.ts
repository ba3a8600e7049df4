import { knownEscapes, type ParserLike, type PatternCase, type StringDecoding } from "@toks/core";
import { LINE_END } from "../escapes.js";
import { isChecked, unchecked } from "../pair/decoding.js";
import { escapeRegex } from "../regex-source.js";
import { type Stop, Stops } from "./stops.js";

/** How the text of a string in several tokens is written. */
export interface TextSyntax {
  /** How a message about a mistake names the string. */
  readonly owner: string;
  /** What ends a stretch of text: the string's closer, and whatever starts an interpolation or another level. */
  readonly stops: readonly Stop[];
  readonly escape: string | undefined;
  /** The texts that the escape does not make ordinary. */
  readonly unescapable: readonly string[];
  /** The texts that are ordinary where they are doubled. */
  readonly doubled: readonly string[];
  readonly multiline: boolean;
  /** Whether the input may not end inside the string. An escape that ends the input is then left to that error. */
  readonly mustClose: boolean;
  readonly decoding: StringDecoding | undefined;
}

/** Matches a string's text up to its closer, its next interpolation, or a line end that it may not hold. */
export function textParser(type: string, syntax: TextSyntax): ParserLike {
  const { owner, decoding, escape: escaper = "", doubled, unescapable } = syntax;
  const stops = new Stops(owner, syntax.stops, [escaper, ...doubled]);
  const { flags } = stops;
  const known = decoding && knownEscapes(decoding).source;
  const other = [
    `${unescapable.map((text) => stops.notAt(text)).join("")}(?:${LINE_END}|[^\\r\\n]|(?![^]))`,
    ...unescapable.map((text) => stops.at(text)),
  ];
  const source = textSource(syntax, stops, `(?:${[...(known ? [known] : []), ...other].join("|")})`);
  const pattern: PatternCase[] = [{ regex: { source, flags }, decode: decoding }];
  // Under the flag `i`, a regex cannot tell `\n` from `\N`.
  if (isChecked(decoding) && !flags.includes("i")) {
    const escaped = syntax.mustClose ? `(?:${known}|(?![^]))` : (known as string);
    const sound = textSource(syntax, stops, escaped) + endOfText(syntax, stops);
    pattern.unshift({ regex: { source: sound, flags }, decode: unchecked(decoding) });
  }
  return { type, pattern, describe: () => "Text" };
}

/** `escaped` is the source of what may follow the escape. */
function textSource(syntax: TextSyntax, stops: Stops, escaped: string): string {
  const { escape: escaper, doubled, multiline } = syntax;
  const notAt = (list: readonly Stop[]): string => list.map((stop) => stops.notAt(stop)).join("");
  const free = notAt([...syntax.stops, ...doubled.filter(isNoStop).map((text) => text + text)]);
  const items = [free + notAt(escaper === undefined ? [] : [escaper]) + (multiline ? "[^]" : "[^\\r\\n]")];
  for (const text of doubled) items.push(notAt(rivalsOf(text, syntax)) + escapeRegex(text + text));
  if (escaper !== undefined) items.push(free + escapeRegex(escaper) + escaped);
  return `(?:${items.join("|")})+`;

  function isNoStop(text: string): boolean {
    return !syntax.stops.includes(text);
  }
}

/** The stops that win over a doubled text where both match. */
function rivalsOf(text: string, { stops }: TextSyntax): Stop[] {
  return stops.filter((stop) => stop !== text && (typeof stop === "object" || stop[0] === text[0]));
}

/** A lookahead for where a text ends. Without it, a match could stop before a bad escape and leave that to the next. */
function endOfText(syntax: TextSyntax, stops: Stops): string {
  const ends = syntax.stops.map(
    (stop) =>
      stops.at(stop) + (syntax.doubled.some((text) => text === stop) ? stops.notAt(`${stop}${stop}`) : ""),
  );
  return `(?:${[...ends, syntax.multiline ? "(?![^])" : "(?![^\\r\\n])"].join("|")})`;
}
