// What a run makes of the tokens that a kernel has listed. Some of those are not yet certain, and some are there only
// to tell of a change of mode or of a line break.
//
// A pass works out the stack of modes from the tokens that have moves, checks that each bracket closes the right one,
// and drops the tokens that were listed only for their moves. If a pass meets something that needs the loop, such as a
// bad indentation, the kernel reads the stretch again and stops before it. The next stretch is then short, and later
// ones double, so little is read in vain.

import type { Batch } from "../kernel/batch.js";
import type { RunState } from "../machine/state.js";
import { WHITESPACE } from "../program/actions.js";
import { LayoutPass } from "./listed-layout.js";
import { stateAfterListed } from "./listed-moves.js";
import type { Run } from "./run.js";

export class Listing {
  /** Whether the last tokens needed no more than their own moves: each was the run's, and none changed its data. */
  isSelfContained = true;
  /** Whether all are like that, and have no moves either. */
  readonly isIdle: boolean;
  private readonly layout: LayoutPass | undefined;
  private readonly takesParts: boolean;

  constructor(
    private readonly run: Run,
    isPlain: boolean,
  ) {
    const { grammar, options } = run;
    this.layout = isPlain ? undefined : LayoutPass.of(grammar);
    this.takesParts = !isPlain && (options.fallback ? options.fallback === "word-parts" : grammar.takesParts);
    this.isIdle = !this.layout && !this.takesParts && !grammar.listsMoves;
  }

  isReady(): boolean {
    return this.layout?.isReady(this.run) ?? true;
  }

  /** Whether the tables have left out the indentation of the run's mode, which then has not seen a token they match. */
  hasLayout(): boolean {
    return this.layout !== undefined && this.run.grammar.standIns.layouts.has(this.run.state.frame.name);
  }

  /** Drops the last tokens, from an index on, while they depend on what follows. It gives the index to go on from. */
  trim(first: number, reached: number): number {
    const { layout, run } = this;
    const { batch } = run.output;
    const { outcomes, starts, ends, length } = batch;
    for (let index = length - 1; index >= first; index--) {
      const outcome = outcomes[index];
      const { skip, move, rule } = run.grammar.program.actions[outcome];
      const isLastPart = this.takesParts && !rule && !skip && ends[index] === reached;
      if (isLastPart || (skip && move) || starts[index] === ends[index] || layout?.isBreak(outcome))
        batch.length = index;
      else if (!skip && !layout?.isComment(outcome)) break;
    }
    return batch.length < length ? starts[batch.length] : reached;
  }

  /**
   * Makes the run's tokens of those from an index on, and gives the state after them. If one turns out to be for the
   * loop, it gives that token's index in the text instead, and the batch is spoiled.
   */
  settle(first: number): RunState | number {
    const { run, layout } = this;
    const { grammar, input, output } = run;
    const { batch } = output;
    const state = layout ? layout.apply(run, first) : run.state;
    this.isSelfContained = !layout;
    if (typeof state === "number" || !(layout?.hasSeenMove ?? grammar.listsMoves)) return state;
    const { length } = batch;
    const skipped: number[] = [];
    const after = stateAfterListed({ grammar, input, state }, batch, first, undefined, skipped);
    if (batch.length < length) return batch.starts[batch.length];
    const hidden = run.trivia
      ? skipped.filter((index) => batch.starts[index] === batch.ends[index])
      : skipped;
    if (hidden.length > 0) this.isSelfContained = false;
    drop(batch, hidden);
    return after;
  }

  /** A kernel ends a token of whitespace where a rule might start. If none does after all, that token goes on. */
  holdBackWhitespace(reached: number): number {
    const { mode, input, output } = this.run;
    const { batch } = output;
    const mayGoOn = reached < input.text.length && mode.whitespace.at(input.text, reached);
    return mayGoOn && batch.outcomes[batch.length - 1] === WHITESPACE
      ? batch.starts[--batch.length]
      : reached;
  }
}

/** Takes the tokens at these indexes, which are in order, out of the batch. */
function drop(batch: Batch, indexes: readonly number[]): void {
  const { outcomes, starts, ends, length } = batch;
  for (let count = 0; count < indexes.length; count++) {
    const from = indexes[count] + 1;
    const to = count + 1 < indexes.length ? indexes[count + 1] : length;
    outcomes.copyWithin(from - count - 1, from, to);
    starts.copyWithin(from - count - 1, from, to);
    ends.copyWithin(from - count - 1, from, to);
  }
  batch.length -= indexes.length;
}
