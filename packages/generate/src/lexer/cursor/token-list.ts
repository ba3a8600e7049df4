import type { Position, Span, Token } from "@toks/core";
import { type ErrorExtras, spanOf, type TokenSource, usedFromCallback } from "@toks/core/internal";

/** A run of a generated lexer. It is a list, since the build gives the fields of the machine other names. */
export type Reading = readonly [
  /** The tokens so far. The cursor takes out those that it is done with. */
  output: Token[],
  /** Reads on a little, and says whether there may be more to read. */
  advance: () => boolean,
  errorAt: (code: string, reason: string, span: Span, incomplete?: boolean) => Error,
  endOfInput: () => Position,
];

/** The tokens that a generated lexer's cursor has read and may still need. */
export class TokenList implements TokenSource {
  index = 0;
  readonly checkpoints: number[] = [];
  private readonly tokens: Token[];
  /** How many tokens have been let go. */
  private gone = 0;
  private isBusy = false;
  private isDone = false;
  /** It is kept, since finding a position takes a step for each line between that and the last one. */
  private end: number | undefined;
  /** What the run has thrown. The tokens before that place are given out first. */
  private failure: { readonly error: unknown } | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly categories: ReadonlyMap<string, string>,
    readonly endType: string | undefined,
  ) {
    [this.tokens] = reading;
  }

  get place(): number {
    return this.gone + this.index;
  }

  get previous(): Token | undefined {
    return this.index > 0 ? this.tokens[this.index - 1] : undefined;
  }

  get endOffset(): number {
    const [, , , endOfInput] = this.reading;
    this.end ??= endOfInput().offset;
    return this.end;
  }

  ahead(n: number): Token | undefined {
    return this.index + n < this.tokens.length && !this.isBusy ? this.tokens[this.index + n] : this.readTo(n);
  }

  take(): Token {
    return this.tokens[this.index++];
  }

  requireIdle(): void {
    if (this.isBusy) throw usedFromCallback("A cursor");
  }

  checkExpectOptions(options: unknown): void {
    const { label = "", ...others } = options as { label?: unknown };
    if (typeof label !== "string" || Object.keys(others).length > 0)
      throw new TypeError('expect has only the option "label", which is a string.');
  }

  categoryOf(type: string): string | undefined {
    return this.categories.get(type);
  }

  error(
    code: string,
    reason: string,
    at: Position | Span | undefined,
    { expectedTypes, incomplete }: ErrorExtras,
  ): Error {
    const [, , errorAt, endOfInput] = this.reading;
    const error = errorAt(code, String(reason), spanOf(at ?? endOfInput()), incomplete);
    return Object.assign(error, expectedTypes && { expectedTypes });
  }

  private readTo(n: number): Token | undefined {
    const [tokens, advance] = this.reading;
    this.requireIdle();
    this.letGo();
    while (this.index + n >= tokens.length) {
      if (this.failure) throw this.failure.error;
      if (this.isDone) return undefined;
      this.isBusy = true;
      try {
        this.isDone = !advance();
      } catch (error) {
        this.failure = { error };
      }
      this.isBusy = false;
    }
    return tokens[this.index + n];
  }

  /** Drops the tokens before `previous` once they are most of the list, so that each token is moved only a few times. */
  private letGo(): void {
    if (this.checkpoints.length > 0 || 2 * this.index <= this.tokens.length) return;
    this.tokens.splice(0, this.index - 1);
    this.gone += this.index - 1;
    this.index = 1;
  }
}
