import {
  type EditHints,
  editHints,
  Parser,
  type PatternCase,
  type Token,
  type TokenStream,
} from "@toks/core";
import { type Escapes, LINE_END } from "../escapes.js";
import { escapeRegex, firstChar, guardedLookahead, hasLoneSurrogate } from "../regex-source.js";

/** How the text of a string with interpolations is written. */
export interface TextSyntax {
  /** The string's type. */
  readonly name: string;
  /** The texts that close it. */
  readonly closers: readonly string[];
  /** The opener of an interpolation. */
  readonly open: string;
  readonly escape: string | undefined;
  /** The closer, if it is ordinary where it is doubled. */
  readonly doubled: string | undefined;
  readonly multiline: boolean;
  /** The reason of the error at the end of a line, unless that closes a string which may not span lines. */
  readonly unclosed: string | undefined;
  readonly decoder: Escapes | undefined;
}

/** Matches a string's text up to its closer or its next interpolation. It is the last rule of the string's mode. */
export class StringTextParser extends Parser {
  static override readonly label: string = "Text";

  private readonly knownEscape: RegExp | undefined;

  constructor(
    type: string,
    readonly syntax: TextSyntax,
  ) {
    super(type);
    this.knownEscape = syntax.decoder && new RegExp(syntax.decoder.known);
  }

  /** `parse` is left with the faults: a bad escape, and a line end where there may be none. */
  override get pattern(): PatternCase[] {
    const { closers, open, escape: escaper = "", decoder } = this.syntax;
    const opener = { regex: /[\s\S]/, opener: true };
    const isOdd =
      [...closers, open, escaper, decoder?.known ?? ""].some(hasLoneSurrogate) || /[\r\n]/.test(escaper);
    return isOdd
      ? [opener]
      : [{ regex: textRegex(this.syntax), decode: decoder && ((text) => decoder.decode(text)) }, opener];
  }

  override get [editHints](): EditHints {
    return {};
  }

  override parse(stream: TokenStream): Token | [] {
    const { closers, open, escape: escaper, doubled, multiline, decoder } = this.syntax;
    const stops = [...closers, open, escaper ?? open].map(firstChar).join("") + (multiline ? "" : "\r\n");
    const start = stream.pos();
    while (stream.skipTo(stops) !== "" && !stream.startsWith(open)) {
      if (doubled && stream.eat(doubled + doubled)) continue;
      if (closers.some((closer) => stream.startsWith(closer))) break;
      if (escaper !== undefined && stream.eat(escaper)) {
        if (!(this.knownEscape && stream.match(this.knownEscape)) && !stream.eat("\r\n")) stream.next();
      } else if (!multiline && stream.isLinebreak()) break;
      else stream.next();
    }
    if (stream.pos() === start) return this.leaveUnclosed(stream);
    const text = stream.substr(start, stream.pos() - start);
    const fault = decoder?.firstFault(text, closers[0]);
    if (fault) stream.fail(fault.reason, { at: start + fault.index, length: fault.length });
    return stream.token(this.type, decoder?.decode(text) ?? text, text);
  }

  /** The next line is code again, as it is after a string without interpolations. */
  private leaveUnclosed(stream: TokenStream): [] {
    const { unclosed } = this.syntax;
    try {
      return unclosed === undefined ? [] : stream.fail(unclosed, { code: "unclosed", at: "mode" });
    } finally {
      stream.leaveMode();
    }
  }
}

/** It cannot stop short: what must follow it is just what none of its items starts with. */
function textRegex(syntax: TextSyntax): RegExp {
  const { closers, open, escape: escaper, doubled, multiline } = syntax;
  const at = (text: string): string => guardedLookahead(text, escapeRegex(text), true);
  const notAt = (text: string): string => guardedLookahead(text, escapeRegex(text), false);
  const free = [open, ...closers].map(notAt).join("");
  const items = [free + (escaper === undefined ? "" : notAt(escaper)) + (multiline ? "[^]" : "[^\\r\\n]")];
  if (doubled) items.push(notAt(open) + escapeRegex(doubled + doubled));
  if (escaper !== undefined) items.push(free + escapeRegex(escaper) + afterEscape(syntax));
  const ends = [at(open), ...closers.map((closer) => at(closer) + (doubled ? notAt(doubled + doubled) : ""))];
  return new RegExp(
    `(?:${items.join("|")})+(?:${[...ends, multiline ? "(?![^])" : "(?![^\\r\\n])"].join("|")})`,
  );
}

function afterEscape({ decoder }: TextSyntax): string {
  if (decoder?.syntax.badEscape === "error") return decoder.known;
  return `(?:${decoder ? `${decoder.known}|` : ""}${LINE_END}|[^\\r\\n]|(?![^]))`;
}
