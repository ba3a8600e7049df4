import { escapeControls } from "../text/excerpt.js";
import { isInstance, VERSION } from "./copies.js";
import { spanOfError } from "./position.js";
import type { Position, Span, Token } from "./token.js";

/** The kind of a {@link TokenizeError}. Parsers may raise codes of their own. */
export type ErrorCode =
  | "unexpected-character"
  | "unclosed"
  | "unopened"
  | "indentation"
  | "expected"
  | "encoding"
  | "limit"
  | "invalid"
  | (string & {});

/** What a {@link TokenizeError} is made from. */
export interface ErrorDetails extends Position {
  /** The kind of error. */
  code: ErrorCode;
  /** What is wrong, without the position. */
  reason: string;
  /** The name of the input. */
  filename?: string | undefined;
  /** The line and a caret under the place. */
  excerpt?: string;
  /** The text at fault. The default is an empty span at the position. */
  span?: Span;
  /** The token types that would have been right. */
  expectedTypes?: readonly string[];
  /** Whether the input has only ended too soon. The default is `false`. */
  incomplete?: boolean | undefined;
}

/** Bad input. The message is `file:line:column: reason`, then the excerpt. */
export class TokenizeError extends SyntaxError {
  /** @internal */
  static readonly sharedName: string = "TokenizeError";
  /** @internal */
  static readonly toksVersion = VERSION;
  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isInstance(this, value);
  }

  override name = "TokenizeError";
  /** The kind of error. */
  readonly code: ErrorCode;
  /** What is wrong, without the position. */
  readonly reason: string;
  /** The run option `filename`. */
  readonly filename: string | undefined;
  /** Where, from 0. */
  readonly offset: number;
  /** Where, from 1. */
  readonly line: number;
  /** Where, from 1. */
  readonly column: number;
  /** The line, safe to print, and a caret under the place. Empty if a chunked run has let that text go. */
  readonly excerpt: string;
  /** Whether the input ended inside something that a further line could go on with, so that a prompt should ask for one. */
  readonly incomplete: boolean;
  /** The text at fault. It is empty where something is missing. */
  declare readonly span: Span;
  /** Only from a cursor's `expect`: the token types that would have been right. */
  declare readonly expectedTypes?: readonly string[];
  /**
   * The piece of a token's text from whose start the position counts, as it does for `decodeEscapes`. If a `value`
   * function throws such an error, the run moves it to its place in the input.
   */
  declare within?: string;
  /** Only when a feed's `end()` throws: the tokens before the error that it could not return. */
  declare tokens?: Token[];

  /** To have the line, column and excerpt worked out, use `errorAt`, `stream.fail` or `cursor.fail`. */
  constructor(details: ErrorDetails) {
    const { code, reason, filename, offset, line, column, excerpt = "", expectedTypes } = details;
    const head = `${escapeControls(`${filename ?? "<input>"}`)}:${line}:${column}: ${escapeControls(`${reason}`)}`;
    super(excerpt ? `${head}\n${excerpt}` : head);
    this.code = code;
    this.reason = reason;
    this.filename = filename;
    this.offset = offset;
    this.line = line;
    this.column = column;
    this.excerpt = excerpt;
    this.incomplete = details.incomplete === true;
    // Not enumerable, so that a copy with another position, `{ ...error, line }`, has no span that contradicts it.
    Object.defineProperty(this, "span", { value: spanOfError(details), writable: true, configurable: true });
    if (expectedTypes) this.expectedTypes = [...expectedTypes];
  }
}

/** A mistake in a grammar or in options. The message names the rule and the fix. */
export class GrammarError extends Error {
  /** @internal */
  static readonly sharedName: string = "GrammarError";
  /** @internal */
  static readonly toksVersion = VERSION;
  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isInstance(this, value);
  }

  override name = "GrammarError";
  /** From `defineLanguage`: the fields and indexes that lead to the mistake, such as `["strings", 1, "prefix"]`. */
  declare path?: readonly (string | number)[];

  /** @param code `"limit"` if the grammar is sound but passes one of the tokenizer's limits. */
  constructor(
    message: string,
    readonly code: "grammar" | "limit" = "grammar",
  ) {
    super(message);
  }
}

/** The error for a cursor, a feed or a document that is used while it calls the user's code. */
export function usedFromCallback(what: string): Error {
  return new Error(
    `${what} cannot be used from its own onError, value, validate, when or parse. Note what you need there, and act on it once the call has returned.`,
  );
}
