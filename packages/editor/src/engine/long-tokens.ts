// Lets a run over a small window read a token that goes on far past it.
//
// A long token is one stretch, which keeps its passes. Where a match or a joined token runs out of the window, the
// machine asks here, through the operations `scanOn` and `readJoined`. Wherever a pass cannot answer, the window grows
// until it holds the token.

import {
  type Inside,
  type Lexer,
  type ModeFrame,
  NEEDS_INPUT,
  readToEnd,
  type Tables,
} from "@toks/core/internal";
import type { TextEdit } from "./edit.js";
import { type Pass, readPass, type SegmentReader } from "./pass.js";
import { automatonReader, JoinedReader, type JoinedState, sameFrames } from "./segment-readers.js";
import type { ReadContext } from "./stretch-reader.js";
import { isFrame, SLACK_AHEAD } from "./text-window.js";
import type { WindowRun } from "./window-run.js";

const NO_EDIT = { from: Infinity, to: Infinity, insert: "" };

/** A round needs one for each rule that declines first, and one more for a joined token. */
const MOST_PER_ROUND = 8;

const lexers = new WeakMap<Lexer, Lexer>();

/** The passes over one text. Wherever it has no answer, the run needs a wider window, as it would without it. */
export class LongTokens {
  /** Those of the last token. Indentation looks at a token before that has its round. */
  private recent: Pass[] = [];
  /** How far the passes before the last token's have read, and how far all have. */
  private readBefore = 0;
  private readSoFar = 0;

  /** @param oldPassesAt Gives those that were kept near an offset of the text before the edit. */
  constructor(
    private readonly context: ReadContext,
    private readonly oldPassesAt: (offset: number) => readonly Pass[],
    private readonly edit: Required<TextEdit> = NO_EDIT,
  ) {}

  /** The outcome of a match of an automaton that has reached the end of the window. Its end goes into `found`. */
  match(
    run: WindowRun,
    tables: Tables,
    entry: number,
    start: number,
    found: { end: number },
  ): number | undefined {
    if (run.inside) return undefined;
    const first = { state: tables.start(entry), generation: tables.generation };
    const pass = this.passAt(run, automatonReader(this.context, tables), start, first);
    if (!pass) return undefined;
    const { length, outcome, back } = pass.segments.sum;
    found.end = start + length - back - run.input.base;
    return outcome;
  }

  /** Takes the run to the end of a joined token, from the state in which its inside starts. */
  readJoined(
    run: WindowRun,
    inside: Inside,
    start: number,
    first: JoinedState,
    before: WindowRun["state"],
  ): void {
    const reader = new JoinedReader(this.context, inside);
    const isPlain = inside.level === 0 && !inside.isHopeless && !before.pending;
    const segments = isPlain ? this.passAt(run, reader, start, first)?.segments : undefined;
    const last = segments?.at(segments.count - 1);
    if (!segments || !last) throw NEEDS_INPUT;
    const end = start + segments.sum.length;
    const ending = reader.rounds(start + last.before.length, last.item.state, end + 1);
    // The frames in segments hold positions that are out of date, so the run gets its own back.
    const outside = inside.outside as ModeFrame;
    if (!sameFrames(ending.run.state.frame, outside)) throw NEEDS_INPUT;
    let { fault } = ending.inside;
    if (fault && isFrame(fault.at)) {
      const isOwn = first.frame.parent === outside && fault.at.depth === first.frame.depth;
      if (!isOwn && (!fault.isOfWhole || fault.end)) throw NEEDS_INPUT;
      fault = { ...fault, at: first.frame };
    }
    Object.assign(inside, { fault, last: ending.inside.last, lastStart: ending.inside.lastStart });
    run.moveTo(end, { ...before, frame: outside });
  }

  private passAt<State>(run: WindowRun, reader: SegmentReader<State>, start: number, state: State) {
    const { input } = run;
    const { size } = this.context;
    // The user's code would read past the window, and a pass knows nothing of cuts.
    if (input.watcher.isInCall || input.view) return undefined;
    const isAlike = ({ kind, segments }: Pass): boolean =>
      kind === reader.kind && reader.same(segments.at(0)?.item.state as State, state);
    let pass = this.recent.find((each) => each.start === start && isAlike(each)) as Pass<State> | undefined;
    if (!pass) {
      const old = this.oldPasses(start).find(isAlike) as Pass<State> | undefined;
      if (!(old || input.end - start >= size) || !this.mayStart(run.roundStart, start)) return undefined;
      pass = readPass(reader, { start, state, old, edit: this.edit, size });
      this.recent.push(pass);
    }
    const { length, ahead } = pass.segments.sum;
    this.readSoFar = Math.max(this.readSoFar, start + length + ahead);
    input.noteAhead(start + length + ahead - input.base);
    run.passes.push(pass);
    return pass;
  }

  /** Rounds that read the same far text again and again are left to the matcher, whose memory keeps that linear. */
  private mayStart(round: number, start: number): boolean {
    if (this.recent.every((pass) => pass.start < round))
      [this.recent, this.readBefore] = [[], this.readSoFar];
    return this.recent.length < MOST_PER_ROUND && start + this.context.size + SLACK_AHEAD >= this.readBefore;
  }

  /** Those whose start has come to lie at an offset. */
  private oldPasses(start: number): Pass[] {
    const { from, to, insert } = this.edit;
    const places = start <= from ? [start] : [];
    if (start >= from + insert.length) places.push(start - insert.length - from + to);
    return places.flatMap((place) => this.oldPassesAt(place).filter((pass) => pass.start === place));
  }
}

/** The lexer, made to turn to a `WindowRun`'s long tokens where its window is too small. */
export function withLongTokens(lexer: Lexer): Lexer {
  const own =
    lexers.get(lexer) ??
    ({
      ...lexer,
      scanOn: (run, ...rest) => (run as WindowRun).longTokens?.match(run as WindowRun, ...rest),
      readFlat: (run, ...rest) => unlessStarved(run as WindowRun, () => lexer.readFlat?.(run, ...rest)),
      readJoined(given, inside) {
        const run = given as WindowRun;
        const { offset, state } = run;
        const first = { frame: state.frame, type: inside.type };
        const hasEnded = unlessStarved(run, () => {
          readToEnd(run, inside);
          return true;
        });
        if (!hasEnded) run.longTokens?.readJoined(run, inside, offset, first, state);
      },
    } satisfies Lexer);
  lexers.set(lexer, own);
  return own;
}

/** What some work gives, or nothing if it needs more text and the run has long tokens to turn to. */
function unlessStarved<Result>({ input, longTokens }: WindowRun, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error !== NEEDS_INPUT || !longTokens || input.watcher.isInCall) throw error;
    input.starved = false;
    return undefined;
  }
}
