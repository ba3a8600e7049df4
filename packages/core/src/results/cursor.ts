import type { ErrorCode } from "../contract/errors.js";
import type { OfType } from "../contract/infer.js";
import type { Token } from "../contract/token.js";
import type { Run } from "../run/run.js";
import type { Snapshot } from "../run/snapshot.js";
import { quote } from "../text/excerpt.js";
import { iteratorOver } from "./iterator.js";
import { TokenQueue } from "./token-queue.js";

/** Tokens on demand, for a parser. An error in the input is thrown only when the cursor gets that far. */
export class Cursor<Tokens extends Token = Token> implements Iterable<Tokens> {
  private readonly queue: TokenQueue;

  /** @internal */
  constructor(run: Run) {
    this.queue = new TokenQueue(run);
  }

  /** The token `n` ahead, without consuming; `undefined` past the end. */
  peek(n = 0): Tokens | undefined {
    if (n !== 0 && (!Number.isInteger(n) || n < 0))
      throw new RangeError(`peek(${n}): count tokens ahead from 0.`);
    return this.queue.ahead(n) as Tokens | undefined;
  }

  /** Consumes and returns the next token; `undefined` at the end. */
  next(): Tokens | undefined {
    const token = this.queue.ahead(0);
    if (token) this.queue.index++;
    return token as Tokens | undefined;
  }

  /** Consumes and returns the next token if it has one of these types. */
  accept<Type extends Tokens["type"]>(...types: [Type, ...Type[]]): OfType<Tokens, Type> | undefined {
    const token = this.queue.ahead(0);
    for (let index = 0; token && index < types.length; index++) {
      if (types[index] !== token.type) continue;
      this.queue.index++;
      return token as never;
    }
    return undefined;
  }

  /** Consumes and returns the next token, which must have one of these types: if not, the error is `expected`. */
  expect<Type extends Tokens["type"]>(...types: [Type, ...Type[]]): OfType<Tokens, Type> {
    const token = this.accept(...types);
    if (token) return token;
    const found = this.peek();
    const what =
      found &&
      (found.text === "" || found.text === found.type
        ? quote(found.type)
        : `${found.type} ${quote(found.text)}`);
    return this.fail(`expected ${types.map(quote).join(" or ")}, found ${what ?? "the end of the input"}`, {
      code: "expected",
    });
  }

  /** Raises a {@link TokenizeError}, by default at the next token and with the code `"invalid"`. */
  fail(reason: string, options: { code?: ErrorCode; at?: Token } = {}): never {
    const { input } = this.queue.run;
    throw input.error(options.code ?? "invalid", reason, options.at ?? this.peek() ?? input.end);
  }

  /** Saves a checkpoint. */
  pushState(): void {
    this.queue.checkpoints.push(this.queue.index);
  }

  /** Drops the last checkpoint, and goes back to it unless `restore` is false. */
  popState(restore = true): void {
    const index = this.queue.checkpoints.pop();
    if (index === undefined) throw new Error("popState() has no pushState() before it.");
    if (restore) this.queue.index = index;
  }

  /**
   * The run's state before the next token, to give to a later run with the same `trivia` option. Once the
   * cursor has found the end, that is the end of the text.
   */
  snapshot(): Snapshot {
    return this.queue.snapshot();
  }

  /** The remaining tokens. Leaving the loop early leaves the cursor after the last one seen. */
  [Symbol.iterator](): Iterator<Tokens> {
    return iteratorOver(() => this.next());
  }
}
