// Takes stretches of work off the loop. Under a `cut`, a kernel reads up to the end of the view. None runs while a mode
// waits, or once the loop is inside a joined token. A kernel stops in three ways:
// - A cell, or the way to skip a run of characters, is not worked out yet. The fuser does that, and the kernel goes on.
// - It halts at a token that calls a parser, a `when` or a `validate`, is an error, hands on groups, or leaves more
//   modes than the context holds. The loop takes that token.
// - It refuses, and the loop takes one token, if a jump would be too long, a lookbehind tests several characters, a
//   Unicode class meets a surrogate pair, the fallback is "text" or an error, or the tables are full.
//
// check/slow-paths.ts tells `explain()` of these cases. A document needs each token of a kernel to be one of the run's,
// and to depend on little text after it. So its tables also leave indentation, joined tokens, cuts, parts of words and
// skipped tokens with moves to the loop.

import type { Context, Setting } from "../compile/fuse/contexts.js";
import { Fuser } from "../compile/fuse/fuser.js";
import { jsKernel } from "../kernel/js-kernel.js";
import { STOP, type Stop, Window } from "../kernel/kernel.js";
import { type WasmKernel, wasmKernel } from "../kernel/wasm-kernel.js";
import { best, complete } from "../machine/choose.js";
import { endOfView } from "../machine/cut.js";
import { enclosureOf } from "../machine/enclosure.js";
import { FIRST_FRAME } from "../machine/frames.js";
import { act } from "../machine/loop.js";
import type { Attempt } from "../machine/machine.js";
import { startWaiter } from "../machine/wait.js";
import type { Action, Rule } from "../program/program.js";
import { REFUSED } from "../tables/fused.js";
import { NO_OUTCOME } from "../tables/layout.js";
import { isBreak } from "../text/excerpt.js";
import { Listing } from "./listing.js";
import type { TokenBatch } from "./output.js";
import type { Run } from "./run.js";
import { step } from "./step.js";
import { type Tuning, tuningOf } from "./tuning.js";

/** WebAssembly pays for its copying only where a kernel reads about this many units before it stops. */
const LONG_STRETCH = 96;
/** The first use of WebAssembly costs about a millisecond, which a shorter text than this cannot win back. */
const LONG_TEXT = 4096;
/** Going back by no more than this many units is not counted as reading twice. */
const SHORT_REREADING = 32;

const NO_TUNING: Tuning = {};

/** Moves a run on, with a kernel wherever the fused tables decide the tokens and with the loop elsewhere. */
export class Accelerator {
  /** The WebAssembly kernel, once this run has used it. */
  wasm: WasmKernel | undefined;
  readonly listing: Listing;
  private readonly setting: Setting;
  private readonly window: Window;
  private readonly tuning: Tuning;
  /** It is there whenever a kernel may run. */
  private fuser!: Fuser;
  /** The last context, and the frame that it was for. */
  private context: Context | undefined;
  private frame = FIRST_FRAME;
  /** A running mean of how far a kernel gets before the loop must step in. */
  private stretch = LONG_STRETCH;
  /**
   * How many more units a kernel may read in vain. Past that it waits until the run is at `resumeAt`, and the loop,
   * whose matcher remembers what it has read, keeps the time linear.
   */
  private credit = 0;
  private resumeAt = 0;
  /** If a kernel has halted at the run's position, the outcome of the match up to the window's index. */
  private halted = NO_OUTCOME;
  /** How far a kernel may read at a time. It is small after tokens have been listed in vain, and then grows again. */
  private reach = Infinity;

  /** @param isPlain See {@link Setting}. No kernel then reads indentation, or the inside of a mode with a `cut`. */
  constructor(
    readonly run: Run,
    isPlain = false,
  ) {
    this.window = new Window(run.trivia);
    this.tuning = tuningOf(run.options) ?? NO_TUNING;
    this.setting = { fallback: run.options.fallback, isPlain };
    this.listing = new Listing(run, isPlain);
  }

  /** Adds tokens to the batch until it has about `wanted`, or the run stops. */
  fill(batch: TokenBatch, wanted: number): void {
    const { run } = this;
    run.output.batch = batch;
    this.halted = NO_OUTCOME;
    try {
      while (run.status === "running" && batch.length < wanted) {
        const { length } = batch;
        // A pass may leave fewer tokens than the kernel listed, and a stretch for just the rest would cost too much.
        if (this.halted === NO_OUTCOME && this.list(wanted) >= wanted && batch.length > length) return;
        if (run.status === "running" && batch.length < wanted) this.step(wanted);
      }
    } catch (error) {
      run.stop(error);
    }
  }

  /** The index of the last unit that a kernel has read for the match which `step` will take from it, or 0. */
  get haltedAt(): number {
    return this.halted === NO_OUTCOME ? 0 : this.window.index;
  }

  /**
   * One round of the loop. Right after a `list` that halted, it need not match again. It may go on while the batch has
   * fewer tokens than are `wanted`.
   */
  step(wanted = 0): void {
    const { run, halted } = this;
    this.halted = NO_OUTCOME;
    if (halted === NO_OUTCOME || run.mode.program.longest) {
      step(run);
      return;
    }
    const { output, state, grammar, lexer } = run;
    const action = lexer.actions[halted] as Action;
    const rule = action.rule as Rule;
    let match: Attempt;
    if (action.role === "opener" && rule.calls && !action.settles && !rule.loneCases) {
      const { caller } = run;
      const convert = grammar.callbacks[rule.id].value;
      let result = caller.invoke(rule, "parse", run.offset, state);
      // The usual call needs no record of its match, which would cost as much as the parser does.
      while (caller.madeOnly(result, run.offset, state)) {
        output.addMade(result, rule.skip, convert);
        run.offset += result.text.length;
        if (!this.hop(wanted) || this.halted !== halted) return;
        this.halted = NO_OUTCOME;
        result = caller.invoke(rule, "parse", run.offset, state);
      }
      match = caller.matchOf(action, result, run.offset);
    } else {
      match = complete(run, action, run.offset, state, run.input.base + this.window.index);
    }
    act(run, match ?? best(run, run.offset, state, rule));
    if (run.state.pending) startWaiter(run);
  }

  /**
   * A lighter `list`, from a call to a halt that is near. It says whether it got there with tokens still wanted. Where
   * a parser makes a third of the tokens, it saves a sixth of the time.
   */
  private hop(wanted: number): boolean {
    const { run, window, tuning } = this;
    const { input, output } = run;
    const { batch } = output;
    const from = run.offset - input.base;
    const first = batch.length;
    if (first >= wanted || this.stretch >= LONG_STRETCH || window.index - from > SHORT_REREADING)
      return false;
    if (
      run.trivia ||
      !this.listing.isIdle ||
      this.fuser.vocabulary ||
      tuning.kernel === "wasm" ||
      from === input.text.length
    )
      return false;
    window.start = from;
    window.index = from;
    window.end = Math.min(input.text.length, from + (tuning.window ?? LONG_STRETCH));
    window.state = this.startState(from);
    const stop = jsKernel(this.fuser.tables, window, batch, wanted);
    tuning.watch?.(stop, window.index - from, run);
    output.noteListed(first);
    run.offset = input.base + window.start;
    if (stop === STOP.halted) this.halted = window.outcome;
    return stop === STOP.halted && batch.length < wanted;
  }

  /**
   * Has a kernel add tokens to the run's batch, up to about `wanted`. It calls none of the user's code. It gives the
   * length that the batch had before the passes, or 0 if no kernel ran.
   *
   * @param end - The index of the first unit that it must not read.
   */
  list(wanted: number, end = Infinity): number {
    const { run, window, listing } = this;
    const { input, output } = run;
    const { batch } = output;
    const from = run.offset - input.base;
    this.halted = NO_OUTCOME;
    if (window.textId !== input.id) this.openWindow();
    if (from < this.resumeAt || from >= input.text.length || run.state.open || output.delivered > 0) return 0;
    const { cuts, joined } = enclosureOf(run, run.state.frame);
    if (run.state.pending || joined > 0 || (cuts.length > 0 && this.setting.isPlain)) return 0;
    if (!listing.isReady() || !this.mayReadFrom(from)) return 0;
    const first = batch.length;
    window.firstState = this.startState(from);
    let limit = window.firstState === REFUSED ? from : Math.min(endOfView(run), from + this.reach, end);
    while (limit > from) {
      window.start = from;
      window.index = from;
      window.state = window.firstState;
      const stop = this.read(wanted, limit, cuts.length === 0);
      const { length: listed } = batch;
      let reached = listing.isIdle ? window.start : listing.trim(first, window.start);
      const isTrimmed = batch.length < listed;
      const state = listing.isIdle || batch.length === first ? run.state : listing.settle(first);
      if (typeof state === "number") {
        // The kernel reads again, and stops before the token that is for the loop.
        [batch.length, run.status] = [first, "running"];
        limit = Math.min(limit - 1, state + 1);
        this.reach = Math.max(LONG_STRETCH, state - from);
        continue;
      }
      if (window.index === from + this.reach) this.reach *= 2;
      run.moveTo(run.offset, state);
      if (run.trivia && batch.length > first) reached = listing.holdBackWhitespace(reached);
      if (isTrimmed || reached < window.start) run.status = "running";
      else if (stop === STOP.halted && cuts.length === 0 && !listing.hasLayout())
        this.halted = window.outcome;
      output.noteListed(first);
      run.offset = input.base + reached;
      return listed;
    }
    return 0;
  }

  private openWindow(): void {
    const { input, grammar, options } = this.run;
    const { text, id } = input;
    this.window.text = text;
    this.window.textId = id;
    this.window.index = 0;
    this.credit = text.length;
    const fuser = this.tuning === NO_TUNING ? Fuser.ifWorthIt(grammar, text.length) : Fuser.of(grammar);
    this.resumeAt = fuser && this.tuning.kernel !== "none" ? 0 : Infinity;
    if (!fuser || fuser === this.fuser) return;
    this.fuser = fuser;
    this.frame = FIRST_FRAME;
    this.context = options.fallback === undefined && !this.setting.isPlain ? fuser.contexts.first : undefined;
  }

  private startState(index: number): number {
    const { grammar, state, output } = this.run;
    if (this.fuser.isStale()) [this.fuser, this.context] = [Fuser.of(grammar), undefined];
    const previousClass = grammar.classOf(output.lastType);
    if (state.frame !== this.frame || this.context?.previousClass !== previousClass) {
      this.context = this.fuser.contexts.of(state.frame, previousClass, this.setting);
      this.frame = state.frame;
    }
    return this.fuser.start(this.context, this.window.text, index);
  }

  /** Calls kernels, and fills the tables for them, until one cannot or need not go on. None reads the unit at `limit`. */
  private read(wanted: number, limit: number, seesEnd: boolean): Stop {
    const { window, fuser, tuning } = this;
    const { batch } = this.run.output;
    const { text, index: from } = window;
    while (batch.length < wanted) {
      const { index } = window;
      const fast = this.fastKernel(index - from);
      // The JavaScript kernel pauses now and then, in case the stretch has turned out to be long.
      window.end = Math.min(
        limit,
        index + (tuning.window ?? (fast ? text.length : LONG_STRETCH + index - from)),
      );
      const first = batch.length;
      const stop = fast
        ? fast.run(fuser.tables, window, batch, wanted, fuser.vocabulary?.table)
        : jsKernel(fuser.tables, window, batch, wanted);
      fuser.vocabulary?.lookUp(text, batch, first, fast !== undefined);
      tuning.watch?.(stop, window.index - index, this.run);
      if (stop === STOP.unfilled) {
        fuser.fill(window.state, text.charCodeAt(window.index));
      } else if (stop === STOP.lingering) {
        fuser.planSkip(window.state);
      } else if (stop !== STOP.paused) {
        this.stretch += (Math.min(window.index - from, 8 * LONG_STRETCH) - this.stretch) >> 3;
        return stop;
      } else if (window.index === limit) {
        return limit === text.length && seesEnd ? this.readEnd() : STOP.paused;
      }
    }
    return STOP.paused;
  }

  /** The WebAssembly kernel, if it is to be had and is worth it after this many units of a stretch. */
  private fastKernel(units: number): WasmKernel | undefined {
    const { kernel } = this.tuning;
    const isWorthIt = Math.max(units, this.stretch) >= LONG_STRETCH && this.window.text.length >= LONG_TEXT;
    const isWanted = kernel ? kernel === "wasm" : isWorthIt;
    if (!isWanted || this.run.grammar.program.kernel !== "auto") return undefined;
    this.wasm ??= wasmKernel();
    return this.wasm;
  }

  /** Asks the tables about the token under way at the end of the text, so that a long one is not read again. */
  private readEnd(): Stop {
    const { run, window } = this;
    const outcome = this.fuser.atEnd(window.state, run.input.complete, run.trivia);
    if (outcome === NO_OUTCOME) return STOP.refused;
    if (outcome === "starved") {
      // The tables wait for the spaces after a line break, but its `newline` is due at once.
      if (run.grammar.standIns.layouts.size > 0 && isBreak(window.text, window.start)) return STOP.refused;
      run.status = "starved";
      return STOP.paused;
    }
    const { listed, move, skip } = run.grammar.program.actions[outcome];
    window.outcome = outcome;
    if (!listed || move) return STOP.halted;
    const { batch } = run.output;
    const first = batch.length;
    if (run.trivia || !skip) batch.push(outcome, window.start, window.index);
    this.fuser.vocabulary?.lookUp(window.text, batch, first, false);
    window.start = window.index;
    return STOP.paused;
  }

  /** Charges for whatever the last kernel read that the run has not got past, be it refused or declined. */
  private mayReadFrom(from: number): boolean {
    const { index } = this.window;
    if (index - from <= SHORT_REREADING) return true;
    this.credit -= index - from;
    if (this.credit < 0) this.resumeAt = index;
    return this.credit >= 0;
  }
}
