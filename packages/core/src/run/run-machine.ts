import type { Grammar } from "../compile/grammar.js";
import { loneTables } from "../compile/lone.js";
import type { TokenizeError } from "../contract/errors.js";
import type { Token } from "../contract/token.js";
import { Enclosures } from "../machine/enclosure.js";
import { changed, type Pending, type Piece } from "../machine/pending.js";
import { type Machine, readJoined } from "../machine/round.js";
import { ERROR } from "../program/actions.js";
import type { ModeFrame } from "../program/moves.js";
import type { Rule } from "../program/program.js";
import type { Input } from "../stream/input.js";
import type { RunState } from "../stream/state.js";
import type { Joined } from "../stream/stream-host.js";
import { NO_OUTCOME } from "../tables/layout.js";
import { callFinishers, reportUnclosed } from "./finish.js";
import { TokenBatch } from "./output.js";
import { read, resume } from "./read.js";
import type { Run } from "./run.js";
import { apply, take, withVerdict } from "./take.js";

/** A `parse` that reads a joined mode inside another is a call inside a call, and those take room on the stack. */
const MOST_NESTED_CALLS = 100;

const enclosuresByGrammar = new WeakMap<Grammar, Enclosures>();

/** The run as the machine sees it. */
export function machineOf(run: Run): Machine {
  run.machine ??= new RunMachine(run, 0);
  return run.machine;
}

/** Whether the run is where the tables know all that its rules do. */
export function isInTheOpen(run: Run): boolean {
  const { cuts, joined } = machineOf(run).enclosures.of(run.state.frame);
  return !run.state.pending && cuts.length === 0 && joined === 0;
}

class RunMachine implements Machine {
  readonly input: Input;
  readonly enclosures: Enclosures;
  readonly maxDepth: number;
  partial: boolean;
  floor: number | undefined;
  /** The machine of the run that reads the insides of this one's joined tokens. */
  private inner: RunMachine | undefined;
  /** In such a run, the first error of the token. */
  private error: TokenizeError | undefined;

  /** @param level How many runs this one is inside. */
  constructor(
    private readonly run: Run,
    private readonly level: number,
  ) {
    const { grammar, input } = run;
    this.input = input;
    this.enclosures = enclosuresOf(grammar);
    this.maxDepth = grammar.program.limits.depth;
    this.partial = run.partial;
  }

  get index(): number {
    return this.run.offset - this.input.base;
  }

  get frame(): ModeFrame {
    return this.run.state.frame;
  }

  get pending(): Pending | undefined {
    return this.run.state.pending;
  }

  get isSuspended(): boolean {
    return this.run.state.open !== undefined;
  }

  moveTo(frame: ModeFrame, pending: Pending | undefined): void {
    this.run.moveTo(this.run.offset, { ...this.run.state, frame, pending });
  }

  read(): void {
    const { run } = this;
    const { batch } = run.output;
    // Nobody wants the tokens inside a joined one.
    if (this.level > 0 && batch.length > 0) batch.length = batch.made.length = 0;
    if (run.state.open) resume(run);
    else read(run);
  }

  readAtEnd(): boolean {
    const { run } = this;
    const { state, offset } = run;
    const match = state.open ? undefined : run.attempts.atEnd(run.lineup(state), offset, state);
    if (match) take(run, match);
    else if (state.open) resume(run);
    return Boolean(match ?? state.open);
  }

  readPiece(): boolean {
    const { run, input } = this;
    const { offset, state: before, output, grammar, mode } = run;
    const { type } = grammar.program.actions[mode.program.defaultOutcome];
    const piece = before.pending?.piece ?? { type, skip: false, previous: type };
    const joined = this.readInside(input.token(piece.previous, offset, offset), piece, before, 0);
    const { end, state, error } = joined;
    const tokens = end > offset ? [input.token(piece.type, offset, end)] : [];
    if (piece.rule !== undefined && !state.pending?.piece) {
      const rule = grammar.program.rules[piece.rule];
      apply(
        run,
        withVerdict(run, { ...joined, rule, outcome: NO_OUTCOME, tokens, skip: piece.skip }, undefined),
        false,
      );
      return true;
    }
    if (error) {
      run.report(error);
      output.add(ERROR, offset, end);
    } else if (end > offset) {
      output.addMade(tokens[0], piece.skip);
    }
    run.moveTo(end, state);
    return end > offset || !state.pending?.piece;
  }

  finish(ending: string, resumed: string): void {
    const { grammar } = this.run;
    const parserOf = ({ id }: Rule): unknown => grammar.callbacks[id].parser;
    const finishersOf = (mode: string): Rule[] =>
      grammar.finishers.filter((rule) =>
        grammar.mode(mode).program.rules.some((own) => own.finishes && parserOf(own) === parserOf(rule)),
      );
    const staying = finishersOf(resumed);
    callFinishers(
      this.run,
      finishersOf(ending).filter((rule) => !staying.includes(rule)),
    );
  }

  reportUnclosed(frame: ModeFrame): void {
    reportUnclosed(this.run, frame);
  }

  refuse(reason: string, frame: ModeFrame): never {
    throw this.input.error("limit", reason, frame);
  }

  join(opener: Token, skip: boolean, before: RunState, after: RunState): Joined | undefined {
    // Inside a joined token, only a mode that is entered on top of the others starts another.
    const floor = this.floor === undefined ? 0 : before.frame.depth;
    if (this.enclosures.of(after.frame).joined <= floor) return undefined;
    const { type } = opener;
    return this.readInside(opener, { type, skip, previous: type }, after, floor);
  }

  /** Reads from the end of `previous` until no frame above the floor is joined. */
  private readInside(previous: Token, piece: Piece, before: RunState, floor: number): Joined {
    if (this.level === MOST_NESTED_CALLS)
      this.refuse(
        `calls of parse that read a joined mode are nested more than ${MOST_NESTED_CALLS} deep`,
        before.frame,
      );
    this.inner ??= this.fork();
    const { inner } = this;
    const { run } = inner;
    const pending = changed(before.pending, { piece: undefined });
    run.moveTo(
      previous.offset + previous.text.length,
      pending === before.pending ? before : { ...before, pending },
    );
    run.output.last = previous;
    run.idling = undefined;
    inner.floor = floor;
    inner.error = undefined;
    if (inner.readToEnd()) return { end: run.offset, state: run.state, error: inner.error };
    this.input.requireEnd();
    const rest = { type: piece.type, skip: piece.skip, previous: run.output.lastType as string };
    const open = changed(run.state.pending, { piece: rest });
    return { end: run.offset, state: { ...run.state, pending: open }, error: inner.error };
  }

  /** Whether the token has ended. Under `partialInMode`, one that lacks its closer goes on in the next text. */
  private readToEnd(): boolean {
    const { partial, options } = this.run;
    this.partial = partial || options.partialInMode === true;
    if (readJoined(this)) return true;
    if (partial || !this.input.complete || this.enclosures.unclosedAbove(this.frame, 0)) return false;
    this.partial = false;
    return readJoined(this);
  }

  private fork(): RunMachine {
    const { fallback, partial, partialInMode } = this.run.options;
    const run = this.run.fork({ fallback, partial, partialInMode });
    const inner = new RunMachine(run, this.level + 1);
    run.machine = inner;
    run.output.batch = new TokenBatch(0);
    run.onError = (error) => {
      inner.error ??= error;
    };
    return inner;
  }
}

function enclosuresOf(grammar: Grammar): Enclosures {
  const enclosures =
    enclosuresByGrammar.get(grammar) ??
    new Enclosures((name) => {
      const { joined, acceptsEnd, cut } = grammar.mode(name).program;
      return { joined, acceptsEnd, cut: cut && loneTables(cut) };
    });
  enclosuresByGrammar.set(grammar, enclosures);
  return enclosures;
}
