import type { Lexer, LexerLocation } from "../lexer.js";
import type { Tape } from "./tape.js";
import type { Trail } from "./trail.js";
import * as trails from "./trail.js";

const CONTEXT = 20;
const READS_PAST_END = 1000;
const LINE_FEED = 10;
const RETURN = 13;

/** `known`, unless something else has been assigned since it was made. */
function trailOf(text: string, known: Trail): Trail {
  return known.text === text ? known : trails.of(String(text));
}

function lastLineLength(trail: Trail): number {
  for (let count = CONTEXT; ; count *= 2) {
    const tail = trails.tail(trail, count);
    const lastBreak = Math.max(tail.lastIndexOf("\n"), tail.lastIndexOf("\r"));
    if (lastBreak >= 0 || tail.length < count) return tail.length - 1 - lastBreak;
  }
}

function oneLine(text: string): string {
  return text.replace(/[\r\n]/g, "").replace(/[^\P{Cc}\t\0]/gu, "\ufffd");
}

/**
 * The half of a lexer that consumes text, gives it back, and knows where it is. A parser works on
 * `Object.create(lexer)`, where #private members would be missing.
 */
export class LexerText {
  yytext = "";
  yyleng = 0;
  yylineno = 0;
  yylloc!: LexerLocation;
  match = "";
  offset = 0;
  _tape!: Tape;
  private _yytext = trails.of("");
  private _match = this._yytext;
  private _readsPastEnd = 0;

  constructor(readonly options: Lexer["options"]) {}

  get matched(): string {
    return this._tape.consumed().text;
  }

  /** What remains. Grammars read it, and some assign it. */
  get _input(): string {
    return this._tape.ahead(Infinity);
  }

  set _input(text: string) {
    this._tape.replace(text);
  }

  input(): string {
    const unit = this._tape.ahead(1);
    if (unit === "" && ++this._readsPastEnd > READS_PAST_END) {
      throw new Error(this._describe('An action keeps calling input(), which gives "" at the end.'));
    }
    this._append(unit);
    this.yylloc.last_column = this._advance(unit);
    this.yylloc.last_line = this.yylineno + 1;
    if (this.yylloc.range) this.yylloc.range[1] = this.offset;
    return unit;
  }

  unput(text: string): this {
    if (typeof text !== "string") throw new TypeError(`unput() takes a string, not ${typeof text}.`);
    this._tape.putBack(text);
    this._yytext = trails.drop(trailOf(this.yytext, this._yytext), text.length);
    this._match = trails.drop(trailOf(this.match, this._match), text.length);
    this._publish();
    this.offset -= text.length;
    const breaks = text.slice(this._splitsBreak(text) ? 1 : 0).match(/\r\n?|\n/g)?.length ?? 0;
    this.yylineno -= breaks;
    const { first_line, first_column, last_column, range } = this.yylloc;
    const column = /[\r\n]/.test(text) ? lastLineLength(this._tape.consumed()) : last_column - text.length;
    this._locate(first_line, first_column, column, range?.[0] ?? this.offset);
    return this;
  }

  less(length: number): void {
    const count = length < 0 ? -length : this.match.length - (length || 0);
    this.unput(trails.tail(trailOf(this.match, this._match), count));
  }

  pastInput(): string {
    const past = trails.drop(this._tape.consumed(), this.match.length);
    return (past.text.length > CONTEXT ? "..." : "") + oneLine(trails.tail(past, CONTEXT));
  }

  upcomingInput(): string {
    const { match } = this;
    if (match.length > CONTEXT) return `${oneLine(match.slice(0, CONTEXT))}...`;
    return oneLine(match + this._tape.ahead(CONTEXT - match.length));
  }

  showPosition(): string {
    const past = this.pastInput();
    return `${past}${this.upcomingInput()}\n${"-".repeat(past.length)}^`;
  }

  _start(tape: Tape): void {
    this._tape = tape;
    this._yytext = this._match = trails.of("");
    this._publish();
    this.yylineno = this.offset = this._readsPastEnd = 0;
    this._locate(1, 0, 0, 0);
  }

  /** Consumes the text of a match, which gets a new `yylloc`. */
  _accept(text: string): void {
    if (this.match === "" && this.yytext === "") {
      this.yytext = this.match = text;
      this.yyleng = text.length;
    } else {
      this._append(text);
    }
    const { offset, yylloc } = this;
    this._locate(yylloc.last_line, yylloc.last_column, this._advance(text), offset);
  }

  /** The message of an error here. */
  _describe(reason: string): string {
    return `Lexical error on line ${this.yylineno + 1}. ${reason}\n${this.showPosition()}`;
  }

  private _append(text: string): void {
    this._yytext = trails.append(trailOf(this.yytext, this._yytext), text);
    this._match = trails.append(trailOf(this.match, this._match), text);
    this._publish();
  }

  private _publish(): void {
    this.yytext = this._yytext.text;
    this.yyleng = this.yytext.length;
    this.match = this._match.text;
  }

  /** Moves over the text that comes next, and gives the column after it. */
  private _advance(text: string): number {
    let index = this._splitsBreak(text) ? 1 : 0;
    let column = this.yylloc.last_column;
    for (; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit !== LINE_FEED && unit !== RETURN) {
        column++;
        continue;
      }
      if (unit === RETURN && text[index + 1] === "\n") index++;
      this.yylineno++;
      column = 0;
    }
    this._tape.position += text.length;
    this.offset += text.length;
    return column;
  }

  /** Whether the text that comes next starts with the second half of a line break. */
  private _splitsBreak(text: string): boolean {
    return text !== "" && text.charCodeAt(0) === LINE_FEED && this._tape.followsReturn();
  }

  private _locate(first_line: number, first_column: number, last_column: number, start: number): void {
    this.yylloc = { first_line, last_line: this.yylineno + 1, first_column, last_column };
    if (this.options.ranges) this.yylloc.range = [start, this.offset];
  }
}
