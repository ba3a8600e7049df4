// A generated lexer's `tokenize`: a run of the machine over a whole text, which gives out tokens as objects.

import { escapeControls, type Position, type Token } from "@toks/core";
import { BOM, excerptInside, spanOf } from "@toks/core/internal";
import {
  type Fault,
  finish,
  INITIAL_STATE,
  innerOf,
  type Lexer,
  type Match,
  type Mode,
  type Run,
  round,
  type Source,
} from "@toks/core/machine";

/** The options of `tokenize`. */
interface Options {
  readonly filename?: string;
  readonly trivia?: boolean;
  readonly onError?: (error: Error) => void;
}

class Text implements Source {
  readonly base: number;
  text: string;
  complete = true;
  /** All of the text, even while a view stands in for it. */
  readonly all: string;
  /** The offsets at which the lines start, as far as they are known, and the index of the last that was asked for. */
  private readonly starts: number[];
  private line = 0;

  constructor(source: string) {
    this.base = source[0] === BOM ? 1 : 0;
    this.all = this.text = source.slice(this.base);
    this.starts = [this.base];
  }

  requireEnd(): void {}

  slice(start: number, end: number): string {
    return this.text.slice(start - this.base, end - this.base);
  }

  position(offset: number): Position {
    const { starts, base } = this;
    while (starts[this.line] > offset) this.line--;
    for (; ; this.line++) {
      if (this.line + 1 === starts.length) {
        LINE_END.lastIndex = starts[this.line] - base;
        starts.push(LINE_END.test(this.all) ? base + LINE_END.lastIndex : 1 / 0);
      }
      if (starts[this.line + 1] > offset)
        return { offset, line: this.line + 1, column: offset - starts[this.line] + 1 };
    }
  }
}

const LINE_END = /\r\n?|\n/g;

class TextRun implements Run {
  readonly tokens: Token[] = [];
  readonly trivia: boolean | undefined;
  offset: number;
  state = INITIAL_STATE;
  mode: Mode;
  lastType: string | undefined;
  private last: Token | undefined;

  constructor(
    readonly lexer: Lexer,
    readonly input: Text,
    readonly options: Options,
  ) {
    this.offset = input.base;
    this.mode = lexer.modes.get("main") as Mode;
    this.trivia = options.trivia;
  }

  previous(): Token | undefined {
    return this.last;
  }

  add(start: number, match: Match): void {
    const { type, skip, decoder, dropStart, dropEnd, prefix } = match.action;
    if (skip && !this.trivia) return;
    const text = this.input.slice(start, match.end);
    const inner =
      dropStart || dropEnd || prefix || match.inner !== undefined ? innerOf(this, match, start) : text;
    const { line, column } = this.input.position(start);
    this.addToken(
      {
        type,
        value: decoder ? decoder(match.groups).decode(inner) : inner,
        text,
        offset: start,
        line,
        column,
      },
      match,
    );
  }

  addToken(token: Token, { action: { skip } }: Match): void {
    if (!skip || this.trivia) this.tokens.push(token);
    if (skip) return;
    this.last = token;
    this.lastType = token.type;
  }

  report(fault: Fault): void {
    const { onError } = this.options;
    const error = this.errorOf(fault);
    if (!onError) throw error;
    onError(error);
  }

  /** It has the fields and the message of the library's error. */
  errorOf(fault: Fault | string): Error {
    if (typeof fault === "string") return Object.assign(Error(fault), { name: "GrammarError" });
    const { input } = this;
    const { filename } = this.options;
    const { code, reason, at = 0, end } = fault;
    const span = spanOf(typeof at === "number" ? input.position(at) : at);
    if (end !== undefined) span.end = input.position(end);
    const { offset, line, column } = span.start;
    const excerpt = excerptInside(input.all, offset - input.base);
    const head = escapeControls(`${filename ?? "<input>"}:${line}:${column}: ${reason}`);
    const fields = { name: "TokenizeError", code, reason, filename, ...span.start, excerpt };
    return Object.defineProperty(Object.assign(new SyntaxError(`${head}\n${excerpt}`), fields), "span", {
      value: span,
    });
  }
}

/** The function `tokenize` of a grammar. */
export function tokenizer(given: Lexer): (source: string, options?: Options) => Token[] {
  // Every token's action is read, which is quickest if all have the same fields.
  const shape = Object.fromEntries(given.actions.flatMap(Object.keys).map((name) => [name, undefined]));
  const lexer = { ...given, actions: given.actions.map((action) => Object.assign({}, shape, action)) };
  return (source, { filename, trivia, onError, ...others } = {}) => {
    if (typeof source !== "string") throw new TypeError("The source must be a string.");
    for (const name in others) throw new TypeError(`This lexer has no option "${name}".`);
    const run = new TextRun(lexer, new Text(source), { filename, trivia, onError });
    if (run.offset && trivia)
      run.tokens.push({ type: "whitespace", value: BOM, text: BOM, offset: 0, line: 1, column: 1 });
    while (round(run));
    finish(run);
    return run.tokens;
  };
}
