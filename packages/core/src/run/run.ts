import { GrammarError, type TokenizeError } from "../errors.js";
import type { Grammar } from "../grammar/grammar.js";
import { ERROR } from "../grammar/kind.js";
import type { Mode } from "../grammar/mode.js";
import type { RunOptions } from "../options.js";
import { Input, NEEDS_INPUT } from "../text/input.js";
import { BOM, charLength } from "../text/unicode.js";
import type { Token } from "../token.js";
import { type AttemptContext, Attempts, type Match } from "./attempts.js";
import type { Batch } from "./batch.js";
import { fastLoop, stop } from "./fast-loop.js";
import { Output } from "./output.js";
import { closesNothing, frameAfter, INITIAL_STATE, neverClosed, type RunState, withFrame } from "./state.js";
import { unmatched } from "./unmatched.js";

/** Matches of no width that a run allows in a row, beyond one for each level that it may have to close. */
const IDLE_MATCHES = 1000;

const SNAPSHOT = { name: "The snapshot" };

/** The loop that `tokenize`, `scan`, `cursor` and `feed` share. */
export class Run implements AttemptContext {
  readonly input: Input;
  readonly output: Output;
  readonly partial: boolean;
  readonly trivia: boolean;
  offset: number;
  state: RunState;
  /** The mode that the state names. */
  mode: Mode;
  /** A run that is `starved` waits for the next chunk. */
  status: "running" | "starved" | "done" | "failed" = "running";
  private error: unknown;
  private lazyAttempts: Attempts | undefined;
  private idleAt = -1;
  private idleMatches = 0;

  constructor(
    readonly grammar: Grammar,
    text: string,
    complete: boolean,
    readonly options: RunOptions,
  ) {
    const resumption = options.snapshot?.resumption;
    this.input = new Input(text, complete, options.filename, resumption?.origin);
    this.trivia = options.trivia === true;
    this.output = new Output(grammar.kinds, this.input, this.trivia, resumption?.previous);
    this.output.delivered = resumption?.delivered ?? 0;
    this.partial = options.partial === true;
    this.offset = (options.snapshot?.offset ?? 0) + (options.startOffset ?? 0);
    this.state = resumption?.state ?? INITIAL_STATE;
    this.mode = grammar.mode(this.state.frame.name, SNAPSHOT);
  }

  /** Fills the batch up to `limit`. An error only stops the run, so that the tokens before it are not lost. */
  fill(batch: Batch, limit: number): void {
    const { input, output } = this;
    try {
      while (this.status === "running" && batch.length < limit) {
        let found = 0;
        if (this.offset >= input.base && this.offset < input.end && !this.state.open) {
          const { length } = batch;
          fastLoop(this, batch, limit);
          output.notice(batch, length);
          found = stop.kind;
        }
        if (found > 0) this.settle(batch, found, input.base + stop.end);
        else if (batch.length < limit) this.step(batch);
      }
    } catch (error) {
      if (error === NEEDS_INPUT) this.status = "starved";
      else this.stop(error);
    }
  }

  /** Ends the run with an error. */
  stop(error: unknown): void {
    this.status = "failed";
    this.error = error;
  }

  throwIfFailed(): void {
    if (this.status === "failed") throw this.error;
  }

  /** Goes on with more text, keeping of the old only what rules may look back at. */
  extend(pieces: readonly string[], complete: boolean): void {
    this.previous();
    this.input.slide(this.offset - this.grammar.behind, pieces);
    this.input.complete = complete;
    this.input.starved = false;
    this.status = "running";
  }

  previous(): Token | undefined {
    return this.output.previous();
  }

  /** Whether some parser would match at an offset ahead. */
  matchesAt(mode: Mode, offset: number): boolean {
    return this.attempts.best(mode, offset, this.state) !== undefined;
  }

  /** Many runs never leave the fast loop, and so need no stream. */
  private get attempts(): Attempts {
    this.lazyAttempts ??= new Attempts(this);
    return this.lazyAttempts;
  }

  /** One round of the general loop. It changes nothing before it knows that it has all the text it needs. */
  private step(batch: Batch): void {
    const { input, offset, state, mode } = this;
    const atEnd = offset >= input.end;
    if (offset < input.base) {
      this.output.addMade(
        batch,
        { type: "whitespace", value: BOM, text: BOM, offset, line: 1, column: 1 },
        true,
      );
      this.offset = input.base;
    } else if (atEnd && !input.complete) {
      this.status = "starved";
    } else if (offset > input.end) {
      throw new RangeError(
        `startOffset is ${this.options.startOffset}, which is past the end of the source.`,
      );
    } else if (state.open && !(atEnd && this.partial)) {
      this.resume(batch);
    } else if (atEnd) {
      if (!this.partial) this.finish(batch);
      this.status = "done";
    } else {
      this.accept(batch, this.attempts.best(mode, offset, state));
    }
  }

  /** The same as `step`, where the automaton is known to match this kind up to `end`. */
  private settle(batch: Batch, kind: number, end: number): void {
    const { attempts, mode, offset, state } = this;
    const { role, rule } = this.grammar.kinds[kind];
    if (role !== "opener" || !rule || rule.changesMode) {
      this.accept(batch, attempts.settle(mode, offset, state, kind, end));
      return;
    }
    const result = attempts.invoke(rule, "parse", offset, state);
    if (attempts.isPlain(result, offset, state)) {
      // The usual call needs no record of its match, which would cost as much as the parser does.
      this.output.addMade(batch, result, rule.options.skip === true, rule.options.value);
      this.offset = offset + result.text.length;
    } else {
      this.accept(batch, attempts.matchOf(rule, result, offset) ?? attempts.best(mode, offset, state, rule));
    }
  }

  private fallBack(batch: Batch): void {
    const { kind, end, error } = unmatched(this, this.mode);
    if (error) this.report(error);
    this.output.add(batch, kind, this.offset, end);
    this.offset = end;
  }

  private accept(batch: Batch, match: Match | undefined): void {
    const { input, offset } = this;
    if (!match) {
      this.fallBack(batch);
    } else if (match.error && match.end === offset) {
      this.apply(batch, { ...match, end: offset + charLength(input.text, offset - input.base) }, false);
    } else {
      const changed = this.withModeChange(match);
      if (match.end === offset) this.checkProgress(changed);
      this.apply(batch, changed, changed.state.open !== undefined);
    }
  }

  private resume(batch: Batch): void {
    const { state, offset } = this;
    const rule = this.mode.rules.find(({ parser }) => parser === state.open?.parser);
    if (!rule) throw new GrammarError("The snapshot has a token open whose parser this tokenizer lacks.");
    const match = this.attempts.call(rule, "resume", offset, state);
    if (match) this.apply(batch, this.withModeChange(match), true);
    else this.state = { ...state, open: undefined };
  }

  private finish(batch: Batch): void {
    for (const rule of this.grammar.finishers) {
      const match = this.attempts.call(rule, "finish", this.offset, this.state);
      if (match) this.apply(batch, match, false);
    }
    for (let { frame } = this.state; frame.parent; frame = frame.parent) {
      if (this.grammar.mode(frame.name, SNAPSHOT).acceptsEnd) continue;
      this.report(this.input.error("unclosed", neverClosed(frame), frame));
      this.output.add(batch, ERROR, this.offset, this.offset);
      return;
    }
  }

  /** The match with its rule's `enter`, `leave` or `switchTo` carried out. */
  private withModeChange(match: Match): Match {
    const { rule, state, end } = match;
    if (!rule.changesMode || match.error || state.open) return match;
    const { input, offset } = this;
    const text = input.text.slice(offset - input.base, end - input.base);
    const frame = frameAfter(state.frame, rule.options, input, offset, text, this.grammar.limits.depth);
    if (frame) return { ...match, state: withFrame(state, frame) };
    return { ...match, error: input.error("unopened", closesNothing(text), offset) };
  }

  /** A `fragment` of a token that spans partial texts keeps its text as its value: `value` expects whole ones. */
  private apply(batch: Batch, { rule, kind, tokens, end, state, error }: Match, fragment: boolean): void {
    const { output, mode } = this;
    if (error) this.report(error);
    if (error || kind > 0) {
      output.add(batch, error ? ERROR : kind, this.offset, end);
    } else {
      let from = this.offset;
      for (let index = 0; index < tokens.length; index++) {
        const token = tokens[index];
        output.addGap(batch, from, token.offset, mode.whitespace);
        output.addMade(batch, token, rule.options.skip === true, fragment ? undefined : rule.options.value);
        from = token.offset + token.text.length;
      }
      output.addGap(batch, from, end, mode.whitespace);
    }
    if (state.frame.name !== mode.name) this.mode = this.grammar.mode(state.frame.name, rule);
    this.state = state;
    this.offset = end;
  }

  private report(error: TokenizeError): void {
    const { onError } = this.options;
    if (!onError) throw error;
    onError(error);
  }

  /** Refuses a match of no width that would be made for ever. */
  private checkProgress({ rule, tokens, state }: Match): void {
    this.idleMatches = this.idleAt === this.offset ? this.idleMatches + 1 : 0;
    this.idleAt = this.offset;
    // A token alone moves the run on only in that `previous` changes.
    const last = rule.options.skip ? undefined : tokens.at(-1);
    const repeats = !last || (this.idleMatches > 0 && last.type === this.previous()?.type);
    const endless = this.idleMatches > this.grammar.limits.depth + IDLE_MATCHES;
    if (!endless && !(state === this.state && repeats)) return;
    const { line, column } = this.input.position(this.offset);
    throw new GrammarError(
      `${rule.name} keeps matching at ${line}:${column} without moving the run on. Consume something, or return null.`,
    );
  }
}
