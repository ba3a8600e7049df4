import type { ErrorDetails } from "../contract/errors.js";
import type { Position, Span, Token } from "../contract/token.js";

/** The fields of an error that only some have. */
export type ErrorExtras = Pick<ErrorDetails, "expectedTypes" | "incomplete">;

/** Where a cursor gets its tokens: from a run of the library, or of a generated lexer. */
export interface TokenSource {
  /** The index of the next token, among those that are kept. */
  index: number;
  /** Indexes to go back to. They stay good while they are listed here. */
  readonly checkpoints: number[];
  /** The number of the next token, counted from the first of the run. */
  readonly place: number;
  /** The token before the next. */
  readonly previous: Token | undefined;
  /** The type of the token that the grammar puts at the end of the input. */
  readonly endType: string | undefined;
  /** The offset of that end. */
  readonly endOffset: number;
  /** Is told of each checkpoint that is dropped, once the cursor has changed the mode. */
  readonly modeChanges?: { close(restore: boolean): void } | undefined;
  /** The token `n` after the next. */
  ahead(n: number): Token | undefined;
  /** Consumes the next token, which `ahead` must have given. */
  take(): Token;
  /** Refuses to be used from the run's own callbacks, which are called when it is halfway through a token. */
  requireIdle(): void;
  /** Refuses all but an object with a `label`. The library's advice on mistakes is too large for a generated cursor. */
  checkExpectOptions(options: unknown): void;
  categoryOf(type: string): string | undefined;
  /** An error at a place, or else at the end of the input. */
  error(code: string, reason: string, at: Position | Span | undefined, extras: ErrorExtras): Error;
}
