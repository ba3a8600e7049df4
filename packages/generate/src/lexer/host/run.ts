// A generated lexer's `tokenize`: a run of the machine over a whole text, which gives out tokens as objects.

import { endOf, escapeControls, type Position, type Token } from "@toks/core";
import { BOM, excerptInside, startOf } from "@toks/core/internal";
import {
  type Action,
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

// Every field of these classes is there from the start, and a number starts as one, which makes a run a tenth faster.

class Text implements Source {
  readonly base: number = 0;
  text: string;
  complete = true;
  whole: Source["whole"];
  memos: Source["memos"];
  /** The offsets at which the lines start, and the index of the last that was asked for. */
  private readonly starts: number[];
  private line = 0;

  constructor(source: string) {
    if (source[0] === BOM) this.base = 1;
    this.text = source.slice(this.base);
    this.starts = [this.base];
    for (const lineEnd = /\r\n?|\n/g; lineEnd.test(source); ) this.starts.push(lineEnd.lastIndex);
    this.starts.push(source.length + 1);
  }

  requireEnd(): void {}

  slice(start: number, end: number): string {
    return this.text.slice(start - this.base, end - this.base);
  }

  position(offset: number): Position {
    while (this.starts[this.line] > offset) this.line--;
    while (this.starts[this.line + 1] <= offset) this.line++;
    return { offset, line: this.line + 1, column: offset - this.starts[this.line] + 1 };
  }
}

class TextRun implements Run {
  readonly output: Token[] = [];
  readonly trivia: boolean | undefined;
  offset = 0;
  state = INITIAL_STATE;
  mode: Mode;
  inside: Run["inside"];
  lastType: string | undefined;
  private lastToken: Token | undefined;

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
    return this.lastToken;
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
    if (!skip || this.trivia) this.output.push(token);
    if (skip) return;
    this.lastToken = token;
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
    const { code, reason, at = 0, end, incomplete = false } = fault;
    const isOffset = typeof at === "number";
    const span = {
      start: isOffset ? input.position(at) : startOf(at),
      end: isOffset || end !== undefined ? input.position(end ?? (at as number)) : endOf(at),
    };
    const { offset, line, column } = span.start;
    const excerpt = excerptInside((input.whole ?? input).text, offset - input.base);
    const head = escapeControls(`${filename ?? "<input>"}:${line}:${column}: ${reason}`);
    const fields = { name: "TokenizeError", code, reason, filename, ...span.start, excerpt, incomplete };
    return Object.defineProperty(Object.assign(new SyntaxError(`${head}\n${excerpt}`), fields), "span", {
      value: span,
    });
  }
}

/** Every token's action is read, which is quickest if all have the same fields. */
function inOneShape(action: Action): Action {
  return {
    type: action.type,
    skip: action.skip,
    rule: action.rule,
    read: action.read,
    settles: action.settles,
    change: action.change,
    groupsOf: action.groupsOf,
    error: action.error,
    validates: action.validates,
    dropStart: action.dropStart,
    dropEnd: action.dropEnd,
    prefix: action.prefix,
    decoder: action.decoder,
  } satisfies Record<keyof Action, unknown>;
}

/** The function `tokenize` of a grammar. */
export function tokenizer(given: Lexer): (source: string, options?: Options) => Token[] {
  const lexer = { ...given, actions: given.actions.map(inOneShape) };
  return (source, { filename, trivia, onError, ...others } = {}) => {
    if (typeof source !== "string") throw new TypeError("The source must be a string.");
    for (const name in others) throw new TypeError(`This lexer has no option "${name}".`);
    const run = new TextRun(lexer, new Text(source), { filename, trivia, onError });
    if (run.offset && trivia)
      run.output.push({ type: "whitespace", value: BOM, text: BOM, offset: 0, line: 1, column: 1 });
    while (round(run));
    finish(run);
    return run.output;
  };
}
