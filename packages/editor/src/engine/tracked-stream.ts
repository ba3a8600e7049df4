import { type Position, type Token, TokenStream } from "@toks/core";
import { belowBrackets, type StreamHost } from "@toks/core/internal";
import type { TrackedInput } from "./tracked-input.js";

/** A stream that tells its input what parsers read. It is a class apart, so that ordinary runs pay nothing. */
export class TrackedStream extends TokenStream {
  declare readonly input: TrackedInput;
  private readonly attempts: StreamHost;

  constructor(input: TrackedInput, host: StreamHost) {
    super(input, host);
    this.attempts = host;
  }

  override peek(n = 0): string {
    if (n < 0) this.input.requireKept(this.offset + n);
    else this.input.noteAhead(this.offset + n);
    return super.peek(n);
  }

  /** It hands `substr` an offset, which the parser does not see. */
  override next(n?: number): string {
    return n === undefined ? super.next() : this.input.watch("nothing", () => super.next(n));
  }

  /** Errors are made anew whenever they are asked for, so their positions cannot go out of date. */
  override fail(...given: Parameters<TokenStream["fail"]>): never {
    if (given[1]?.at === "mode") this.input.noteBlamed(belowBrackets(this.state.frame));
    return this.input.watch("nothing", () => super.fail(...given));
  }

  override startsWith(text: string): boolean {
    const isNext = super.startsWith(text);
    this.input.noteAhead(this.offset + text.length);
    return isNext;
  }

  override peekMatch(regex: RegExp): RegExpExecArray | null {
    const match = super.peekMatch(regex);
    this.input.noteAhead(this.offset + (match ? match[0].length : 0) + (this.reach?.ahead ?? 0));
    return match && this.watched(match);
  }

  override match(regex: RegExp): RegExpExecArray | null {
    const match = this.peekMatch(regex);
    if (match) this.offset += match[0].length;
    return match;
  }

  override skipWhitespace(): void {
    super.skipWhitespace();
    this.input.noteAhead(this.offset);
  }

  override seek(pos: number): void {
    super.seek(pos);
    this.input.noteOffset();
    this.input.noteAhead(this.offset);
  }

  override find(text: string, from?: number): number {
    const found = super.find(text, from);
    this.input.noteOffset();
    this.input.noteAhead(found + text.length);
    return found;
  }

  override substr(start: number, length = Infinity): string {
    const { input } = this;
    input.noteOffset();
    input.requireKept(start);
    input.noteAhead(start + Math.max(0, length));
    // Only the source has the byte-order mark.
    if (start < input.base && input.hasBom) input.requireSource();
    return super.substr(start, length);
  }

  override str(): string {
    return this.input.requireSource();
  }

  override pos(): number {
    this.input.noteOffset();
    return this.offset;
  }

  override position(): Position {
    return this.watched(super.position());
  }

  override get previous(): Token | undefined {
    const token = this.attempts.previous();
    this.input.noteBehind(token?.offset ?? 0);
    return token && this.watched(token);
  }

  override token<Type extends string>(type: Type): Token<Type, string>;
  override token<Type extends string, Value>(type: Type, value: Value, inner?: string): Token<Type, Value>;
  override token(type: string, ...rest: [value?: unknown, inner?: string]): Token {
    const token = rest.length > 0 ? super.token(type, rest[0], rest[1]) : super.token(type);
    const watched = this.watched(token);
    if (this.attempts.unfilled === token) this.attempts.unfilled = watched;
    return watched;
  }

  /** Most parsers never read the positions in what they are handed, so only reading one counts. */
  private watched<Holder extends object>(holder: Holder): Holder {
    const { input } = this;
    return input.watching === "nothing" ? holder : (new Proxy(holder, new Watcher(input)) as Holder);
  }
}

/** Notes the reading or setting of a position in a token, a match or a `Position`. */
class Watcher {
  constructor(private readonly input: TrackedInput) {}

  get(holder: object, key: string | symbol): unknown {
    const { input } = this;
    if (input.watching !== "nothing") {
      if (key === "offset" || key === "index" || key === "indices") input.noteOffset();
      else if (key === "line") input.seesLine = true;
      else if (key === "column") input.noteBehind((holder as Position).offset - (holder as Position).column);
      else if (key === "input") input.requireSource();
    }
    return Reflect.get(holder, key);
  }

  /** A position that a parser sets may equal the true one by chance, and yet does not move with an edit. */
  set(holder: object, key: string | symbol, value: unknown): boolean {
    if (key === "line" || key === "column" || key === "offset") this.input.noteBehind(0);
    return Reflect.set(holder, key, value);
  }
}
