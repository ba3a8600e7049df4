import { escapeControls } from "../text/excerpt.js";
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
  filename?: string;
  /** The line and a caret under the place. */
  excerpt?: string;
  /** The text at fault. The default is an empty span at the position. */
  span?: Span;
  /** The token types that would have been right. */
  expectedTypes?: readonly string[];
}

// A subclass may have a `span` or `expectedTypes` of its own, of any type. It stays a `TokenizeError` only if these
// two are `any`, and it may make them accessors only if they are declared in an interface.
export interface TokenizeError {
  /** The {@link Span} of the text at fault. It is empty where something is missing. */
  // biome-ignore lint/suspicious/noExplicitAny: see above
  readonly span: any;
  /** Only from a cursor's `expect`: an array of the token types that would have been right. */
  // biome-ignore lint/suspicious/noExplicitAny: see above
  readonly expectedTypes?: any;
}

/** Bad input. The message is `file:line:column: reason`, then the excerpt. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor sets what the interface declares
export class TokenizeError extends SyntaxError {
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
  /** Only when a feed's `end()` throws: the tokens before the error that it could not return. */
  declare tokens?: Token[];

  /** To have the line, column and excerpt worked out, use `errorAt`, `stream.fail` or `cursor.fail`. */
  constructor(details: ErrorDetails) {
    const { code, reason, filename, offset, line, column, excerpt = "", expectedTypes } = details;
    const head = escapeControls(`${filename ?? "<input>"}:${line}:${column}: ${reason}`);
    super(excerpt ? `${head}\n${excerpt}` : head);
    this.code = code;
    this.reason = reason;
    this.filename = filename;
    this.offset = offset;
    this.line = line;
    this.column = column;
    this.excerpt = excerpt;
    provide(this, "span", spanOfError(details));
    if (Array.isArray(expectedTypes)) provide(this, "expectedTypes", [...expectedTypes]);
  }
}

/**
 * Adds a field, unless a subclass has a method or an accessor of that name. It is not enumerable, so that a copy with
 * another position, `{ ...error, line }`, does not carry a span that contradicts it.
 */
function provide(error: TokenizeError, name: string, value: unknown): void {
  if (!(name in error)) Object.defineProperty(error, name, { value, writable: true, configurable: true });
}

/** A mistake in a grammar or in options. The message names the rule and the fix. */
export class GrammarError extends Error {
  override name = "GrammarError";
  /**
   * From `defineLanguage`: the fields and indexes that lead to the mistake, such as `["strings", 1, "prefix"]`. Its
   * type is left open, since a subclass may have a `path` of its own.
   */
  // biome-ignore lint/suspicious/noExplicitAny: any narrower type would keep such a subclass from compiling
  declare path?: any;

  /** @param code `"limit"` if the grammar is sound but passes one of the tokenizer's limits. */
  constructor(
    message: string,
    readonly code: "grammar" | "limit" = "grammar",
  ) {
    super(message);
  }
}
