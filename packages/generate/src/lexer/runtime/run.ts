// What the parts of a generated lexer share. Places are indexes of the text, which leaves out a byte-order mark.

import { escapeControls, type Position, type Span, type Token } from "@toks/core";
import {
  excerptInside,
  type ModeFrame,
  type Pending,
  type Tables,
  type Traits,
  type Viewed,
} from "@toks/core/internal";

/** A grammar, as its generated file holds it. */
export interface Lexer {
  readonly tables: Tables;
  /** By outcome. */
  readonly actions: readonly Action[];
  readonly modes: ReadonlyMap<string, Mode>;
}

export interface Mode {
  readonly best: Chooser;
  readonly isBlank: (code: number) => boolean;
  /** The default token or the error where no rule matches. */
  readonly fallBack: (run: Run, start: number) => Match;
  /** What only the machine asks for. */
  readonly traits?: Traits & { readonly defaultType: string; readonly finishers: readonly Finisher[] };
}

/** A step to take at the end of the input. */
export type Finisher = (run: Run) => void;

/** What an outcome of the tables stands for. */
export interface Action {
  readonly type: string;
  readonly skip?: boolean;
  readonly dropStart?: number;
  readonly dropEnd?: number;
  readonly decode?: (inner: string) => unknown;
  /** Its rule's place in the mode, if that is ever asked for. */
  readonly index?: number;
  /** Takes over from the tables, which have only found the start. */
  readonly read?: Reader;
  /** Once a match has won: changes the mode, or finds fault. */
  readonly settle?: (run: Run, start: number, end: number, type?: string) => Fault | undefined;
  /** For the machine: the reason if a match is an error, and the name of a rule that has `empty`. */
  readonly error?: string;
  readonly name?: string;
  /** Whether its move enters a joined mode. */
  readonly joins?: boolean;
}

/** What a rule matched. Nothing of it has happened to the run yet. */
export interface Match {
  readonly action: Action;
  readonly end: number;
  /** If it is not the action's. */
  readonly type?: string;
  /** The text less its delimiters, if the action cannot tell that. */
  readonly inner?: string;
  readonly fault?: Fault;
  /** Makes its tokens, if it is not just one. */
  readonly emit?: () => void;
  /** Changes the run's state, even after a fault. */
  readonly commit?: () => void;
}

/** An error that is yet to be reported. Only one that has a `span` may lie outside its match. */
export type Fault = readonly [code: string, reason: string, start: number, end: number, span?: Span];

/** The match that wins at `start`, of all the rules or of those after the one at the index `asker`. */
export type Chooser = (run: Run, start: number, asker?: number) => Match | undefined;

/** Reads a rule's match where the tables cannot, or declines. */
export type Reader = (run: Run, start: number, action: Action) => Match | undefined;

/** Where a regex's match at `start` ends, or -1. */
export type Probe = (run: Run, start: number) => number;

/** The options of `tokenize`. */
export interface Options {
  readonly filename?: string;
  readonly trivia?: boolean;
  readonly onError?: (error: Error) => void;
}

/** One call of `tokenize`. */
export interface Run extends Viewed, Options, Lexer {
  /** All of the text, even while a view stands in for it. */
  readonly all: string;
  /** The offset of the text's first character. */
  readonly base: number;
  tokens: Token[];
  onError?: Options["onError"];
  mode: Mode;
  /** Where the token starts that is being read. */
  start: number;
  /** Where the tables' last match ended. */
  end: number;
  /** The last token that was not skipped. */
  previous: Token | undefined;
  /** The line of the last position that was asked for, its start, and that of the next. */
  line: number;
  lineStart: number;
  nextLine: number;
  /** The stack of modes, once it has been changed. */
  frame?: ModeFrame;
  pending?: Pending | undefined;
  /** There if the lexer runs by the machine. */
  machine?: {
    /** It has one inside a joined token. */
    readonly floor: number | undefined;
    /** Where the token would end if the match enters a joined mode, and whether it would then have changed the mode. */
    joinedBy(start: number, match: Match): { end: number; changesMode: boolean } | undefined;
  };
  /** What parts of the grammar remember, each under an object of its own. */
  readonly notes: Map<object, unknown>;
}

const LINE_END = /\r\n?|\n/g;

/** The position of an index. It never goes back to an earlier line. */
export function positionAt(run: Run, index: number): Position {
  while (run.nextLine <= index) {
    run.line++;
    run.lineStart = LINE_END.lastIndex = run.nextLine;
    run.nextLine = LINE_END.test(run.all) ? LINE_END.lastIndex : 1 / 0;
  }
  return { offset: run.base + index, line: run.line, column: index - run.lineStart + 1 };
}

/** Makes a token, unless it is trivia that nobody wants. */
export function add(run: Run, start: number, { action, end, type, inner }: Match): void {
  const { skip, dropStart = 0, dropEnd = 0, decode } = action;
  if (skip && !run.trivia) return;
  const text = run.text.slice(start, end);
  const bare = inner ?? (dropStart + dropEnd ? text.slice(dropStart, text.length - dropEnd) : text);
  const { offset, line, column } = positionAt(run, start);
  const token = {
    type: type ?? action.type,
    value: decode ? decode(bare) : bare,
    text,
    offset,
    line,
    column,
  };
  run.tokens.push(token);
  if (!skip) run.previous = token;
}

/** An error with the fields and the message of the library's `TokenizeError`. */
export function errorOf(run: Run, [code, reason, start, end, known]: Fault): Error {
  const { filename } = run;
  const span = known ?? { start: positionAt(run, start), end: positionAt(run, end) };
  const excerpt = excerptInside(run.all, start);
  const head = escapeControls(`${filename ?? "<input>"}:${span.start.line}:${span.start.column}: ${reason}`);
  const fields = { name: "TokenizeError", code, reason, filename, ...span.start, excerpt };
  return Object.defineProperty(Object.assign(new SyntaxError(`${head}\n${excerpt}`), fields), "span", {
    value: span,
  });
}

export const ERROR: Action = { type: "error" };
export const WHITESPACE: Action = { type: "whitespace", skip: true };

/** Makes an error token, and tells `onError` of the error or throws it. */
export function report(run: Run, start: number, end: number, fault: Fault): void {
  const { onError } = run;
  add(run, start, { action: ERROR, end });
  const error = errorOf(run, fault);
  if (!onError) throw error;
  onError(error);
}
