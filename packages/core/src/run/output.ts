import { Kind, MADE, TRIVIA, WHITESPACE } from "../grammar/kind.js";
import type { Input } from "../text/input.js";
import type { Whitespace } from "../text/whitespace.js";
import type { Token } from "../token.js";
import type { Batch } from "./batch.js";
import { makeToken } from "./materialize.js";

/** A token that nobody has asked for yet, between two indexes of the text. */
export interface Span {
  readonly kind: number;
  readonly start: number;
  readonly end: number;
}

/** Puts a run's tokens into batches, leaves out trivia unless it is wanted, and knows the last token. */
export class Output {
  /** How many tokens to leave out, since the run that this one goes on from gave them. */
  delivered = 0;
  /** The last token that was not skipped: `lastToken`, or else, unless its kind is 0, a span kept as numbers. */
  private lastToken: Token | undefined;
  private lastKind = 0;
  private lastStart = 0;
  private lastEnd = 0;

  constructor(
    private readonly kinds: readonly Kind[],
    private readonly input: Input,
    private readonly trivia: boolean,
    previous: Token | undefined,
  ) {
    this.lastToken = previous;
  }

  /** The last token that was not skipped. */
  get last(): Token | Span | undefined {
    if (this.lastToken || this.lastKind === 0) return this.lastToken;
    return { kind: this.lastKind, start: this.lastStart, end: this.lastEnd };
  }

  /** `last` as a token. */
  previous(): Token | undefined {
    this.lastToken ??= this.resolve(this.last);
    return this.lastToken;
  }

  resolve(last: Token | Span | undefined): Token | undefined {
    return last && "kind" in last ? makeToken(this.kinds[last.kind], this.input, last.start, last.end) : last;
  }

  /** Gives the last token its text for a value, so that a snapshot does not call a `value` that has thrown. */
  leaveLastUnconverted(): void {
    if (this.lastToken || this.lastKind === 0) return;
    const plain = new Kind("token", this.kinds[this.lastKind].type, false);
    this.lastToken = makeToken(plain, this.input, this.lastStart, this.lastEnd);
  }

  /** Takes note of the tokens that the fast loop has added, from the index `from` on. */
  notice(batch: Batch, from: number): void {
    for (let index = batch.length - 1; index >= from; index--) {
      const kind = batch.kinds[index];
      if (this.kinds[kind].skip) continue;
      this.setLast(kind, batch.starts[index], batch.ends[index]);
      return;
    }
  }

  /** Adds a token between two offsets. */
  add(batch: Batch, kind: number, from: number, to: number): void {
    const { skip } = this.kinds[kind];
    const start = from - this.input.base;
    const end = to - this.input.base;
    if (!skip) this.setLast(kind, start, end);
    if (this.wants(skip)) batch.push(kind, start, end);
  }

  /** Adds a token that a parser made, with its value converted. */
  addMade(batch: Batch, made: Token, skip: boolean, convert?: (inner: string) => unknown): void {
    if (skip && !this.trivia) return;
    const { type, text, offset, line, column } = made;
    const token = {
      type,
      value: convert ? convert(made.value as string) : made.value,
      text,
      offset,
      line,
      column,
    };
    if (!skip) this.lastToken = token;
    if (!this.wants(skip)) return;
    batch.push(MADE, offset - this.input.base, offset + text.length - this.input.base);
    batch.made[batch.madeCount++] = token;
  }

  /** Adds what a parser consumed between two offsets without making a token of it. */
  addGap(batch: Batch, from: number, to: number, whitespace: Whitespace): void {
    if (!this.trivia || from === to) return;
    const { text, base } = this.input;
    this.add(
      batch,
      whitespace.skip(text, from - base, to - base) === to - base ? WHITESPACE : TRIVIA,
      from,
      to,
    );
  }

  private setLast(kind: number, start: number, end: number): void {
    this.lastToken = undefined;
    this.lastKind = kind;
    this.lastStart = start;
    this.lastEnd = end;
  }

  private wants(skip: boolean): boolean {
    if (skip && !this.trivia) return false;
    if (this.delivered === 0) return true;
    this.delivered--;
    return false;
  }
}
