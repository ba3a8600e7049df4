import type { ErrorCode } from "../contract/errors.js";
import type { OfType } from "../contract/infer.js";
import { endOf, startOf } from "../contract/position.js";
import type { Position, Span, Token } from "../contract/token.js";
import { quote } from "../text/excerpt.js";
import { iteratorOver } from "./iterator.js";
import { Sought } from "./sought.js";
import type { TokenSource } from "./token-source.js";

const NO_OPTIONS = {};

type Choices = readonly string[] | readonly [readonly string[]];

/** The members and messages that the library's cursor shares with that of a generated lexer. */
export class BaseCursor<Tokens extends Token = Token> implements Iterable<Tokens> {
  /** @internal */
  protected readonly queue: TokenSource;
  private readonly sought: Sought;

  /** @internal */
  constructor(queue: TokenSource) {
    this.queue = queue;
    this.sought = new Sought(queue);
  }

  /** The last token consumed. */
  get previous(): Tokens | undefined {
    return this.queue.previous as Tokens | undefined;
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
    if (token !== undefined) this.queue.index++;
    return token as Tokens | undefined;
  }

  /** Whether the next token has one of these types. If not, a failed `expect` at this token lists them too. */
  sees(...types: readonly Tokens["type"][]): boolean;
  /** The same, with the types in one array. */
  sees(types: readonly Tokens["type"][]): boolean;
  sees(...types: Choices): boolean {
    return this.sought.look(listOf(types));
  }

  /** Consumes and returns the next token if it has one of these types. If not, a failed `expect` at it lists them too. */
  accept<Type extends Tokens["type"]>(...types: readonly Type[]): OfType<Tokens, Type> | undefined;
  /** The same, with the types in one array. */
  accept<Type extends Tokens["type"]>(types: readonly Type[]): OfType<Tokens, Type> | undefined;
  accept(...types: Choices): Token | undefined {
    return this.sought.look(listOf(types)) ? this.queue.take() : undefined;
  }

  /** Consumes and returns the next token if its type has one of these categories, so that a keyword can be a name. */
  acceptCategory(...names: readonly string[]): Tokens | undefined;
  /** The same, with the categories in one array. */
  acceptCategory(names: readonly string[]): Tokens | undefined;
  acceptCategory(...names: Choices): Tokens | undefined {
    const token = this.queue.ahead(0);
    const category = token && this.queue.categoryOf(token.type);
    return category !== undefined && listOf(names).includes(category) ? this.next() : undefined;
  }

  /** Like the other form, but with a `label` such as `"an expression"` the error says that in place of the list. */
  expect<Type extends Tokens["type"]>(
    types: readonly Type[],
    options?: { readonly label?: string },
  ): OfType<Tokens, Type>;
  /** Consumes and returns the next token, which must have one of these types: if not, the error is `expected`. */
  expect<Type extends Tokens["type"]>(...types: readonly Type[]): OfType<Tokens, Type>;
  expect(...given: unknown[]): Token {
    const type = this.queue.ahead(0)?.type;
    for (let index = 0; type !== undefined && index < given.length; index++)
      if (given[index] === type) return this.queue.take();
    return Array.isArray(given[0]) ? this.expectAny(given[0], given[1]) : this.expectAny(given as string[]);
  }

  /** Consumes up to the next token that has one of these types, and returns it unconsumed; `undefined` at the end. */
  skipUntil<Type extends Tokens["type"]>(...types: readonly Type[]): OfType<Tokens, Type> | undefined;
  /** The same, with the types in one array. */
  skipUntil<Type extends Tokens["type"]>(types: readonly Type[]): OfType<Tokens, Type> | undefined;
  skipUntil(...given: Choices): Token | undefined {
    const { queue } = this;
    const types = listOf(given);
    let token = queue.ahead(0);
    for (; token && !types.includes(token.type); token = queue.ahead(0)) queue.index++;
    return token;
  }

  /** The span from a token or a position to the end of `previous`. It is empty if nothing has been consumed since. */
  spanFrom(start: Position): Span {
    const { previous } = this.queue;
    const end = previous && endOf(previous);
    return { start: startOf(start), end: end && end.offset > start.offset ? end : startOf(start) };
  }

  /**
   * Raises a {@link TokenizeError}, by default at the next token and with the code `"invalid"`. `at` is a token, a span
   * or a position. Pass `incomplete` if the input has only ended too soon.
   */
  fail(
    reason: string,
    options: { code?: ErrorCode; at?: Token | Span | Position; incomplete?: boolean } = {},
  ): never {
    const { code = "invalid", at, incomplete } = options;
    throw this.queue.error(code, reason, at ?? this.peek(), { incomplete });
  }

  /** Saves a checkpoint. */
  pushState(): void {
    this.queue.requireIdle();
    this.queue.checkpoints.push(this.queue.index);
  }

  /** Drops the last checkpoint, and goes back to it and to its mode unless `restore` is false. */
  popState(restore = true): void {
    this.queue.requireIdle();
    const index = this.queue.checkpoints.pop();
    if (index === undefined) throw new Error("popState() has no pushState() before it.");
    this.queue.modeChanges?.close(restore);
    if (!restore) return;
    this.queue.index = index;
    this.sought.rewind();
  }

  /** The remaining tokens. Leaving the loop early leaves the cursor after the last one seen. */
  [Symbol.iterator](): Iterator<Tokens> {
    return iteratorOver(() => this.next());
  }

  private expectAny(types: readonly string[], options: unknown = NO_OPTIONS): Token {
    const found = this.queue.ahead(0);
    if (found && types.includes(found.type)) return this.queue.take();
    this.queue.checkExpectOptions(options);
    if (types.length === 0 || types.some((type) => typeof type !== "string"))
      throw new TypeError("expect takes one or more types, or an array of them and then options.");
    // In another mode, the parser may have looked in vain for the very type that is here now.
    const sought = this.sought.here().filter((type) => type !== found?.type);
    const expectedTypes = [...new Set([...sought, ...types])];
    const { label = expectedTypes.map(quote).join(" or ") } = options as { label?: string };
    const { queue } = this;
    const isEnd = !found || (found.text === "" && found.type === queue.endType);
    // A further line would come before the dedents that the end of the input makes.
    const incomplete = isEnd || (found.type === "dedent" && found.offset === queue.endOffset);
    const reason = `expected ${label}, found ${isEnd ? "the end of the input" : describe(found)}`;
    throw queue.error("expected", reason, found, { expectedTypes, incomplete });
  }
}

function listOf(given: Choices): readonly string[] {
  return (typeof given[0] === "object" ? given[0] : given) as readonly string[];
}

function describe({ type, text }: Token): string {
  return text === "" || text === type ? quote(type) : `${type} ${quote(text)}`;
}
