import type { Token } from "../contract/token.js";
import { Accelerator } from "../host/accelerate.js";
import { type Mark, returnTo } from "../host/mark.js";
import { makeToken, type TokenBatch } from "../host/output.js";
import { Run } from "../host/run.js";
import { step } from "../host/step.js";
import { TRIVIA, WHITESPACE } from "../program/actions.js";
import { materialize } from "./materialize.js";
import { giveBack, takeBatch } from "./scratch.js";
import type { TokenQueue } from "./token-queue.js";

/** A kernel reads this many tokens ahead for each call that its last stretch served, up to a limit. */
const AHEAD_PER_CALL = 8;
const MOST_AHEAD = 1024;

/** Finds what a cursor has skipped by reading that text again, so that a cursor which is never asked keeps nothing. */
export class TriviaReader {
  private readonly run: Run;
  private readonly accelerator: Accelerator;
  /** The offsets of the stretch that a kernel read last, and the queue's `returns` at that time. */
  private from = 0;
  private to = 0;
  private returns = 0;
  /** The outcome, the start and the end of each token there that may be asked for, and the place of the next. */
  private found: number[] = [];
  private next = 0;
  private calls = 0;

  constructor(private readonly queue: TokenQueue) {
    const { grammar, input, options } = queue.run;
    this.run = new Run(grammar, input, true, { ...options, trivia: true, onError: () => {} });
    this.accelerator = new Accelerator(this.run);
  }

  /** What a run with `trivia` gives between the last token consumed and the next, less whitespace and empty tokens. */
  read(): Token[] {
    const { queue } = this;
    const end = queue.ahead(0)?.offset ?? this.run.input.end;
    const { previous } = queue;
    const start = previous === undefined ? 0 : previous.offset + previous.text.length;
    this.calls++;
    if (start === end) return [];
    if (start < this.from || end > this.to || this.returns !== queue.returns) return this.readGap(start, end);
    const { found } = this;
    const { base } = this.run.input;
    let { next } = this;
    while (next > 0 && base + found[next - 2] >= start) next -= 3;
    while (next < found.length && base + found[next + 1] < start) next += 3;
    this.next = next;
    return next < found.length && base + found[next + 1] < end
      ? queue.whileBusy(() => this.make(end), 0)
      : [];
  }

  /** The tokens that were found from the next on, up to an offset. */
  private make(end: number): Token[] {
    const { found } = this;
    const { grammar, input } = this.run;
    const tokens: Token[] = [];
    for (let at = this.next; at < found.length && input.base + found[at + 1] < end; at += 3)
      tokens.push(makeToken(grammar, input, found[at], found[at + 1], found[at + 2]));
    return tokens;
  }

  /** The same as `read`, between two offsets that the last stretch does not cover. */
  private readGap(start: number, end: number): Token[] {
    const { queue } = this;
    const { grammar, input } = this.run;
    const mark = queue.markAfterToken(queue.index - 1);
    const isInsideRound = mark.delivered > 0;
    const tokens = isInsideRound ? [] : queue.whileBusy((from) => this.readFrom(from, end), mark);
    if (!queue.previous) return tokens;
    // The parser of the last token may have consumed more than it made tokens of.
    const from = start - input.base;
    const to = (isInsideRound ? end : mark.offset) - input.base;
    if (from < to && grammar.mode(queue.previousMode).whitespace.skip(input.text, from, to) < to)
      tokens.unshift(makeToken(grammar, input, TRIVIA, from, to));
    return tokens;
  }

  private readFrom(mark: Mark, end: number): Token[] {
    const { run } = this;
    const tokens: Token[] = [];
    const batch = takeBatch();
    try {
      run.output.batch = batch;
      returnTo(run, mark);
      this.readStretch(batch);
      if (run.offset >= end) return this.make(end);
      while (run.offset < end) step(run);
      materialize(run, batch, tokens, 0, true);
    } finally {
      giveBack(batch);
    }
    return tokens.filter(({ type, text, offset }) => offset < end && text !== "" && type !== "whitespace");
  }

  /** Has a kernel read ahead, since that calls none of the user's code, and notes what it finds skipped. */
  private readStretch(batch: TokenBatch): void {
    const { run } = this;
    const { actions } = run.grammar.program;
    this.from = run.offset;
    this.accelerator.list(Math.min(AHEAD_PER_CALL * this.calls, MOST_AHEAD));
    this.to = run.offset;
    this.returns = this.queue.returns;
    this.calls = 0;
    this.next = 0;
    this.found = [];
    const { outcomes, starts, ends, length } = batch;
    for (let index = 0; index < length; index++) {
      const outcome = outcomes[index];
      if (outcome === WHITESPACE) continue;
      const { skip, type } = actions[outcome];
      if (skip === true && type !== "whitespace" && starts[index] < ends[index])
        this.found.push(outcome, starts[index], ends[index]);
    }
  }
}
