import type { Grammar } from "../compile/grammar.js";
import { checkOptions } from "../contract/check-options.js";
import { usedFromCallback } from "../contract/errors.js";
import type { Position, Span, Token } from "../contract/token.js";
import { Accelerator } from "../host/accelerate.js";
import { placeOf, reached, readDirectly } from "../host/direct.js";
import type { Input } from "../host/input.js";
import { type Mark, markOf, returnTo } from "../host/mark.js";
import { type TokenBatch, valueFor } from "../host/output.js";
import { Run } from "../host/run.js";
import type { RunOptions } from "../host/run-options.js";
import { step } from "../host/step.js";
import { INITIAL_STATE } from "../machine/state.js";
import { materialize } from "./materialize.js";
import { Reported } from "./reported.js";
import { giveBack, takeBatch } from "./scratch.js";
import { Segments } from "./segments.js";
import { isShort, keptOptions, movePast, readShort } from "./short-text.js";
import type { ErrorExtras, TokenSource } from "./token-source.js";

/** How many tokens a kernel reads ahead: few at first, for a caller that wants no more, and twice as many each time. */
const FIRST_AHEAD = 16;
const MOST_AHEAD = 512;
/** After a change of mode this many tokens are read without a kernel, since the parser may well change it again. */
const CAUTIOUS_TOKENS = 32;
/** A round of the loop is slower than a token that is read directly, and counts as this many. */
const TOKENS_PER_ROUND = 4;
/** Consumed tokens are let go once there are this many and no checkpoint needs them, or when none is left. */
const SLACK = 1024;

/** What a queue has once its run has started. */
interface Reading {
  readonly run: Run;
  readonly accelerator: Accelerator;
  readonly segments: Segments;
  readonly reported: Reported | undefined;
}

/**
 * The tokens that a cursor has read and may still need. It reads ahead only in ways that call none of the user's
 * code; a parser is called, a value converted or an error reported only when its token is asked for.
 */
export class TokenQueue implements TokenSource {
  /** The index of the next token. */
  index = 0;
  /** Indexes to go back to. */
  readonly checkpoints: number[] = [];
  modeChanges: TokenSource["modeChanges"];
  /** How often the run has been taken back. */
  returns = 0;
  /** The tokens and their outcomes. Only the first `count` are good, since shortening an array is slow. */
  private tokens: Token[];
  private outcomes: number[];
  private count = 0;
  /** The tokens before this index have their values. */
  private ready = 0;
  /** The same, but -1 while the run is moving, so that a callback which uses the cursor gets to `requireIdle`. */
  private available = 0;
  private wanted = FIRST_AHEAD;
  /** How many more tokens to read without a kernel, and by outcome whether the mode has been changed after one. */
  private cautious = 0;
  private changesAfter: Uint8Array | undefined;
  /** How many tokens have been let go, and the last of them with the state of its segment. */
  private gone = 0;
  private lastGone: Token | undefined;
  private lastGoneState = INITIAL_STATE;
  private started: Reading | undefined;
  /** Whether a short text has given all its tokens with no run so far, and whether one more has been asked for. */
  private isWhole = false;
  private hasFoundEnd = false;
  private readonly options: RunOptions;

  constructor(
    readonly grammar: Grammar,
    readonly input: Input,
    options: RunOptions,
  ) {
    const isDirect = isShort(input, options);
    this.options = isDirect ? keptOptions(options) : options;
    const room = isDirect ? (input.text.length >> 1) + 3 : 0;
    this.tokens = new Array(room);
    this.outcomes = new Array(room);
    if (isDirect) this.readShort();
    if (!this.isWhole) this.start();
  }

  get run(): Run {
    return this.reading.run;
  }

  private get reading(): Reading {
    return this.started ?? this.start();
  }

  /** The number of the next token, counted from the first of the run. */
  get place(): number {
    return this.gone + this.index;
  }

  /** The token before the next. */
  get previous(): Token | undefined {
    return this.index > 0 ? this.tokens[this.index - 1] : this.lastGone;
  }

  /** The mode in which the round or kernel started that gave `previous`. */
  get previousMode(): string {
    return (this.index > 0 ? this.reading.segments.at(this.index - 1).state : this.lastGoneState).frame.name;
  }

  get endType(): string | undefined {
    const { eof, actions } = this.grammar.program;
    return eof === undefined ? undefined : actions[eof].type;
  }

  get endOffset(): number {
    return this.input.end;
  }

  checkExpectOptions(options: unknown): void {
    checkOptions("expect", options, { label: "string" });
  }

  categoryOf(type: string): string | undefined {
    return this.grammar.program.categories.get(type);
  }

  error(code: string, reason: string, at: Position | Span | undefined, extras: ErrorExtras): Error {
    const { input } = this;
    return input.error(code, reason, at ?? input.end, extras);
  }

  /** The token `n` after the next. */
  ahead(n: number): Token | undefined {
    return this.index + n < this.available ? this.tokens[this.index + n] : this.whileBusy(this.readTo, n);
  }

  /** Refuses to be used from the run's own callbacks, which are called when it is halfway through a token. */
  requireIdle(): void {
    if (this.available < 0) throw usedFromCallback("A cursor");
  }

  /** Calls a function that may call the user's code. */
  whileBusy<Argument, Result>(
    work: (this: TokenQueue, argument: Argument) => Result,
    argument: Argument,
  ): Result {
    this.requireIdle();
    this.available = -1;
    try {
      return work.call(this, argument);
    } finally {
      this.available = this.ready;
    }
  }

  /** Consumes the next token, which `ahead` must have given. */
  take(): Token {
    return this.tokens[this.index++];
  }

  /** Where the run stood before the token at an index. */
  markAt(index: number): Mark {
    const { run, segments } = this.reading;
    return index === this.count ? markOf(run) : segments.markAt(index, run, this.tokens, this.outcomes);
  }

  /** Where the run stood after the token at an index, before it skipped anything. */
  markAfterToken(index: number): Mark {
    const { last } = this.reading.segments;
    return last?.first === index + 1 ? last.before : this.markAt(index + 1);
  }

  /** The index of the next token that was not made in one round with `previous`, which is not the last of its round. */
  endOfRound(): number {
    // A run that goes on from a snapshot inside a round may not have read that round yet.
    const { segments } = this.reading;
    if (!segments.last) this.whileBusy(this.readSegment, undefined);
    let end = this.index;
    while (end < this.count && this.markAfterToken(end - 1).delivered > 0) end++;
    return end;
  }

  /** Drops the tokens from an index on, at which a round must start, and goes on from a mark. */
  readAgain(index: number, mark: Mark): void {
    const { run, segments, reported } = this.reading;
    this.dropFrom(index);
    this.available = this.ready;
    // A failure in a round whose tokens stay cannot be taken back.
    if (segments.last?.failed) run.moveTo(mark.offset, mark.state);
    else returnTo(run, mark);
    reported?.readAgain();
    this.returns++;
    this.wanted = FIRST_AHEAD;
    this.cautious = CAUTIOUS_TOKENS;
    if (mark.last && "outcome" in mark.last) {
      this.changesAfter ??= new Uint8Array(this.grammar.program.actions.length);
      this.changesAfter[mark.last.outcome] = 1;
    }
  }

  private dropFrom(index: number): void {
    this.reading.segments.dropFrom(index);
    this.count = Math.min(this.count, index);
    this.ready = Math.min(this.ready, index);
  }

  private readTo(n: number): Token | undefined {
    while (this.index + n >= this.ready) {
      if (this.ready < this.count) {
        this.convert();
        continue;
      }
      if (this.isWhole) {
        this.hasFoundEnd = true;
        return undefined;
      }
      const { run } = this;
      run.throwIfFailed();
      if (run.status === "done") return undefined;
      this.letGo();
      if (this.cautious <= 0 || !this.readFew(run)) this.readSegment();
    }
    return this.tokens[this.index + n];
  }

  /** Makes the first token ready that is not, and those after it that need no `value` function. */
  private convert(): void {
    const { grammar, input, outcomes, count } = this;
    const { actions } = grammar.program;
    const token = this.tokens[this.ready];
    const action = actions[outcomes[this.ready]];
    try {
      if (action.rule?.converts) token.value = valueFor(grammar, action, input, token.offset, token.text);
    } catch (error) {
      this.failAt(this.ready, error);
      return;
    }
    let ready = this.ready + 1;
    while (ready < count && !actions[outcomes[ready]].rule?.converts) ready++;
    this.ready = ready;
  }

  /** Stops the run just past a token whose `value` has thrown. A snapshot there does not call it again. */
  private failAt(index: number, error: unknown): void {
    const { run, segments } = this.reading;
    const token = this.tokens[index];
    const before = this.markAt(index);
    const { offset, state, last } = this.markAt(index + 1);
    const { skip } = run.grammar.program.actions[this.outcomes[index]];
    run.moveTo(offset, state);
    run.output.last = skip ? last : { ...token, value: token.text };
    run.stop(error);
    this.dropFrom(index);
    segments.add({ first: index, before, state: before.state, listed: false, failed: true });
  }

  private readShort(): void {
    this.isWhole = readShort(this.grammar, this.input, this.tokens, this.outcomes);
    const { count, unconverted } = reached;
    const { eof } = this.grammar.program;
    this.count = count;
    if (this.isWhole && eof !== undefined) this.outcomes[this.count++] = eof;
    this.ready = unconverted < count ? unconverted : this.count;
    this.available = this.ready;
  }

  /** Starts the run, and brings it to where it would be had it made the tokens so far. */
  private start(): Reading {
    const { tokens, ready, isWhole } = this;
    const run = new Run(this.grammar, this.input, true, this.options);
    const reported = run.onError && new Reported(run, run.onError);
    this.started = { run, accelerator: new Accelerator(run), segments: new Segments(), reported };
    this.lastGoneState = run.state;
    this.isWhole = false;
    if (isWhole && this.endType !== undefined) this.count--;
    const { count } = this;
    // If the token for the end may have been seen, it stays the same object.
    const eof = ready > count ? tokens[count] : undefined;
    if (count > 0) this.noteDirect(run, 0, count);
    if (eof || this.hasFoundEnd) this.readSegment();
    if (eof) this.tokens[count] = eof;
    this.ready = ready;
    return this.started;
  }

  /** Reads directly up to the next token after which the mode may well change, and says whether that gave any. */
  private readFew(run: Run): boolean {
    const { count } = this;
    const place = placeOf(run);
    if (!place) return false;
    readDirectly(place, this.tokens, this.outcomes, count, count + this.cautious, this.changesAfter);
    if (reached.count === count) return false;
    this.cautious -= reached.count - count;
    this.ready = reached.unconverted;
    this.noteDirect(run, count, reached.count);
    return true;
  }

  /** Makes a segment of the tokens between two indexes, which were read directly. */
  private noteDirect(run: Run, first: number, count: number): void {
    this.reading.segments.add({ first, before: markOf(run), state: run.state, listed: true, failed: false });
    this.count = count;
    movePast(run, this.tokens[count - 1], this.outcomes[count - 1]);
  }

  private readSegment(): void {
    const { run, accelerator, segments } = this.reading;
    const before = markOf(run);
    const batch = takeBatch();
    run.output.batch = batch;
    const isCautious = this.cautious > 0;
    let { state, offset } = run;
    let listed = false;
    try {
      while (run.status === "running" && batch.length === 0) {
        ({ state, offset } = run);
        if (!isCautious) accelerator.list(this.wanted);
        listed = batch.length > 0;
        if (isCautious) step(run);
        else if (!listed) accelerator.step();
      }
    } catch (error) {
      run.stop(error);
    }
    // What a kernel skipped after its last token comes after a snapshot there.
    if (listed) run.offset = run.input.base + batch.ends[batch.length - 1];
    if (isCautious) this.cautious -= TOKENS_PER_ROUND;
    else if (listed) this.wanted = Math.min(2 * this.wanted, MOST_AHEAD);
    const replayFrom = listed && !accelerator.listing.isSelfContained ? offset : undefined;
    segments.add({ first: this.count, before, state, listed, replayFrom, failed: run.status === "failed" });
    if (batch.length > 0) this.addTokens(batch);
    giveBack(batch);
  }

  private addTokens(batch: TokenBatch): void {
    const { count } = this;
    const { length, outcomes } = batch;
    if (count === 0) this.tokens = new Array(length);
    if (count === 0 && this.outcomes.length < length) this.outcomes = new Array(length);
    const unconverted = materialize(this.run, batch, this.tokens, count, false);
    const kept = this.outcomes;
    for (let index = 0; index < length; index++) kept[count + index] = outcomes[index];
    this.count = count + length;
    if (this.ready === count) this.ready = count + unconverted;
  }

  private letGo(): void {
    const { index, count } = this;
    if (this.checkpoints.length > 0 || index === 0) return;
    if (index === count) {
      this.noteGone(index);
      this.dropFrom(0);
      this.index = 0;
    } else if (index >= Math.max(SLACK, count / 2)) {
      const { segments } = this.reading;
      const { first } = segments.at(index);
      if (first > 0) this.noteGone(first);
      segments.dropBefore(first);
      this.tokens = this.tokens.slice(first, count);
      this.outcomes = this.outcomes.slice(first, count);
      this.count -= first;
      this.index -= first;
      this.ready -= first;
    }
  }

  private noteGone(count: number): void {
    const last = this.tokens[count - 1];
    this.gone += count;
    this.lastGone = last;
    const { segments, reported } = this.reading;
    this.lastGoneState = segments.at(count - 1).state;
    reported?.letGo(last.offset + last.text.length);
  }
}
