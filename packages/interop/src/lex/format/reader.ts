import { type ErrorCode, errorAt, TokenStream } from "@toks/core";
import type { LexOptions } from "../options.js";

/** The name of a definition, a start condition or an option. */
export const NAME = /[A-Za-z_][\w-]*/;
/** Whitespace within a line. */
export const BLANKS = /[^\S\r\n]+/;
export const REST_OF_LINE = /[^\r\n]+/;
/** A `/*` that is not in quotes or a path. On a later line of a comment, it shows that the comment lacks its own end. */
const SECOND_OPENER = /(?<![\w"'`*/.\\])\/\*/;

/** A stream over a grammar, whose errors and warnings point into the whole file. */
export class Reader {
  readonly stream: TokenStream;

  constructor(
    readonly source: string,
    private readonly options: LexOptions,
    end = source.length,
  ) {
    this.stream = new TokenStream(source.slice(0, end));
  }

  get at(): number {
    return this.stream.pos();
  }

  /** A reader from here to `end`. */
  until(end: number): Reader {
    const reader = new Reader(this.source, this.options, end);
    reader.stream.seek(this.at);
    return reader;
  }

  take(regex: RegExp): string | undefined {
    return this.stream.match(regex)?.[0];
  }

  sees(regex: RegExp): boolean {
    return this.stream.peekMatch(regex) !== null;
  }

  atLineEnd(): boolean {
    return this.stream.eof() || this.stream.isLinebreak();
  }

  /** Skips one comment, if one starts here. */
  skipComment(): boolean {
    const { at, stream } = this;
    if (stream.startsWith("//")) return this.take(REST_OF_LINE) !== undefined;
    if (!stream.eat("/*")) return false;
    const end = stream.find("*/");
    if (end < 0) this.fail(at, 'unclosed comment: expected "*/"', "unclosed");
    const laterLines = this.source.slice(at, end).replace(/^[^\r\n]*/, "");
    if (SECOND_OPENER.test(laterLines)) {
      const way = 'To have a "/*" inside a comment, put it in quotes';
      this.fail(at, `unclosed comment: expected "*/" before the next "/*". ${way}`, "unclosed");
    }
    stream.seek(end + 2);
    return true;
  }

  /** Skips comments, and whitespace up to the end of the line. */
  skipBlanks(): void {
    do this.take(BLANKS);
    while (this.skipComment());
  }

  /** Skips comments and all whitespace. */
  skipLines(): void {
    do this.take(/\s+/);
    while (this.skipComment());
  }

  /** How much whitespace stands between the start of the line and here; 0 if anything else does. */
  indentation(): number {
    let start = this.at;
    while (start > 0 && BLANKS.test(this.source[start - 1])) start--;
    return /[\r\n]/.test(this.source[start - 1] ?? "") ? this.at - start : 0;
  }

  fail(at: number, reason: string, code?: ErrorCode): never {
    throw errorAt(this.source, at, reason, { code, filename: this.options.filename });
  }

  warn(at: number, reason: string, code = "suspicious"): void {
    this.options.onWarning?.(errorAt(this.source, at, reason, { code, filename: this.options.filename }));
  }
}
