// A run of the machine over a whole text, which gives out tokens as objects.

import { endOf, escapeControls, type Span, type Token } from "@toks/core";
import { excerptInside, startOf } from "@toks/core/internal";
import {
  type Fault,
  INITIAL_STATE,
  innerOf,
  type Lexer,
  type Match,
  type Mode,
  type Run,
  type Tally,
} from "@toks/core/machine";
import type { KnownWhitespace } from "./modes.js";
import type { Text } from "./text.js";

/** The options of `tokenize` and `cursor`. */
export interface Options {
  readonly filename?: string;
  readonly trivia?: boolean;
  readonly onError?: (error: Error) => void;
}

export class TokenizeError extends SyntaxError {
  override name = "TokenizeError";
}

export interface WrittenMode extends Mode {
  readonly whitespace: KnownWhitespace;
  /** Takes the place of `readOrdinary`. */
  readonly readLines?: ((run: TextRun, until: number) => void) | undefined;
  /**
   * If its rules depend on the previous token: the state in which the next match starts, outside the mode's brackets and
   * inside, by the outcome of that token. It fills in as tokens are read.
   */
  readonly entriesAfter?: readonly Int32Array[] | undefined;
}

export interface ReadyLexer extends Lexer {
  /** By outcome, a string if the action is no more than that type. */
  readonly plainTypes: readonly unknown[];
}

export class TextRun implements Run {
  readonly output: Token[] = [];
  readonly trivia: boolean | undefined;
  offset = 0;
  /** The index up to which `readOrdinary` has read. */
  readTo = 0;
  state = INITIAL_STATE;
  mode: WrittenMode;
  /** It stands in for the layout of the state while a mode's `readLines` is at work. */
  tally: Tally | undefined;
  inside: Run["inside"];
  lastToken: Token | undefined;

  constructor(
    readonly lexer: ReadyLexer,
    readonly input: Text,
    readonly options: Options,
  ) {
    this.offset = input.base;
    this.mode = lexer.modes.get("main") as WrittenMode;
    this.trivia = options.trivia;
  }

  get lastType(): string | undefined {
    return this.lastToken?.type;
  }

  previous(): Token | undefined {
    return this.lastToken;
  }

  add(start: number, match: Match): void {
    const { type, skip, decoder } = match.action;
    if (skip && !this.trivia) return;
    const text = this.input.slice(start, match.end);
    const inner = innerOf(this, match, start);
    const { line, column } = this.input.position(start);
    const value = decoder ? decoder(match.groups).decode(inner) : inner;
    const token = { type, value, text, offset: start, line, column };
    this.output.push(token);
    if (!skip) this.lastToken = token;
  }

  addToken(token: Token, { action: { skip } }: Match): void {
    if (!skip || this.trivia) this.output.push(token);
    if (!skip) this.lastToken = token;
  }

  report(fault: Fault): void {
    const { onError } = this.options;
    const error = this.errorOf(fault);
    if (!onError) throw error;
    onError(error);
  }

  errorOf(fault: Fault | string): Error {
    if (typeof fault === "string") return Object.assign(Error(fault), { name: "GrammarError" });
    const { input } = this;
    const { code, reason, at = 0, end, incomplete } = fault;
    const isOffset = typeof at === "number";
    return this.errorAt(
      code,
      reason,
      {
        start: isOffset ? input.position(at) : startOf(at),
        end: isOffset || end !== undefined ? input.position(end ?? (at as number)) : endOf(at),
      },
      incomplete,
    );
  }

  /** It has the fields and the message of the library's error. */
  errorAt(code: string, reason: string, span: Span, incomplete = false): Error {
    const { input } = this;
    const { filename } = this.options;
    const { offset, line, column } = span.start;
    const excerpt = excerptInside((input.whole ?? input).text, Math.max(0, offset - input.base));
    const head = escapeControls(`${filename ?? "<input>"}:${line}:${column}: ${reason}`);
    const fields = { code, reason, filename, ...span.start, excerpt, incomplete };
    return Object.defineProperty(Object.assign(new TokenizeError(`${head}\n${excerpt}`), fields), "span", {
      value: span,
    });
  }
}
