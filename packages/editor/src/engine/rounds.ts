import type { RunOptions, Token, TokenizeError } from "@toks/core";
import {
  Accelerator,
  CHECKPOINT,
  type Grammar,
  isLead,
  isTrail,
  movedState,
  NEEDS_INPUT,
  NOWHERE,
  TokenBatch,
} from "@toks/core/internal";
import type { Boundary, Source } from "./stretch.js";
import { TrackedInput } from "./tracked-input.js";
import { TrackedRun } from "./tracked-run.js";

/** A kernel, and the matcher's loop for short matches, read no further than this past what is noted. */
export const SLACK_AHEAD = CHECKPOINT + 2;

/** Where a run starts, and how it gets the last token before that which was not skipped. */
export interface Start {
  readonly offset: number;
  readonly boundary: Boundary;
  readonly previous: () => Token | undefined;
}

/** A run with trivia over a window on a source, which moves on by one step at a time. */
export class Rounds {
  readonly run: TrackedRun;
  readonly batch: TokenBatch;
  /** Those that the run has reported, until someone takes them. */
  readonly errors: TokenizeError[] = [];
  private readonly accelerator: Accelerator;
  /** Whether the kernel has stopped at something that only the loop can do. */
  private isStuck = false;
  /** The offset from which parsers' caches have been filled. */
  private cachedFrom: number;

  constructor(
    grammar: Grammar,
    source: Source,
    window: { from: number; to: number },
    start: Start,
    options: RunOptions,
  ) {
    const input = inputOf(source, window.from, window.to, options.filename);
    const onError = (error: TokenizeError): void => void this.errors.push(error);
    const run = new TrackedRun(grammar, input, input.complete, { ...options, trivia: true, onError });
    const { offset, boundary, previous } = start;
    const { state, previousType: type } = boundary;
    run.moveTo(offset, state.data.size > 0 ? movedState(state, NOWHERE, input.position(offset)) : state);
    if (type !== undefined) {
      run.inherited = { standIn: { type, value: "", text: "", ...NOWHERE }, make: previous };
      run.output.last = run.inherited.standIn;
    }
    this.batch = new TokenBatch(0);
    this.batch.skipped = new Set();
    run.output.batch = this.batch;
    this.run = run;
    this.accelerator = new Accelerator(run);
    this.cachedFrom = offset;
  }

  /** Has a kernel add up to about `count` tokens to the batch, and says whether it added any. */
  list(count: number): boolean {
    const { batch } = this;
    const { length } = batch;
    if (this.isStuck || this.run.status !== "running") return false;
    this.accelerator.list(length + count);
    this.isStuck = batch.length < length + count;
    return batch.length > length;
  }

  /**
   * Has the loop make rounds until one moves on or the input ends. The input then says what they read. It throws
   * `NEEDS_INPUT` if the window is too small. Parsers' caches are emptied about every `period` code units.
   */
  step(period: number): void {
    const { run } = this;
    const { input, offset } = run;
    // A round depends on all that a cache was filled from. One that knows of text ahead is too useful to lose.
    if (offset - this.cachedFrom > period && input.base + input.furthest <= offset + SLACK_AHEAD)
      input.caches = undefined;
    if (!input.caches) {
      this.cachedFrom = offset;
      input.earliest = offset;
      input.seesLine = false;
    }
    input.blamedDepth = Infinity;
    input.noteAhead(input.base + this.accelerator.haltedAt);
    while (run.status === "running" && run.offset === offset) this.accelerator.step();
    if (run.status === "starved") throw NEEDS_INPUT;
    this.isStuck = false;
  }
}

/** The window ends neither inside a character nor inside a line break. */
function inputOf(source: Source, from: number, to: number, filename: string | undefined): TrackedInput {
  let text = source.slice(from, Math.min(to + 1, source.length));
  const isComplete = from + text.length === source.length;
  const last = text.charCodeAt(text.length - 1);
  if (!isComplete && (isLead(last) || last === 0x0d)) {
    const next = source.slice(to + 1, to + 2);
    if (isLead(last) ? isTrail(next.charCodeAt(0)) : next === "\n") text = text.slice(0, -1);
  }
  if (from === 0) return new TrackedInput(text, isComplete, filename);
  const { line, column } = source.positionAt(from);
  return new TrackedInput(text, isComplete, filename, {
    text: "",
    base: from,
    line,
    lineStart: from - column + 1,
    truncated: true,
  });
}
