import type { RunOptions, Token, TokenizeError } from "@toks/core";
import {
  detach,
  type Grammar,
  MADE,
  movedState,
  NEEDS_INPUT,
  NOWHERE,
  type RunState,
  stateAfterListed,
  WHITESPACE,
} from "@toks/core/internal";
import type { LongTokens } from "./long-tokens.js";
import type { Pass } from "./pass.js";
import { hasUnhintedCode } from "./position-watcher.js";
import {
  type DocumentText,
  LateValue,
  lastTokenOf,
  type Made,
  type MadeToken,
  type Stretch,
  withEnding,
} from "./stretch.js";
import { SLACK_AHEAD, SLACK_BEHIND, windowOn } from "./text-window.js";
import { type Start, WindowRun } from "./window-run.js";

/** A window that was too small is followed by one this many times as large. */
const GROWTH = 8;
/** The most tokens that a kernel lists at a time. */
const KERNEL_BATCH = 4096;
/** A window that may meet a long token starts with no more than this many stretches. */
const FIRST_STRETCHES = 3;
const NOTHING: readonly never[] = [];

/** The text to read, and how to read it. */
export interface ReadContext {
  readonly grammar: Grammar;
  readonly source: DocumentText;
  readonly options: RunOptions;
  /** About how many code units a stretch has. */
  readonly size: number;
  /** Gets the errors. */
  readonly errors?: TokenizeError[];
  /** Without them, a window grows until it holds all of a token. */
  readonly longTokens?: LongTokens;
}

/** A stretch that is still being read. Its offsets count from the start of the text. */
class OpenStretch {
  furthest = 0;
  seesLine = false;
  errorDepth = Infinity;
  last = -1;
  readonly made: Made[] = [];
  readonly errors: TokenizeError[] = [];
  readonly passes: Pass[] = [];
  earliest: number;

  /** @param first The index of its first token in the batch. */
  constructor(
    public end: number,
    readonly first: number,
  ) {
    this.earliest = end;
  }
}

/** Cuts a run into stretches, from any boundary on. It asks the source for no more text than the rules read. */
export class StretchReader {
  /** Whether the last stretch has been read. */
  done = false;
  private run!: WindowRun;
  /** The tokens of the batch before this index are in stretches, or in the one being read. The run may be further on. */
  private taken = 0;
  /** The state after them. */
  private state!: RunState;
  /** What added the rest of the batch. A stretch may end after any token of a kernel, but not amid those of the loop. */
  private restFrom: "kernel" | "loop" | undefined;
  private readonly checksPlaces: boolean;

  /** @param to The offset up to which the text will probably be needed. */
  constructor(
    private readonly context: ReadContext,
    public start: Start,
    to: number,
  ) {
    this.checksPlaces = hasUnhintedCode(context.grammar);
    this.openAtStart(to);
  }

  /** How much text the reader has taken from the source. A new reader elsewhere may have to take as much. */
  get windowLength(): number {
    return this.run.input.text.length;
  }

  /** The next stretch. It ends at `target` if that is near, and a round ends there. */
  next(target: number): Stretch {
    const stretch = this.nextInWindow(target);
    if (!this.run.hasLeft || this.restFrom) return stretch;
    this.openAtStart(Infinity);
    // What the end of the input adds belongs to the last stretch that has any text.
    return this.start.offset < this.context.source.length
      ? stretch
      : withEnding(stretch, this.nextInWindow(target));
  }

  private nextInWindow(target: number): Stretch {
    for (;;) {
      try {
        return this.finish(this.readTokens(target));
      } catch (error) {
        if (error !== NEEDS_INPUT) throw error;
        this.widen();
      }
    }
  }

  private openAtStart(to: number): void {
    const { longTokens, size } = this.context;
    const { offset } = this.start;
    const end = longTokens ? Math.min(to, offset + FIRST_STRETCHES * size) : to;
    this.openWindow(offset - 2 * SLACK_BEHIND, end + SLACK_AHEAD);
  }

  private widen(): void {
    const { base, end, wantedFrom } = this.run.input;
    const { offset } = this.start;
    if (wantedFrom < base) this.openWindow(offset - (offset - wantedFrom) * 2, end);
    else this.openWindow(offset - 2 * SLACK_BEHIND, end + (end - base + 1) * GROWTH);
  }

  private openWindow(from: number, to: number): void {
    const { grammar, source, options, errors, longTokens } = this.context;
    const input = windowOn(
      source,
      Math.max(0, from),
      Math.min(Math.ceil(to), source.length),
      options.filename,
    );
    input.needsExcerpts = errors !== undefined;
    this.run = new WindowRun(grammar, input, this.start, options, longTokens);
    this.taken = 0;
    this.state = this.run.state;
    this.restFrom = undefined;
  }

  private readTokens(target: number): OpenStretch {
    const { size, source } = this.context;
    const { offset } = this.start;
    const { run } = this;
    if (this.taken >= KERNEL_BATCH) this.dropTaken();
    const open = new OpenStretch(offset, this.taken);
    // A stretch may be a little longer than usual, so that no tiny one is left before the target.
    let limit = target - offset <= size * 1.5 ? target : offset + size;
    while (!this.done && (open.end < limit || open.end === source.length)) {
      if (!this.restFrom) this.advance(target);
      if (this.restFrom === "kernel") this.takeFromKernel(open, limit);
      else if (run.offset <= limit || run.offset === open.end || open.end === offset) this.takeFromLoop(open);
      if (run.hasLeft && !this.restFrom) break;
      if (this.taken === run.batch.length && !this.restFrom) continue;
      if (open.end === limit || limit >= offset + size) break;
      limit = offset + size;
    }
    return open;
  }

  private advance(target: number): void {
    const { run } = this;
    const distance = Math.max(0, target - run.offset);
    const isByKernel = run.runKernel(Math.min(KERNEL_BATCH, 16 + Math.floor(distance / 2)));
    if (!isByKernel) run.runLoop(this.context.size);
    this.restFrom = isByKernel ? "kernel" : "loop";
  }

  /** Takes the kernel's tokens that end by `limit`, and at least one if the stretch has none yet. */
  private takeFromKernel(open: OpenStretch, limit: number): void {
    const { run } = this;
    const { grammar, input, batch } = run;
    const { outcomes, ends, length } = batch;
    const from = this.taken;
    let to = length;
    if (ends[to - 1] > limit - input.base) to = firstAbove(ends, from, to, limit - input.base);
    if (to === open.first) to++;
    if (to === from) return;
    let last = to - 1;
    while (last >= from && grammar.program.actions[outcomes[last]].skip) last--;
    if (last >= from) open.last = last;
    open.end = input.base + ends[to - 1];
    this.taken = to;
    if (to === length) {
      this.state = run.state;
      this.restFrom = undefined;
      return;
    }
    if (grammar.listsMoves) {
      batch.length = to;
      this.state = stateAfterListed({ grammar, input, state: this.state }, batch, from, Infinity);
      batch.length = length;
    }
    // Whitespace that is followed by more has ended because a rule matched there, so it depends on that match.
    const { whitespace } = grammar.mode(this.state.frame.name);
    if (outcomes[to - 1] === WHITESPACE && whitespace.at(input.text, ends[to - 1]))
      open.furthest = Math.max(open.furthest, input.base + ends[to]);
  }

  private takeFromLoop(open: OpenStretch): void {
    const { run } = this;
    const { grammar, input, output, batch, errors } = run;
    open.earliest = Math.min(open.earliest, input.earliest);
    open.furthest = Math.max(open.furthest, input.base + input.furthest);
    open.seesLine ||= input.watcher.seesLine;
    open.errorDepth = Math.min(open.errorDepth, input.errorDepth);
    let madeCount = 0;
    for (let index = this.taken; index < batch.length; index++) {
      const outcome = batch.outcomes[index];
      const token = outcome === MADE ? batch.made[madeCount++] : undefined;
      if (token) {
        const made = this.keep(token, open);
        open.made.push(batch.skipped?.delete(token) ? { skipped: made } : made);
      }
      if (token ? token === output.last : !grammar.program.actions[outcome].skip) open.last = index;
    }
    if (madeCount > 0) batch.made.length = 0;
    while (errors.length > 0) open.errors.push(errors.shift() as TokenizeError);
    if (run.passes.length > 0) open.passes.push(...run.passes.splice(0));
    open.end = run.offset;
    this.taken = batch.length;
    this.state = run.state;
    this.restFrom = undefined;
    this.done = run.status === "done";
  }

  /** A parser may give a token any line, column or text. Such a token does not move with an edit. */
  private keep({ type, value, text, offset, line, column }: Token, open: OpenStretch): MadeToken {
    const { input } = this.run;
    if (value instanceof LateValue) return { type, value };
    if (this.checksPlaces && offset >= input.base) {
      const place = input.position(offset);
      if (
        place.line !== line ||
        place.column !== column ||
        !input.text.startsWith(text, offset - input.base)
      ) {
        open.earliest = 0;
        return { type, value, text, line, column };
      }
    }
    return value === text ? type : { type, value: typeof value === "string" ? detach(value) : value };
  }

  private finish(open: OpenStretch): Stretch {
    const { first, end, earliest, furthest, seesLine, errorDepth, last, made, errors, passes } = open;
    const { grammar, source } = this.context;
    const { input, batch } = this.run;
    const { offset, boundary } = this.start;
    const stretch: Stretch = {
      boundary,
      length: end - offset,
      behind: offset - earliest + SLACK_BEHIND,
      ahead: Math.max(0, furthest - end) + SLACK_AHEAD,
      seesLine,
      hasErrors: errors.length > 0,
      errorDepth,
      outcomes: batch.outcomes.slice(first, this.taken),
      ends: batch.ends.slice(first, this.taken),
      origin: offset - input.base,
      made: made.length > 0 ? made.slice() : NOTHING,
      last: last < 0 ? -1 : last - first,
      passes: passes.length > 0 ? passes.map((pass) => ({ ...pass, start: pass.start - offset })) : NOTHING,
    };
    for (const error of errors) this.context.errors?.push(error);
    const { state } = this;
    this.start = {
      offset: end,
      state,
      boundary: {
        state: state.data.size > 0 ? movedState(state, input.position(end), NOWHERE) : state,
        previousType: last < 0 ? boundary.previousType : lastTypeOf(grammar, stretch),
      },
      previous: last < 0 ? this.start.previous : () => lastTokenOf(grammar, source, stretch, offset),
    };
    return stretch;
  }

  private dropTaken(): void {
    const { batch } = this.run;
    for (const array of [batch.outcomes, batch.starts, batch.ends])
      array.copyWithin(0, this.taken, batch.length);
    batch.length -= this.taken;
    this.taken = 0;
  }
}

function lastTypeOf({ program }: Grammar, { outcomes, made, last }: Stretch): string {
  if (outcomes[last] !== MADE) return program.actions[outcomes[last]].type;
  let index = made.length - 1;
  for (let later = last + 1; later < outcomes.length; later++) if (outcomes[later] === MADE) index--;
  const token = made[index] as MadeToken;
  return typeof token === "string" ? token : token.type;
}

/** The first index from `low` on whose number is above `limit`. There must be one before `high`. */
function firstAbove(numbers: Uint32Array, low: number, high: number, limit: number): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (numbers[middle] > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}
