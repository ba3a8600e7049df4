import type { Grammar } from "../compile/grammar.js";
import type { Mode } from "../compile/mode.js";
import { GrammarError, type TokenizeError } from "../contract/errors.js";
import type { Token } from "../contract/token.js";
import { FIRST_FRAME, frameOn, MAIN, type ModeFrame } from "../machine/frames.js";
import type { Fault, Inside, Lexer, Match } from "../machine/machine.js";
import { waitersOf } from "../machine/pending.js";
import { INITIAL_STATE, isMidToken, type RunState, withFrame } from "../machine/state.js";
import { ERROR, innerOf } from "../machine/take.js";
import { TRIVIA, tokenAt } from "../machine/tokens.js";
import * as outcomes from "../program/actions.js";
import type { Action, Rule } from "../program/program.js";
import { type CalledMatch, Caller } from "./caller.js";
import { Input, NEEDS_INPUT } from "./input.js";
import { lexerOf } from "./lexer.js";
import { converted, Output } from "./output.js";
import type { RunOptions } from "./run-options.js";
import type { HostRun } from "./stream-host.js";

/** Where a run stands. The machine moves it on, for `tokenize`, `scan`, `cursor` and `feed` alike. */
export class Run implements HostRun {
  readonly lexer: Lexer;
  readonly input: Input;
  readonly output: Output;
  readonly partial: boolean;
  readonly trivia: boolean;
  onError: RunOptions["onError"];
  offset: number;
  state: RunState;
  /** The mode that the state names. */
  mode: Mode;
  /** A run that is `starved` waits for the next chunk. */
  status: "running" | "starved" | "done" | "failed" = "running";
  /** The offset at which the end of the input was dealt with, here or by the run that this one goes on from. */
  finishedAt = -1;
  inside: Inside | undefined;
  idle: HostRun["idle"];
  private error: unknown;
  private firstCaller: Caller | undefined;

  /** @param text Or an input that is made already, such as that of another run. */
  constructor(
    readonly grammar: Grammar,
    text: string | Input,
    complete: boolean,
    readonly options: RunOptions,
  ) {
    const { snapshot } = options;
    const resumption = snapshot?.resumption;
    this.input =
      typeof text === "string" ? new Input(text, complete, options.filename, resumption?.origin) : text;
    this.lexer = lexerOf(grammar);
    this.onError = options.onError;
    this.trivia = options.trivia === true;
    this.output = new Output(grammar, this.input, this.trivia);
    this.partial = options.partial === true;
    this.offset = (snapshot?.offset ?? 0) + (options.startOffset ?? 0);
    this.state = resumption?.state ?? initialState(options.mode);
    this.mode = grammar.mode(this.state.frame.name);
    if (!resumption) return;
    if (resumption.grammar !== grammar) requireModes(grammar, this.state);
    this.output.last = resumption.previous;
    this.output.delivered = resumption.delivered;
    if (resumption.finished) this.finishedAt = snapshot.offset;
  }

  /** One that is not in the middle of a call. Many runs call no code, and so need none. */
  get caller(): Caller {
    this.firstCaller ??= new Caller(this);
    let caller = this.firstCaller;
    while (caller.isBusy) caller = caller.next ??= new Caller(this);
    return caller;
  }

  get lastType(): string | undefined {
    return this.output.lastType;
  }

  previous(): Token | undefined {
    const { inside } = this;
    return inside ? tokenAt(this.input, inside.type, inside.start, inside.end) : this.output.previous();
  }

  add(start: number, match: Match): void {
    const { action, end, inner, groups, state } = match;
    const { outcome, type, skip, decoder, prefix } = action as Partial<Action> & Match["action"];
    if (inner === undefined && !prefix && !(decoder && groups)) {
      const common =
        action === ERROR ? outcomes.ERROR : action === TRIVIA ? outcomes.TRIVIA : outcomes.WHITESPACE;
      this.output.add(outcome ?? common, start, end);
    } else if (this.trivia || !skip) {
      const token = tokenAt(this.input, type, start, end);
      const text = innerOf(this, match, start);
      const decode = isMidToken(state) ? undefined : decoder?.(groups).decode;
      this.addToken(
        { ...token, value: decode ? converted(decode, text, this.input, start, token.text) : text },
        match,
      );
    }
  }

  /** A piece of a token that spans partial texts keeps its value: `value` expects whole ones. */
  addToken(token: Token, { action: { rule, skip = false }, state }: Match): void {
    const isWhole = rule !== undefined && !isMidToken(state);
    this.output.addMade(token, skip, isWhole ? this.grammar.callbacks[(rule as Rule).id].value : undefined);
  }

  validate(match: CalledMatch, start: number): string | undefined {
    const { action, tokens, inners } = match;
    const { id, name, privateModes } = action.rule as Rule;
    const { validate } = this.grammar.callbacks[id];
    // Inside a joined token, a `validate` that is meant for whole tokens is not given their parts.
    if (this.inside && match.inner === undefined && (action.change?.joins || privateModes)) return undefined;
    const texts = tokens?.map(
      ({ value, text, offset }) =>
        inners?.get(offset + text.length) ?? (typeof value === "string" ? value : text),
    );
    let reason: unknown;
    for (const text of texts ?? [innerOf(this, match, start)]) reason ??= validate?.(text);
    if (reason === undefined || typeof reason === "string") return reason;
    throw new GrammarError(`${name}: "validate" must return a reason, or undefined for a good token.`);
  }

  errorOf(fault: Fault | string): Error {
    return this.input.errorOf(fault);
  }

  moveTo(offset: number, state: RunState): void {
    if (state.frame.name !== this.state.frame.name) this.mode = this.grammar.mode(state.frame.name);
    this.state = state;
    this.offset = offset;
  }

  /** Tells `onError` of an error, or throws it. The run that this one goes on from has told of any before a token that it gave. */
  report(fault: Fault): void {
    const { onError } = this;
    if (this.output.delivered > 0) return;
    const error = this.errorOf(fault) as TokenizeError;
    if (!onError) throw error;
    onError(error);
  }

  /** Ends the run with an error, or makes it wait if that is `NEEDS_INPUT`. The tokens before it are not lost. */
  stop(error: unknown): void {
    this.status = error === NEEDS_INPUT ? "starved" : "failed";
    this.error = error;
  }

  throwIfFailed(): void {
    if (this.status === "failed") throw this.error;
  }

  /** Goes on with more text, keeping of the old only what rules may look back at. */
  extend(pieces: readonly string[], complete: boolean): void {
    this.previous();
    this.input.slide(this.offset - this.grammar.program.behind, pieces);
    this.input.complete = complete;
    this.input.starved = false;
    this.status = "running";
  }
}

/** The state of a run that starts in this mode. */
function initialState(mode = MAIN): RunState {
  return mode === MAIN
    ? INITIAL_STATE
    : withFrame(INITIAL_STATE, frameOn(undefined, mode, undefined, FIRST_FRAME));
}

/** Refuses a state from another tokenizer that names a mode which this one lacks. */
function requireModes(grammar: Grammar, state: RunState): void {
  for (let frame: ModeFrame | undefined = state.frame; frame; frame = frame.parent) grammar.mode(frame.name);
  for (const [{ frame }] of waitersOf(state.pending)) grammar.mode(frame.name);
}
