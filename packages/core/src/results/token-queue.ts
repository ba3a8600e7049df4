import { usedFromCallback } from "../contract/errors.js";
import type { Token } from "../contract/token.js";
import { Accelerator } from "../host/accelerate.js";
import { type Mark, markOf, returnTo } from "../host/mark.js";
import { valueFor } from "../host/output.js";
import type { Run } from "../host/run.js";
import { Snapshot } from "../host/snapshot.js";
import { step } from "../host/step.js";
import type { Batch } from "../kernel/batch.js";
import { stateAfter } from "../machine/move.js";
import type { RunState } from "../machine/state.js";
import { detach } from "../text/detach.js";
import { enlarged } from "../text/enlarged.js";
import { materialize } from "./materialize.js";
import { Reported } from "./reported.js";
import { giveBack, takeBatch } from "./scratch.js";

/** How many tokens a kernel reads ahead: few at first, for a caller that wants no more, and twice as many each time. */
const FIRST_AHEAD = 16;
const MOST_AHEAD = 512;
/** After a change of mode the loop reads this many rounds, since the parser may well change it again. */
const CAUTIOUS_ROUNDS = 8;
/** Consumed tokens are let go once there are this many and no checkpoint needs them, or when none is left. */
const SLACK = 1024;

/** Tokens that were read at one go: by one round of the loop, or by a kernel. Only the last can have none. */
interface Segment {
  /** The index of its first token in the queue. */
  first: number;
  readonly before: Mark;
  /** The state in which that round or kernel started, after any skipped text. */
  readonly state: RunState;
  readonly listed: boolean;
  /** Whether the round went on to fail. */
  readonly failed: boolean;
}

/**
 * The tokens that a cursor has read and may still need. A kernel reads ahead, since that calls none of the user's
 * code; a parser is called, a value converted or an error reported only when its token is asked for.
 */
export class TokenQueue {
  /** The index of the next token. */
  index = 0;
  /** Indexes to go back to. */
  readonly checkpoints: number[] = [];
  private tokens: Token[] = [];
  /** By token. */
  private outcomes = new Uint16Array(2 * FIRST_AHEAD);
  /** The tokens before this index have their values. */
  private ready = 0;
  /** The same, but -1 while the run is moving, so that a callback which uses the cursor gets to `requireIdle`. */
  private available = 0;
  private segments: Segment[] = [];
  /** The last mark that was worked out inside a segment, from which the next is a short walk. */
  private walked: { segment: Segment; count: number; mark: Mark } | undefined;
  private wanted = FIRST_AHEAD;
  private cautiousRounds = 0;
  /** How many tokens have been let go, and the last of them with the state of its segment. */
  private gone = 0;
  private lastGone: Token | undefined;
  private lastGoneState: RunState;
  private readonly reported: Reported | undefined;
  private readonly accelerator: Accelerator;

  constructor(readonly run: Run) {
    this.accelerator = new Accelerator(run);
    this.lastGoneState = run.state;
    this.reported = run.onError && new Reported(run, run.onError);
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
    return (this.index > 0 ? this.segments[this.segmentAt(this.index - 1)].state : this.lastGoneState).frame
      .name;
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

  /** The run's state before the next token. */
  snapshot(): Snapshot {
    const { input, output, grammar, options } = this.run;
    const { offset, state, last, delivered, finished } = this.markAt(this.index);
    const origin = input.originAt(offset, grammar.program.behind);
    const token = output.resolve(last);
    // An earlier snapshot's copy serves again, or each blank line after a long token would copy all of it.
    const previous = token && token !== options.snapshot?.resumption.previous ? detached(token) : token;
    return new Snapshot(input.position(offset), { grammar, state, origin, previous, delivered, finished });
  }

  /** Where the run stood after the token at an index, before it skipped anything. */
  markAfterToken(index: number): Mark {
    const last = this.segments.at(-1);
    return last?.first === index + 1 ? last.before : this.markAt(index + 1);
  }

  /** The index of the next token that was not made in one round with `previous`. */
  endOfRound(): number {
    if (this.markAfterToken(this.index - 1).delivered === 0) return this.index;
    // A run that goes on from a snapshot inside a round may not have read that round yet.
    if (this.segments.length === 0) this.whileBusy(this.readSegment, undefined);
    return this.segments[this.segmentAt(this.index) + 1]?.first ?? this.tokens.length;
  }

  /** Drops the tokens from an index on, at which a round must start, and goes on from a mark. */
  readAgain(index: number, mark: Mark): void {
    const { run } = this;
    this.dropFrom(index);
    this.available = this.ready;
    // A failure in a round whose tokens stay cannot be taken back.
    if (this.segments.at(-1)?.failed) run.moveTo(mark.offset, mark.state);
    else returnTo(run, mark);
    if (this.reported) this.reported.reading++;
    this.wanted = FIRST_AHEAD;
    this.cautiousRounds = CAUTIOUS_ROUNDS;
  }

  private dropFrom(index: number): void {
    const { segments } = this;
    while (segments.length > 0 && segments[segments.length - 1].first >= index) segments.pop();
    if (index < this.tokens.length) this.tokens.length = index;
    this.ready = Math.min(this.ready, index);
    this.walked = undefined;
  }

  private readTo(n: number): Token | undefined {
    while (this.index + n >= this.ready) {
      if (this.ready < this.tokens.length) {
        this.convert();
        continue;
      }
      this.run.throwIfFailed();
      if (this.run.status === "done") return undefined;
      this.letGo();
      this.readSegment();
    }
    return this.tokens[this.index + n];
  }

  /** Makes the first token ready that is not, and those after it that need no `value` function. */
  private convert(): void {
    const { grammar, input } = this.run;
    const { actions } = grammar.program;
    const { tokens, outcomes } = this;
    const token = tokens[this.ready];
    const action = actions[outcomes[this.ready]];
    try {
      if (action.rule?.converts) token.value = valueFor(grammar, action, input, token.offset, token.text);
    } catch (error) {
      this.failAt(this.ready, error);
      return;
    }
    let ready = grammar.converts ? this.ready + 1 : tokens.length;
    while (ready < tokens.length && !actions[outcomes[ready]].rule?.converts) ready++;
    this.ready = ready;
  }

  /** Stops the run just past a token whose `value` has thrown. A snapshot there does not call it again. */
  private failAt(index: number, error: unknown): void {
    const { run } = this;
    const token = this.tokens[index];
    const before = this.markAt(index);
    const { offset, state, last } = this.markAt(index + 1);
    const { skip } = run.grammar.program.actions[this.outcomes[index]];
    run.moveTo(offset, state);
    run.output.last = skip ? last : { ...token, value: token.text };
    run.stop(error);
    this.dropFrom(index);
    this.segments.push({ first: index, before, state: before.state, listed: false, failed: true });
  }

  private readSegment(): void {
    const { run, accelerator, tokens } = this;
    const before = markOf(this.run);
    const batch = takeBatch();
    run.output.batch = batch;
    const isCautious = this.cautiousRounds > 0;
    if (isCautious) this.cautiousRounds--;
    let { state } = run;
    let listed = false;
    try {
      while (run.status === "running" && batch.length === 0) {
        state = run.state;
        if (!isCautious) accelerator.list(this.wanted);
        listed = batch.length > 0;
        if (isCautious) step(run);
        else if (!listed) accelerator.step();
      }
    } catch (error) {
      run.stop(error);
    }
    if (listed) {
      // What a kernel skipped after its last token comes after a snapshot there.
      run.offset = run.input.base + batch.ends[batch.length - 1];
      this.wanted = Math.min(2 * this.wanted, MOST_AHEAD);
    }
    const first = tokens.length;
    this.segments.push({ first, before, state, listed, failed: run.status === "failed" });
    if (first === 0) this.tokens = new Array(batch.length);
    materialize(run, batch, this.tokens, first, false);
    this.keepOutcomes(batch, first);
    giveBack(batch);
  }

  private keepOutcomes({ outcomes, length }: Batch, at: number): void {
    if (at + length > this.outcomes.length)
      this.outcomes = enlarged(this.outcomes, new Uint16Array(2 * (at + length)));
    if (length > FIRST_AHEAD) this.outcomes.set(outcomes.subarray(0, length), at);
    else for (let index = 0; index < length; index++) this.outcomes[at + index] = outcomes[index];
  }

  private letGo(): void {
    const { index, tokens } = this;
    if (this.checkpoints.length > 0 || index === 0) return;
    if (index === tokens.length) {
      this.noteGone(index);
      this.tokens = [];
      this.segments = [];
      this.index = 0;
      this.ready = 0;
    } else if (index >= Math.max(SLACK, tokens.length / 2)) {
      const kept = this.segmentAt(index);
      const { first } = this.segments[kept];
      if (first > 0) this.noteGone(first);
      this.segments = this.segments.slice(kept);
      for (const segment of this.segments) segment.first -= first;
      this.tokens = tokens.slice(first);
      this.outcomes = this.outcomes.slice(first, tokens.length);
      this.index -= first;
      this.ready -= first;
    }
  }

  private noteGone(count: number): void {
    const last = this.tokens[count - 1];
    this.gone += count;
    this.lastGone = last;
    this.lastGoneState = this.segments[this.segmentAt(count - 1)].state;
    this.reported?.letGo(last.offset + last.text.length);
  }

  private markAt(index: number): Mark {
    if (index === this.tokens.length) return markOf(this.run);
    const segment = this.segments[this.segmentAt(index)];
    const { first, before, state, listed } = segment;
    if (index === first) return before;
    if (!listed) return { ...before, delivered: before.delivered + index - first };
    const { walked } = this;
    const goesOn = walked?.segment === segment && first + walked.count <= index;
    let mark = goesOn ? walked.mark : { ...before, state, delivered: 0, finished: false };
    for (let at = first + (goesOn ? walked.count : 0); at < index; at++) mark = this.markAfter(at, mark);
    this.walked = { segment, count: index - first, mark };
    return mark;
  }

  /** The mark after a token that a kernel listed. */
  private markAfter(index: number, before: Mark): Mark {
    const { grammar, input } = this.run;
    const outcome = this.outcomes[index];
    const { move, skip } = grammar.program.actions[outcome];
    const { offset: start, text } = this.tokens[index];
    const offset = start + text.length;
    const state = (move && stateAfter(before.state, move, input, start, offset)) ?? before.state;
    const last = skip ? before.last : { outcome, start: start - input.base, end: offset - input.base };
    return { ...before, offset, state, last };
  }

  private segmentAt(index: number): number {
    let [low, high] = [0, this.segments.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.segments[middle].first <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** A copy that keeps none of the source alive. */
function detached(token: Token): Token {
  const text = detach(token.text);
  const { value } = token;
  return {
    ...token,
    value: value === token.text ? text : typeof value === "string" ? detach(value) : value,
    text,
  };
}
