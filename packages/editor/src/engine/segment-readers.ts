// The two kinds of pass. Each throws `NEEDS_INPUT` at what it cannot do, and the token is then read whole.

import {
  charLength,
  type Grammar,
  INITIAL_STATE,
  type Inside,
  type Lexer,
  type ModeFrame,
  type ModeProgram,
  matchPart,
  NEEDS_INPUT,
  Run,
  readToEnd,
  STARVED,
  sameRunState,
  type Tables,
} from "@toks/core/internal";
import type { SegmentReader } from "./pass.js";
import type { DocumentText } from "./stretch.js";
import { SLACK_AHEAD, SLACK_BEHIND, type TextWindow, windowOn } from "./text-window.js";

/** The text to read. A segment may look about `size` code units past its end. */
interface Subject {
  readonly grammar: Grammar;
  readonly source: DocumentText;
  readonly size: number;
}

/** States are renumbered when their tables start afresh. */
export interface AutomatonState extends Pick<Tables, "generation"> {
  readonly state: number;
}

/** Where the loop stands between two rounds inside a joined token. */
export interface JoinedState extends Pick<Inside, "type" | "isAfterText"> {
  readonly frame: ModeFrame;
}

/** Thrown through the loop where a segment ends. */
const STOP = Symbol("stop");

const plainModes = new WeakMap<ModeProgram, boolean>();

function windowFor({ source, size }: Subject, from: number, stop: number): TextWindow {
  return windowOn(
    source,
    Math.max(0, from - 2 * SLACK_BEHIND),
    Math.min(stop + size + 2 * SLACK_AHEAD, source.length),
  );
}

export function automatonReader(subject: Subject, tables: Tables): SegmentReader<AutomatonState> {
  return {
    kind: tables,
    same: (a, b) => a.state === b.state && a.generation === b.generation,
    read(from, { state: first, generation }, stop) {
      const input = windowFor(subject, from, stop);
      const { base } = input;
      const to = stop < subject.source.length ? stop - base : Infinity;
      const { state, index, outcome, end } = matchPart(tables, first, input, from - base, to);
      if (state === STARVED || tables.generation !== generation) throw NEEDS_INPUT;
      const ahead = Math.max(0, input.furthest - index) + SLACK_AHEAD;
      const next = state > 0 ? { state, generation } : undefined;
      return { length: base + index - from, ahead, outcome, back: index - end, next };
    },
  };
}

/** Reads the joined token that `outer` describes. */
export class JoinedReader implements SegmentReader<JoinedState> {
  readonly kind = "joined";

  constructor(
    private readonly subject: Subject,
    private readonly outer: Inside,
  ) {}

  same(a: JoinedState, b: JoinedState): boolean {
    return a.type === b.type && !a.isAfterText === !b.isAfterText && sameFrames(a.frame, b.frame);
  }

  read(from: number, state: JoinedState, stop: number): ReturnType<SegmentReader<JoinedState>["read"]> {
    const { run, inside, hasEnded } = this.rounds(from, state, stop);
    const { input, offset } = run;
    // Only the last segment is read again for the token's error.
    if (inside.fault && !hasEnded) throw NEEDS_INPUT;
    const ahead = Math.max(0, input.base + input.furthest - offset) + SLACK_AHEAD;
    const next = hasEnded
      ? undefined
      : { frame: run.state.frame, type: inside.type, isAfterText: inside.isAfterText };
    return { length: offset - from, ahead, outcome: 0, back: 0, next };
  }

  /** Has the loop make its rounds, until the token ends or one would start at `stop` or later. */
  rounds(from: number, { frame, type, isAfterText }: JoinedState, stop: number) {
    const input = windowFor(this.subject, from, stop);
    const run = new Run(this.subject.grammar, input, input.complete, { trivia: true });
    const { floor, level, outside } = this.outer;
    const inside: Inside = { floor, level, outside, type, start: from, end: from, isAfterText };
    Object.assign(run, { inside, lexer: stoppingAt(stop, run, inside) });
    run.moveTo(from, { ...INITIAL_STATE, frame });
    try {
      readToEnd(run, inside);
    } catch (error) {
      if (error !== STOP) throw NEEDS_INPUT;
      return { run, inside, hasEnded: false };
    }
    if (run.state.pending) throw NEEDS_INPUT;
    return { run, inside, hasEnded: true };
  }
}

/** Whether two stacks differ only in the places of their openers. */
export function sameFrames(a: ModeFrame, b: ModeFrame): boolean {
  return a === b || sameRunState({ ...INITIAL_STATE, frame: a }, { ...INITIAL_STATE, frame: b });
}

function stoppingAt(stop: number, run: Run, inside: Inside): Lexer {
  const { lexer, input } = run;
  return {
    ...lexer,
    // The loop asks this before each round, and inside a joined token it has nothing else to do.
    readPiece() {
      if (run.state.pending || !isPlain(run.mode.program)) throw NEEDS_INPUT;
      if (run.inside === inside && run.offset >= stop) throw STOP;
      return false;
    },
    skipInside() {
      const least = run.offset + charLength(input.text, run.offset - input.base);
      lexer.skipInside?.(run);
      if (run.inside === inside) run.offset = Math.min(run.offset, Math.max(least, stop));
    },
  };
}

/** Whether a mode's rules see no more than a `JoinedState` and the text nearby. */
function isPlain(mode: ModeProgram): boolean {
  const answer =
    plainModes.get(mode) ??
    (!mode.cut && !mode.rules.some((rule) => rule.calls || rule.guarded || rule.byText || rule.native));
  plainModes.set(mode, answer);
  return answer;
}
