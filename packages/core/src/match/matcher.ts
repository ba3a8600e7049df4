import { defineMemo, type Memo, type MemoParts } from "./memo.js";

/** A test of the character behind an index above 0, or a pattern that must match ahead. */
export type Lookaround = ((text: string, index: number) => boolean) | Matcher;

/** A choice of state, at the same position, by a lookaround. */
export interface AskEdge {
  readonly lookaround: Lookaround;
  readonly yes: number;
  readonly no: number;
}

/** An automaton as flat tables. A state is the index of its row; a cell is a state plus a column. */
export interface Tables {
  /**
   * By cell: the next state if positive; 0 if not filled in yet; `-1 - outcome` to stop with a match that ends
   * before this character (outcome 0: none does); or an ask.
   */
  readonly next: Int32Array;
  /** By cell that goes on: the outcome of a match that ends before this character, to back up to. */
  readonly outcomes: Uint16Array;
  /** The column of each code unit, or 0. Only a tokenizer's tables are sure to cover more than ASCII. */
  readonly classes: Uint16Array;
  readonly asks: readonly AskEdge[];
  /** Changes whenever states are renumbered. */
  readonly generation: number;
  start(entry: number): number;
  /** The column of a character that `classes` lacks. Negative if `fill` must make room for it first. */
  classify(text: string, index: number): number;
  /** Works on an empty cell, and gives the state's number afterwards. */
  fill(state: number, column: number): number;
}

/** Text to match in. */
export interface Subject {
  readonly text: string;
  /** False if more text may follow. */
  readonly complete: boolean;
  /** What matchers remember of this text. */
  memos: Map<Matcher, Memo> | undefined;
}

/** Runs tables over text, in time linear in the text over any number of calls, and without recursion. */
export interface Matcher {
  readonly tables: Tables;
  /** Where the last match ends. */
  readonly end: number;
  /** The outcome of the match at `from`: 0 if there is none, or `STARVED`. */
  match(entry: number, subject: Subject, from: number): number;
  /** A match that starts before this index may repeat work unless it goes through `match`. */
  horizon(subject: Subject): number;
}

/** What `defineMatcher` gives. */
export interface MatcherParts {
  /** The column for the end of the input. Column 0 is for characters that are not classified yet. */
  readonly END: number;
  /** The column for the end of a chunk. A state there means that the match depends on what follows. */
  readonly MORE: number;
  /** A cell of `ASK - n` stands for `asks[n]`. */
  readonly ASK: number;
  /** What a match gives instead of an outcome when it needs more input. */
  readonly STARVED: number;
  readonly Matcher: new (tables: Tables) => Matcher;
}

/**
 * The one source of the scan loop. The text of this function goes into standalone modules, so it may use
 * nothing outside itself but globals.
 */
export function defineMatcher({ CHECKPOINT, Memo }: MemoParts): MatcherParts {
  const END = 1;
  const MORE = 2;
  const ASK = -0x20000;
  const STARVED = -1;

  class TableMatcher implements Matcher {
    end = 0;

    constructor(readonly tables: Tables) {}

    match(entry: number, subject: Subject, from: number): number {
      // Most matches are short and end where the automaton stops, so a loop that does nothing else tries first.
      const { tables } = this;
      const { text } = subject;
      let target = tables.start(entry) | 0;
      const { next, classes } = tables;
      const limit = Math.min(from + CHECKPOINT, text.length);
      for (let index = from; index < limit; index++) {
        const unit = text.charCodeAt(index);
        if (unit >= classes.length) break;
        target = next[(target + classes[unit]) | 0];
        if (target > 0) continue;
        if (target === 0 || target <= ASK || (target === -1 && index > from)) break;
        this.end = index;
        return -1 - target;
      }
      return this.matchInFull(entry, subject, from);
    }

    horizon(subject: Subject): number {
      return this.memoOf(subject)?.horizon ?? 0;
    }

    /** Also backs up, looks around, fills in the tables and remembers long matches. */
    private matchInFull(entry: number, subject: Subject, from: number): number {
      const { tables } = this;
      const { text } = subject;
      let state = tables.start(entry);
      let { next, classes } = tables;
      let outcome = 0;
      let end = from;
      let index = from;
      // Short matches end before their first checkpoint, and so pay nothing for the memo.
      let checkpoint = (from + 2 * CHECKPOINT) & -CHECKPOINT;
      let trail: number[] | undefined;
      for (;;) {
        if (index === checkpoint) {
          const memo = this.memoOf(subject);
          const recalled = memo ? memo.recall(state, index) : -1;
          if (memo && recalled > 0) [outcome, end] = [recalled, memo.end];
          if (recalled >= 0) break;
          trail ??= [];
          trail.push(state);
          checkpoint += CHECKPOINT;
        }
        let column = subject.complete ? END : MORE;
        if (index < text.length) {
          const unit = text.charCodeAt(index);
          column = (unit < classes.length && classes[unit]) || tables.classify(text, index);
        }
        const target = column < 0 ? 0 : next[state + column];
        if (target > 0) {
          if (column === MORE) return STARVED;
          const passed = tables.outcomes[state + column];
          if (passed > 0) {
            outcome = passed;
            end = index;
          }
          index++;
          if (target === state && passed === 0) index = stay(tables, state, text, index, checkpoint);
          state = target;
        } else if (target === 0) {
          const { generation } = tables;
          state = tables.fill(state, column);
          ({ next, classes } = tables);
          if (generation !== tables.generation) trail = undefined;
        } else if (target > ASK) {
          if (target < -1) {
            outcome = -1 - target;
            end = index;
          }
          break;
        } else {
          state = follow(tables.asks[ASK - target], subject, index);
          if (state === STARVED) return STARVED;
        }
      }
      if (trail) this.remember(subject).record(trail, checkpoint - trail.length * CHECKPOINT, outcome, end);
      this.end = end;
      return outcome;
    }

    private memoOf(subject: Subject): Memo | undefined {
      const memo = subject.memos?.get(this);
      return memo?.generation === this.tables.generation ? memo : undefined;
    }

    private remember(subject: Subject): Memo {
      const memo = this.memoOf(subject) ?? new Memo(this.tables.generation);
      subject.memos ??= new Map();
      subject.memos.set(this, memo);
      return memo;
    }
  }

  /** The first index from `from` on, up to `limit`, at which the state may do more than go on as itself. */
  function stay(tables: Tables, state: number, text: string, from: number, limit: number): number {
    const { next, outcomes, classes } = tables;
    const last = Math.min(limit, text.length);
    let index = from;
    for (; index < last; index++) {
      const unit = text.charCodeAt(index);
      if (unit >= classes.length) break;
      const cell = state + classes[unit];
      if (next[cell] !== state || outcomes[cell] !== 0) break;
    }
    return index;
  }

  function follow({ lookaround, yes, no }: AskEdge, subject: Subject, index: number): number {
    if (typeof lookaround === "function") return index > 0 && lookaround(subject.text, index) ? yes : no;
    const outcome = lookaround.match(0, subject, index);
    if (outcome === STARVED) return STARVED;
    return outcome > 0 ? yes : no;
  }

  return { END, MORE, ASK, STARVED, Matcher: TableMatcher };
}

/** The library's own matcher. See {@link MatcherParts}. */
export const { END, MORE, ASK, STARVED, Matcher } = defineMatcher(defineMemo());
