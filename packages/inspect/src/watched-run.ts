// A run of the library's own loop, one round at a time and with no kernel, that tells of what it tries.

import type { RunOptions, Toks } from "@toks/core";
import type { Attempt, Reader } from "@toks/core/internal";
import {
  type Action,
  Grammar,
  type ModeProgram,
  type Rule,
  Run,
  type RunState,
  step,
  TokenBatch,
} from "@toks/core/internal";

/** A parser that asks this often for text past the end of the input will never stop. */
const MOST_READS_PAST_END = 100_000;

/** Where the rules of a mode get their turn. */
export interface Place {
  readonly mode: ModeProgram;
  readonly start: number;
  readonly state: RunState;
}

/** A step of a rule that the tables leave to a function, such as a call of `parse`. */
export interface Reading extends Omit<Place, "mode"> {
  readonly rule: Rule;
  readonly action: Action;
  /** Takes the step, as often as it is called. */
  read(): Attempt;
}

/** Thrown through a parser that would never return. */
export class Endless extends Error {
  override message = "a parser keeps reading at the end of the input, and would never return";
}

export class WatchedRun extends Run {
  /** Is told before the rules are tried at a place. It sees the text as they do, up to any cut. */
  onPlace: ((place: Place) => void) | undefined;
  /** Stands in for each reading. */
  onReading: ((reading: Reading) => Attempt) | undefined;
  private readsPastEnd = 0;

  constructor(
    readonly toks: Toks,
    text: string,
    options: Pick<RunOptions, "mode" | "fallback"> = {},
  ) {
    super(watchable(toks.compiled(options.fallback)), text, true, {
      ...options,
      trivia: true,
      onError: () => {},
    });
    this.output.batch = new TokenBatch(8);
    const { input } = this;
    const { requireEnd } = input;
    input.requireEnd = () => {
      if (++this.readsPastEnd > MOST_READS_PAST_END + text.length) throw new Endless();
      requireEnd.call(input);
    };
  }

  /** One round, whose tokens are dropped. It says whether the run goes on. */
  round(): boolean {
    const { batch } = this.output;
    batch.length = batch.made.length = this.readsPastEnd = 0;
    step(this);
    return this.status === "running";
  }

  /** Does some work of which `onPlace` is not told. */
  aside<Result>(work: () => Result): Result {
    const { onPlace } = this;
    this.onPlace = undefined;
    this.readsPastEnd = 0;
    try {
      return work();
    } finally {
      this.onPlace = onPlace;
    }
  }
}

const copies = new WeakMap<Grammar, Grammar>();

/** A copy of a grammar whose modes and actions report to their run. Other runs of the tokenizer are not slowed. */
function watchable(original: Grammar): Grammar {
  const known = copies.get(original);
  if (known) return known;
  const grammar = new Grammar(original.program, original.callbacks);
  for (const mode of grammar.modes.values()) {
    const { lineupAt } = mode;
    mode.lineupAt = (run, start, state, asker) => {
      const { onPlace } = run as Partial<WatchedRun>;
      if (onPlace && !asker) (run as WatchedRun).aside(() => onPlace({ mode: mode.program, start, state }));
      return lineupAt.call(mode, run, start, state, asker);
    };
  }
  const { actions, finishers = [] } = new Run(grammar, "", true, {}).lexer;
  // Linking makes each object that has a `read`, so none of them belongs to the original.
  for (const reader of [...actions, ...finishers])
    if (reader.read) Object.assign(reader, { read: watched(reader.read) });
  copies.set(original, grammar);
  return grammar;
}

function watched(reader: Reader): Reader {
  return (run, start, state, action, end) => {
    const read = (): Attempt => reader(run, start, state, action, end);
    const { onReading } = run as Partial<WatchedRun>;
    const rule = action.rule as Rule;
    return onReading ? onReading({ rule, action: action as Action, start, state, read }) : read();
  };
}
