import { checkOptions } from "../contract/check-options.js";
import type { ErrorCode } from "../contract/errors.js";
import type { OfType } from "../contract/infer.js";
import { endOf, startOf } from "../contract/position.js";
import type { Position, Span, Token } from "../contract/token.js";
import type { Run } from "../host/run.js";
import type { Snapshot } from "../host/snapshot.js";
import type { Move } from "../machine/frames.js";
import type { Program } from "../program/program.js";
import { quote } from "../text/excerpt.js";
import { iteratorOver } from "./iterator.js";
import { ModeChanges } from "./mode-changes.js";
import { Sought } from "./sought.js";
import { TokenQueue } from "./token-queue.js";
import { TriviaReader } from "./trivia.js";

const NO_OPTIONS = {};

type Choices = readonly string[] | readonly [readonly string[]];

/** Tokens on demand, for a parser. An error in the input is thrown only when the cursor gets that far. */
export class Cursor<Tokens extends Token = Token> implements Iterable<Tokens> {
  private readonly queue: TokenQueue;
  private readonly sought: Sought;
  private modeChanges: ModeChanges | undefined;
  private triviaReader: TriviaReader | undefined;

  /** @internal */
  constructor(run: Run) {
    this.queue = new TokenQueue(run);
    this.sought = new Sought(this.queue);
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
    const category = token && this.queue.run.grammar.program.categories.get(token.type);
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

  /** The skipped tokens between `previous` and the next token, such as doc comments, less those of type `"whitespace"`. */
  trivia(): (Tokens | Token<"trivia", string>)[] {
    this.triviaReader ??= new TriviaReader(this.queue);
    return this.triviaReader.read() as Tokens[];
  }

  /**
   * Enters a mode just after `previous`. Tokens that were peeked are read again, and a failure among them is discarded.
   * The input may end in the mode.
   */
  enterMode(name: string): void {
    this.queue.run.grammar.requireModeWithoutGroups(name, "enterMode");
    this.changeMode({ enter: [name] });
  }

  /** Leaves the current mode just after `previous`, as `enterMode` enters one. In the first, the error is `unopened`. */
  leaveMode(): void {
    this.changeMode({ leave: 1 });
  }

  /**
   * Raises a {@link TokenizeError}, by default at the next token and with the code `"invalid"`. `at` is a token, a span
   * or a position.
   */
  fail(reason: string, options: { code?: ErrorCode; at?: Token | Span | Position } = {}): never {
    const { input } = this.queue.run;
    throw input.error(options.code ?? "invalid", reason, options.at ?? this.peek() ?? input.end);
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
    this.modeChanges?.close(restore);
    if (!restore) return;
    this.queue.index = index;
    this.sought.rewind();
  }

  /**
   * The run's state before the next token, to give to a later run with the same `trivia` option. Once the
   * cursor has found the end, that is the end of the text.
   */
  snapshot(): Snapshot {
    this.queue.requireIdle();
    if (this.modeChanges?.isWaiting)
      throw new Error(
        "snapshot(): a change of mode is waiting for tokens that one parser made. Consume them first.",
      );
    return this.queue.snapshot();
  }

  /** The remaining tokens. Leaving the loop early leaves the cursor after the last one seen. */
  [Symbol.iterator](): Iterator<Tokens> {
    return iteratorOver(() => this.next());
  }

  private expectAny(types: readonly string[], options: unknown = NO_OPTIONS): Token {
    const found = this.queue.ahead(0);
    if (found && types.includes(found.type)) return this.queue.take();
    checkOptions("expect", options, { label: "string" });
    if (types.length === 0 || types.some((type) => typeof type !== "string"))
      throw new TypeError("expect takes one or more types, or an array of them and then options.");
    // In another mode, the parser may have looked in vain for the very type that is here now.
    const sought = this.sought.here().filter((type) => type !== found?.type);
    const expectedTypes = [...new Set([...sought, ...types])];
    const { label = expectedTypes.map(quote).join(" or ") } = options as { label?: string };
    const { input, grammar } = this.queue.run;
    throw input.error(
      "expected",
      `expected ${label}, found ${describe(found, grammar.program)}`,
      found ?? input.end,
      expectedTypes,
    );
  }

  private changeMode(move: Move): void {
    this.queue.requireIdle();
    this.modeChanges ??= new ModeChanges(this.queue);
    this.modeChanges.make(move);
  }
}

function listOf(given: Choices): readonly string[] {
  return (typeof given[0] === "object" ? given[0] : given) as readonly string[];
}

function describe(token: Token | undefined, { eof, actions }: Program): string {
  if (!token || (eof !== undefined && token.text === "" && token.type === actions[eof].type))
    return "the end of the input";
  const { type, text } = token;
  return text === "" || text === type ? quote(type) : `${type} ${quote(text)}`;
}
