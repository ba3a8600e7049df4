import type { RunOptions, Token, TokenizeError } from "@toks/core";
import {
  Accelerator,
  type Action,
  type Fault,
  type Grammar,
  type Lexer,
  type Match,
  movedState,
  NEEDS_INPUT,
  NOWHERE,
  Run,
  type RunState,
  TokenBatch,
} from "@toks/core/internal";
import { type LongTokens, withLongTokens } from "./long-tokens.js";
import type { Pass } from "./pass.js";
import { type Boundary, callsForValue, LateValue } from "./stretch.js";
import { isFrame, SLACK_AHEAD, type TextWindow } from "./text-window.js";

/** Where a run starts, and how it gets the last token before that which was not skipped. */
export interface Start {
  readonly offset: number;
  readonly boundary: Boundary;
  /** The state of a run that has just got here. Unlike the boundary's, its data has all the positions that errors need. */
  readonly state?: RunState;
  readonly previous: () => Token | undefined;
}

/** A run with trivia over a window, which may start anywhere in a text and moves on a little at a time. */
export class WindowRun extends Run {
  declare readonly input: TextWindow;
  declare lexer: Lexer;
  readonly batch = new TokenBatch(0);
  /** Those that the run has reported, until someone takes them. */
  readonly errors: TokenizeError[];
  /** The same for the passes that its rounds have made. */
  readonly passes: Pass[] = [];
  /** The offset at which the loop's last round began. */
  roundStart = 0;
  private readonly accelerator: Accelerator;
  /** It has only the type of the token before the start. The real one is made if a rule asks for it. */
  private readonly standIn: Token | undefined;
  /** Whether the kernel has stopped at something that only the loop can do. */
  private isKernelStuck = false;
  /** The offset from which parsers' caches have been filled. */
  private cachedFrom: number;

  constructor(
    grammar: Grammar,
    input: TextWindow,
    private readonly start: Start,
    options: RunOptions,
    readonly longTokens: LongTokens | undefined,
  ) {
    const errors: TokenizeError[] = [];
    const onError = (error: TokenizeError): void => void errors.push(error);
    super(grammar, input, input.complete, { ...options, trivia: true, onError });
    if (longTokens) this.lexer = withLongTokens(this.lexer);
    const { offset, boundary } = start;
    const { state, previousType: type } = boundary;
    this.moveTo(
      offset,
      start.state ?? (state.data.size > 0 ? movedState(state, NOWHERE, input.position(offset)) : state),
    );
    this.standIn = type === undefined ? undefined : { type, value: "", text: "", ...NOWHERE };
    this.batch.skipped = new Set();
    this.output.last = this.standIn;
    this.output.batch = this.batch;
    this.errors = errors;
    this.accelerator = new Accelerator(this, true);
    this.cachedFrom = offset;
  }

  /** Whether a long token has taken it past its window, so that another run must go on. */
  get hasLeft(): boolean {
    return this.offset > this.input.end;
  }

  /** Has a kernel add up to about `count` tokens to the batch, and says whether it added any. */
  runKernel(count: number): boolean {
    const { batch } = this;
    const { length } = batch;
    if (this.isKernelStuck || this.status !== "running") return false;
    this.accelerator.list(length + count);
    this.isKernelStuck = batch.length < length + count;
    // The token in which a kernel has run out of text may be a long one, which the loop can read.
    if ((this.status as Run["status"]) === "starved") this.status = "running";
    return batch.length > length;
  }

  /**
   * Has the loop make rounds until one moves on or the input ends. The input then says what they read. It throws
   * `NEEDS_INPUT` if the window is too small. Parsers' caches are emptied about every `period` code units.
   */
  runLoop(period: number): void {
    const { input, offset } = this;
    // A round depends on all the text that a cache was filled from, so emptying the caches keeps that text short.
    // They stay while they know of text ahead, which would otherwise be read again and again.
    if (offset - this.cachedFrom > period && input.base + input.furthest <= offset + SLACK_AHEAD)
      input.caches = undefined;
    if (!input.caches) {
      this.cachedFrom = offset;
      input.earliest = offset;
      input.watcher.seesLine = false;
    }
    this.roundStart = offset;
    input.errorDepth = Infinity;
    input.noteAhead(Math.min(this.accelerator.haltedAt, input.text.length));
    while (this.status === "running" && this.offset === offset) this.accelerator.step();
    // A mode that waits starts by the text at the token's end.
    if (this.status === "starved" || (this.hasLeft && this.state.pending)) throw NEEDS_INPUT;
    this.isKernelStuck = false;
  }

  /** The value of a joined token that ends past the window is made only if someone asks for it. */
  override add(start: number, match: Match): void {
    const { input, grammar } = this;
    const { action, end, inner, groups } = match;
    if (end <= input.end || inner === undefined || callsForValue(grammar, action as Action)) {
      super.add(start, match);
      return;
    }
    const value = new LateValue(() => (action.decoder ? action.decoder(groups).decode(inner) : inner));
    const token = { type: action.type, value, text: input.slice(start, end), ...input.position(start) };
    this.output.addMade(token, action.skip === true);
  }

  override previous(): Token | undefined {
    const { standIn, output } = this;
    if (standIn && output.last === standIn) output.last = this.start.previous();
    const token = super.previous();
    this.input.noteBehind(token?.offset ?? 0);
    return token;
  }

  /** An error at the end of the input, or at a cut, may belong at a position that `moveData` has forgotten. */
  override report(fault: Fault): void {
    const { input, offset, state } = this;
    if (offset === input.end && state.data.size > 0 && !isFrame(fault.at)) input.errorDepth = -1;
    super.report(fault);
  }
}
