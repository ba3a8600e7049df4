import { requireSource } from "../contract/check-options.js";
import { type ErrorCode, GrammarError, type TokenizeError } from "../contract/errors.js";
import type { ParseResult, ParserLike } from "../contract/parser.js";
import { hasText } from "../contract/position.js";
import type { Position, Span, Token } from "../contract/token.js";
import { belowBrackets, closesNothing, type ModeFrame, nestedTooDeep } from "../machine/frames.js";
import { stateAfter } from "../machine/move.js";
import { isInWord } from "../machine/place.js";
import { preview } from "../machine/preview.js";
import { INITIAL_STATE, type RunState, withData } from "../machine/state.js";
import { fullName, localName, NO_NAMES } from "../program/names.js";
import type { Rule } from "../program/program.js";
import { charLength } from "../text/unicode.js";
import { Whitespace } from "../text/whitespace.js";
import { readByPattern } from "./by-pattern.js";
import { Input } from "./input.js";
import { NO_RUN, type Preview, type StreamHost } from "./stream-host.js";
import { TextReader } from "./text-reader.js";

/** @internal What an attempt has said of a stretch of text, with what it said before. */
export interface Remark {
  readonly start: number;
  readonly end: number;
  /** For a token that was given a value, the text that `validate` gets. Without it, the stretch was discarded. */
  readonly inner: string | undefined;
  readonly earlier: Remark | undefined;
}

/**
 * What a parser reads from and makes tokens with. In a chunked run, a member that needs text that has not
 * arrived throws; the engine then calls the parser again later.
 */
export class TokenStream extends TextReader {
  /** @internal */
  state: RunState = INITIAL_STATE;
  /** @internal */
  rule: Rule | undefined;
  /** @internal The error that `fail` raised, which the run can recover from. */
  failure: TokenizeError | undefined;
  /** @internal The last of this attempt's. */
  remark: Remark | undefined;
  /** @internal The last token that the inherited `parse` made by a case with `skip`. */
  skipped: Token | undefined;
  /** @internal The frame after the inherited `parse` has made the rule's move together with that of a case. */
  moved: ModeFrame | undefined;
  /** @internal */
  private attemptStart: number;
  /** @internal */
  private tokenStart: number;
  /** @internal */
  private checkpoints: { offset: number; tokenStart: number; state: RunState; remark?: Remark }[] | undefined;
  /** @internal */
  private readonly host: StreamHost;

  /** A stream of its own over a source, standing past a byte-order mark. */
  constructor(source: string);
  /** @internal */
  constructor(input: Input, host: StreamHost);
  constructor(source: string | Input, host = NO_RUN) {
    super(source instanceof Input ? source : new Input(requireSource(source), true, undefined), host.limits);
    this.host = host;
    this.attemptStart = this.offset;
    this.tokenStart = this.offset;
  }

  /** @internal Starts an attempt. */
  begin(rule: Rule, offset: number, state: RunState): void {
    this.rule = rule;
    this.reach = rule.reach;
    this.offset = offset;
    this.attemptStart = offset;
    this.tokenStart = offset;
    this.state = state;
    this.checkpoints = undefined;
    this.remark = undefined;
    this.moved = undefined;
  }

  /** The last token before this attempt that was not skipped. */
  get previous(): Token | undefined {
    const token = this.host.run?.previous();
    return token && this.watched(token);
  }

  /** The name of the current mode. */
  get mode(): string {
    return localName(this.rule ?? NO_NAMES, this.state.frame.name);
  }

  /** Whether the text is only a part of the input, so that a token which is open at its end may `suspend`. */
  get partial(): boolean {
    return this.host.run?.partial === true && !this.input.view?.isCut;
  }

  /** Whether the parser is being asked if it would end a default token in the middle of a word. */
  get inWord(): boolean {
    const { run } = this.host;
    return run !== undefined && isInWord(run, this.attemptStart);
  }

  /** @internal */
  readByPattern(parser: ParserLike): ParseResult {
    return readByPattern(parser, this, this.host.run);
  }

  /** Consumes the current mode's whitespace. */
  skipWhitespace(): void {
    const { text, base } = this.input;
    const whitespace = this.host.run?.grammar.mode(this.state.frame.name).whitespace ?? new Whitespace();
    const index = whitespace.skip(text, this.offset - base, text.length);
    if (index === text.length) this.input.requireEnd();
    this.input.noteAhead(index);
    this.offset = base + index;
  }

  /** Saves a checkpoint: the position, the modes and the parsers' data. */
  pushState(): void {
    this.checkpoints ??= [];
    const { offset, tokenStart, state, remark } = this;
    this.checkpoints.push({ offset, tokenStart, state, remark });
  }

  /** Drops the last checkpoint, and goes back to it unless `restore` is false. */
  popState(restore = true): void {
    const checkpoint = this.checkpoints?.pop();
    if (!checkpoint) throw this.misuse("popState() has no pushState() before it.");
    if (!restore) return;
    this.offset = checkpoint.offset;
    this.tokenStart = checkpoint.tokenStart;
    this.state = checkpoint.state;
    this.remark = checkpoint.remark;
  }

  /**
   * A token from the start of the attempt, or the end of the last token made in it, to here. If that earlier token is
   * not returned, this one gets its text too.
   */
  token<Type extends string>(type: Type): Token<Type, string>;
  /** The same, with a value other than its text. If that is decoded, `inner` is what the option `validate` gets. */
  token<Type extends string, Value>(type: Type, value: Value, inner?: string): Token<Type, Value>;
  token(type: string, value?: unknown, inner?: string): Token {
    const { input, tokenStart: offset } = this;
    if (this.offset < offset)
      throw this.misuse("token() was called before the token's start. Seek forward again.");
    const text = input.text.slice(offset - input.base, this.offset - input.base);
    const { lines } = input;
    lines.seek(offset);
    this.tokenStart = this.offset;
    // biome-ignore lint/complexity/noArguments: it tells a value of `undefined` from none, without making an array
    const hasValue = arguments.length > 1;
    // A value that is the text needs a remark only if the token may yet get more text.
    if (hasValue && (inner !== undefined || (offset > this.attemptStart && value === text)))
      this.remark = { start: offset, end: this.offset, inner: inner ?? text, earlier: this.remark };
    const token = this.watched({
      type,
      value: hasValue ? value : text,
      text,
      offset,
      line: lines.line,
      column: offset - lines.start + 1,
    });
    if (this.offset === offset && token.value === "" && this.rule) this.host.unfilled = token;
    return token;
  }

  /** Makes trivia of the stretch that `token` would have taken. */
  discard(): void {
    const { tokenStart: start, offset: end } = this;
    if (start < end) this.remark = { start, end, inner: undefined, earlier: this.remark };
    this.tokenStart = this.offset;
  }

  /**
   * Raises a {@link TokenizeError}, by default here and with the code `"invalid"`. Under `onError`, what the
   * attempt has consumed becomes the error token. `at: "mode"` is the token that entered the current mode.
   *
   * The error's span covers `length` code units. Without that it covers a token that is given as `at`, all that was
   * consumed if `at` is where that starts, and otherwise the one consumed character at `at`, if there is one.
   *
   * An `unclosed` error at the end of the input is `incomplete`, unless that option says otherwise.
   */
  fail(
    reason: string,
    options: {
      code?: ErrorCode;
      at?: number | Position | "mode";
      length?: number;
      incomplete?: boolean;
    } = {},
  ): never {
    const { input } = this;
    const { code = "invalid", incomplete = code === "unclosed" && this.eof() && !input.view?.isCut } =
      options;
    // A document makes its errors anew whenever they are asked for, so it need not know which positions they use.
    input.watcher?.enter();
    const at = (options.at === "mode" ? belowBrackets(this.state.frame) : options.at) ?? this.offset;
    const error = input.error(code, reason, this.placeOfError(at, options.length), { incomplete });
    input.watcher?.leave();
    this.raise(error);
  }

  /** @internal */
  private placeOfError(at: number | Position, length: number | undefined): number | Position | Span {
    const { input, offset } = this;
    const start = typeof at === "number" ? at : at.offset;
    if (length !== undefined) return length > 0 ? input.span(at, Math.min(start + length, input.end)) : at;
    if (start >= offset || (typeof at !== "number" && hasText(at))) return at;
    const isWhole = start <= this.attemptStart;
    return input.span(at, isWhole ? offset : start + charLength(input.text, start - input.base));
  }

  /** Enters a mode, until `leaveMode` or a rule with `leave`. */
  enterMode(name: string): void {
    const { state, input, attemptStart, limits } = this;
    const enter = [fullName(this.rule ?? NO_NAMES, name)];
    this.host.run?.grammar.requireModeWithoutGroups(enter[0], this.rule?.name as string);
    const end = Math.max(attemptStart, this.offset);
    const after = stateAfter(state, { enter }, input, attemptStart, end) as RunState;
    if (after.frame.depth > limits.depth)
      throw input.error("limit", nestedTooDeep(limits.depth), input.span(attemptStart, end));
    this.state = after;
  }

  /** Goes back to the mode from which the current one was entered. It fails with `unopened` if there is none. */
  leaveMode(): void {
    const { state, input, attemptStart } = this;
    this.state =
      stateAfter(state, { leave: 1 }, input, attemptStart, attemptStart) ??
      this.fail(closesNothing(this.consumed()), { code: "unopened", at: attemptStart });
  }

  /** What `setData` has stored for this parser in this run. */
  getData<Data = unknown>(parser: object): Data | undefined {
    return this.state.data.get(parser) as Data | undefined;
  }

  /** Stores a parser's data for the rest of the run. Checkpoints share the value, so never change it in place. */
  setData(parser: object, value: unknown): void {
    if (this.getData(parser) !== value) this.state = withData(this.state, parser, value);
  }

  /**
   * A map in which a parser can note facts about the text, to save work. Unlike data, it outlasts an attempt
   * that declines, and may be emptied between attempts.
   */
  cache<Key, Value>(parser: object): Map<Key, Value> {
    const { input } = this;
    input.caches ??= new Map();
    // What holds for a text need not hold for one that ends sooner.
    const caches = input.view ? cacheIn(input.caches, input.view) : input.caches;
    return cacheIn(caches, parser) as Map<Key, Value>;
  }

  /** What the parsers after this one would match here, if anything. It leaves no trace. */
  peekOthers(): Preview | undefined {
    const { run } = this.host;
    if (this.eof() || !run) return undefined;
    const { callbacks, program } = run.grammar;
    const { parser } = callbacks[(this.rule as Rule).id];
    const { rules } = run.grammar.mode(this.state.frame.name).program;
    const found = preview(
      run,
      this.offset,
      this.state,
      rules.find(({ id }) => callbacks[id].parser === parser),
    );
    return found && { ...found, category: program.categories.get(found.type) };
  }

  /**
   * Leaves the token open at the end of a partial text. A run that goes on from a snapshot of this one starts
   * by giving `state` to the parser's `resume`.
   */
  suspend(state: unknown): void {
    const parser = this.rule && this.host.run?.grammar.callbacks[this.rule.id].parser;
    if (!parser?.resume || !this.partial || !this.eof()) {
      throw this.misuse("suspend() is for a parser with a resume method, at the end of a partial text.");
    }
    this.state = { ...this.state, open: { parser, state } };
  }

  /** Another name for {@link TokenStream.pushState}. */
  push_state(): void {
    this.pushState();
  }

  /** Another name for {@link TokenStream.popState}. */
  pop_state(restore = true): void {
    this.popState(restore);
  }

  /** Another name for {@link TokenStream.startsWith}. */
  starts_with(text: string): boolean {
    return this.startsWith(text);
  }

  /** Another name for {@link TokenStream.skipWhitespace}. */
  skip_whitespace(): void {
    this.skipWhitespace();
  }

  /** Another name for {@link TokenStream.isLinebreak}. */
  is_linebreak(): boolean {
    return this.isLinebreak();
  }

  /** Another name for {@link TokenStream.peekMatch}. */
  regex_match(regex: RegExp): RegExpExecArray | null {
    return this.peekMatch(regex);
  }

  /** @internal Raises an error that the run can recover from. */
  raise(error: TokenizeError): never {
    this.failure = error;
    throw error;
  }

  /** @internal */
  private consumed(): string {
    return this.input.slice(this.attemptStart, this.offset);
  }

  /** @internal */
  private misuse(reason: string): GrammarError {
    return new GrammarError(this.rule ? `${this.rule.name}: ${reason}` : reason);
  }
}

function cacheIn(caches: Map<unknown, unknown>, owner: object): Map<unknown, unknown> {
  const cache = (caches.get(owner) ?? new Map()) as Map<unknown, unknown>;
  caches.set(owner, cache);
  return cache;
}
