import type { Grammar } from "../compile/grammar.js";
import type { Lineup, Mode } from "../compile/mode.js";
import type { TokenizeError } from "../contract/errors.js";
import type { Token } from "../contract/token.js";
import type { Idling } from "../machine/idling.js";
import type { Machine } from "../machine/round.js";
import { Input, NEEDS_INPUT } from "../stream/input.js";
import { initialState, type RunState } from "../stream/state.js";
import type { Joined, StreamHost } from "../stream/stream-host.js";
import { type AttemptContext, Attempts } from "./attempts.js";
import { Output } from "./output.js";
import type { RunOptions } from "./run-options.js";

/** Where a run stands. loop.ts moves it on, for `tokenize`, `scan`, `cursor` and `feed` alike. */
export class Run implements AttemptContext {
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
  /** There once a match has had no width. */
  idling: Idling | undefined;
  /** The loop sets it, if the grammar uses the machine. */
  machine: (Machine & Pick<StreamHost, "join">) | undefined;
  private error: unknown;
  private lazyAttempts: Attempts | undefined;

  /** @param text Or the input of another run, to read parts of it again. */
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
    this.onError = options.onError;
    this.trivia = options.trivia === true;
    this.output = new Output(grammar, this.input, this.trivia);
    this.partial = options.partial === true;
    this.offset = (snapshot?.offset ?? 0) + (options.startOffset ?? 0);
    this.state = resumption?.state ?? initialState(options.mode);
    this.mode = grammar.mode(this.state.frame.name);
    if (!resumption) return;
    this.output.last = resumption.previous;
    this.output.delivered = resumption.delivered;
    if (resumption.finished) this.finishedAt = snapshot.offset;
  }

  /** Many runs never leave the kernel, and so need no stream. */
  get attempts(): Attempts {
    this.lazyAttempts ??= new Attempts(this);
    return this.lazyAttempts;
  }

  get isInner(): boolean {
    return this.machine?.floor !== undefined;
  }

  /** The rules that may be tried in a state, after the run's last token. */
  lineup({ frame }: RunState, inWord = false): Lineup {
    const { grammar } = this;
    const mode = frame === this.state.frame ? this.mode : grammar.mode(frame.name);
    return mode.lineup(grammar.classOf(this.output.lastType), frame.closer !== undefined, inWord);
  }

  previous(): Token | undefined {
    return this.output.previous();
  }

  join(opener: Token, skip: boolean, before: RunState, after: RunState): Joined | undefined {
    return this.machine?.join(opener, skip, before, after);
  }

  /** Another run of the same kind on the same input. */
  fork(options: RunOptions): Run {
    return new (this.constructor as typeof Run)(this.grammar, this.input, true, options);
  }

  moveTo(offset: number, state: RunState): void {
    if (state.frame.name !== this.state.frame.name) this.mode = this.grammar.mode(state.frame.name);
    this.state = state;
    this.offset = offset;
  }

  /** Tells `onError` of an error, or throws it. The run that this one goes on from has told of any before a token that it gave. */
  report(error: TokenizeError): void {
    const { onError } = this;
    if (this.output.delivered > 0) return;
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
