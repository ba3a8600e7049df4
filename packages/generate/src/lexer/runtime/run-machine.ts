// A run of a generated lexer, as the library's machine sees it.

import type { Token, TokenizeError } from "@toks/core";
import {
  changed,
  charLength,
  Enclosures,
  FIRST_FRAME,
  goesInCircles,
  IDLE_MATCHES,
  Idling,
  isJoined,
  type Machine,
  type ModeFrame,
  neverClosed,
  type Pending,
  readJoined,
  round,
  startsLine,
  unclosedAbove,
  waitersOf,
} from "@toks/core/internal";
import { complete, type Guard } from "./attempts.js";
import { put, step } from "./loop.js";
import { moveTo, unclosedAt } from "./modes.js";
import {
  type Chooser,
  errorOf,
  type Fault,
  type Match,
  type Mode,
  positionAt,
  type Run,
  report,
  WHITESPACE,
} from "./run.js";

type Traits = NonNullable<Mode["traits"]>;

/** Reads all of the text by rounds of the machine. */
export function byMachine(maxDepth: number): (run: Run) => void {
  return (run) => {
    const machine = new RunMachine(run, maxDepth);
    run.machine = machine;
    while (round(machine));
  };
}

/** Reports the innermost mode that is open at the end of the input, or else the first that waits. */
export function requireAllClosed(run: Run): void {
  const frame =
    unclosedAbove(run.frame ?? FIRST_FRAME, 0, (mode) => traitsOf(run, mode).acceptsEnd) ??
    waitersOf(run.pending).next().value?.[0].frame;
  if (frame) reportUnclosed(run, frame);
}

/** At the end of the text it tries the rules that have `empty`, each by its guards and the outcome of its opener. */
export function withEmpties(
  chooser: Chooser,
  empties: readonly (readonly [readonly Guard[], number])[],
): Chooser {
  return (run, start, asker) => {
    if (start < run.text.length) return chooser(run, start, asker);
    for (const [guards, outcome] of empties) {
      const match =
        guards.every((allows) => allows(run, start)) && complete(run, start, run.actions[outcome]);
      if (match) return match;
    }
    return undefined;
  };
}

/** Whitespace and default tokens end where a rule matches, and so also where a mode that waits starts. */
export function untilWaiter(chooser: Chooser): Chooser {
  return (run, start, asker) =>
    asker === undefined && start > run.start && run.pending?.queue && startsLine(run.text, start)
      ? { action: WHITESPACE, end: start }
      : chooser(run, start, asker);
}

class RunMachine implements Machine {
  readonly partial = false;
  readonly isSuspended = false;
  readonly enclosures: Enclosures;
  floor: number | undefined;
  private idling = new Idling();

  constructor(
    readonly input: Run,
    readonly maxDepth: number,
  ) {
    this.enclosures = new Enclosures((mode) => traitsOf(input, mode));
  }

  get index(): number {
    return this.input.start;
  }

  get frame(): ModeFrame {
    return this.input.frame ?? FIRST_FRAME;
  }

  get pending(): Pending | undefined {
    return this.input.pending;
  }

  moveTo(frame: ModeFrame, pending: Pending | undefined): void {
    moveTo(this.input, frame);
    this.input.pending = pending;
  }

  read(): void {
    const { input: run, index } = this;
    if (this.readAtEnd()) return;
    if (this.floor === undefined) {
      run.start = step(run, index, undefined);
      return;
    }
    let end = index;
    do end += charLength(run.text, end);
    while (end < run.text.length && !run.mode.best(run, end));
    run.start = end;
  }

  readAtEnd(): boolean {
    const match = this.input.mode.best(this.input, this.index);
    if (match) this.take(match);
    return match !== undefined;
  }

  readPiece(): boolean {
    const { index, pending, frame } = this;
    const { type, skip } = pending?.piece ?? {
      type: traitsOf(this.input, frame.name).defaultType,
      skip: false,
    };
    this.input.pending = changed(pending, { piece: undefined });
    const [end, fault] = this.readInside(type, "", index);
    if (fault || end > index)
      this.input.start = put(this.input, index, { action: { type, skip }, end }, fault, end);
    return true;
  }

  finish(ending: string, resumed: string): void {
    const { input: run } = this;
    const staying = traitsOf(run, resumed).finishers;
    for (const finish of traitsOf(run, ending).finishers) if (!staying.includes(finish)) finish(run);
  }

  reportUnclosed(frame: ModeFrame): void {
    reportUnclosed(this.input, frame);
  }

  refuse(reason: string, frame: ModeFrame): never {
    const [, , ...place] = unclosedAt(this.input, frame, reason);
    throw errorOf(this.input, ["limit", reason, ...place]);
  }

  joinedBy(
    start: number,
    { action, end: from, type = action.type, fault }: Match,
  ): { end: number; changesMode: boolean } | undefined {
    if (!action.joins || fault || this.floor !== undefined) return undefined;
    const { input: run, frame, pending } = this;
    const { line, lineStart, nextLine } = run;
    const isRefused = action.settle?.(run, start, from, type);
    const [end] = isRefused ? [from] : this.readInside(type, run.text.slice(start, from), from);
    const changesMode = frame !== this.frame;
    this.moveTo(frame, pending);
    Object.assign(run, { line, lineStart, nextLine });
    return isRefused ? undefined : { end, changesMode };
  }

  private take(winner: Match): void {
    const { input: run, index: start, frame, pending } = this;
    const { action, type = action.type } = winner;
    if (!action.settle && !action.name && action.error === undefined) {
      run.start = step(run, start, winner);
      return;
    }
    let match: Match = { ...winner, fault: winner.fault ?? action.settle?.(run, start, winner.end, type) };
    const hasMoved = frame !== this.frame || pending !== this.pending;
    const joins = hasMoved && this.floor === undefined && isJoined(this, this.frame);
    if (joins) {
      const [end, fault] = this.readInside(type, run.text.slice(start, match.end), match.end);
      // What a parser has decoded is no longer all of the token.
      match = {
        ...match,
        end,
        fault,
        ...(match.inner !== undefined && { action: { type, skip: action.skip }, inner: undefined }),
      };
    }
    if (action.error !== undefined && !(hasMoved ? match.fault : winner.fault)) {
      if (this.floor === undefined && !joins && match.end > start) this.moveTo(frame, pending);
      match = { ...match, fault: ["invalid", action.error, start, match.end] };
    }
    if (match.fault && match.end === start && !hasMoved && start < run.text.length)
      match = { ...match, end: start + charLength(run.text, start) };
    if (action.name && match.end === start && this.idling.note(start, this.frame.depth) > IDLE_MATCHES) {
      const { line, column } = positionAt(run, start);
      throw Object.assign(Error(goesInCircles(action.name, line, column)), { name: "GrammarError" });
    }
    run.start = put(run, start, match, match.fault, match.end);
  }

  /** Where the joined token ends whose opener ends at `from`, and its first fault. It leaves the run's place as it was. */
  private readInside(type: string, text: string, from: number): [end: number, fault: Fault | undefined] {
    const { input: run, idling } = this;
    const { tokens, previous, onError, start, line, lineStart, nextLine, base } = run;
    let fault: Fault | undefined;
    run.onError = (error) => {
      const { code, reason, span } = error as TokenizeError;
      fault ??= [code, reason, span.start.offset - base, span.end.offset - base, span];
    };
    Object.assign(run, { tokens: [], previous: { type, text } as Token, start: from });
    [this.floor, this.idling] = [0, new Idling()];
    readJoined(this);
    const end = run.start;
    [this.floor, this.idling] = [undefined, idling];
    Object.assign(run, { tokens, previous, onError, start, line, lineStart, nextLine });
    return [end, fault];
  }
}

function traitsOf({ modes }: Run, mode: string): Traits {
  return modes.get(mode)?.traits as Traits;
}

function reportUnclosed(run: Run, frame: ModeFrame): void {
  report(run, run.start, run.start, unclosedAt(run, frame, neverClosed(frame)));
}
