import type { Token } from "../contract/token.js";
import { type Mark, returnTo } from "../host/mark.js";
import { makeToken } from "../host/output.js";
import { Run } from "../host/run.js";
import { step } from "../host/step.js";
import { TRIVIA } from "../program/actions.js";
import { materialize } from "./materialize.js";
import { giveBack, takeBatch } from "./scratch.js";
import type { TokenQueue } from "./token-queue.js";

/** Finds what a cursor has skipped by reading that text again, so that a cursor which is never asked keeps nothing. */
export class TriviaReader {
  private readonly run: Run;

  constructor(private readonly queue: TokenQueue) {
    const { grammar, input, options } = queue.run;
    this.run = new Run(grammar, input, true, { ...options, trivia: true, onError: () => {} });
  }

  /** What a run with `trivia` gives between the last token consumed and the next, less whitespace and empty tokens. */
  read(): Token[] {
    const { queue } = this;
    const { grammar, input } = this.run;
    const end = queue.ahead(0)?.offset ?? input.end;
    const { previous } = queue;
    const start = previous ? previous.offset + previous.text.length : 0;
    if (start === end) return [];
    const mark = queue.markAfterToken(queue.index - 1);
    const isInsideRound = mark.delivered > 0;
    const tokens = isInsideRound ? [] : queue.whileBusy((from) => this.readFrom(from, end), mark);
    if (!previous) return tokens;
    // The parser of the last token may have consumed more than it made tokens of.
    const [from, to] = [start - input.base, (isInsideRound ? end : mark.offset) - input.base];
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
      while (run.offset < end) step(run);
      materialize(run, batch, tokens, 0, true);
    } finally {
      giveBack(batch);
    }
    return tokens.filter(({ type, text, offset }) => offset < end && text !== "" && type !== "whitespace");
  }
}
