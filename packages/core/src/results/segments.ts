import type { Token } from "../contract/token.js";
import type { Mark } from "../host/mark.js";
import type { Run } from "../host/run.js";
import { stateAfter } from "../machine/move.js";
import type { RunState } from "../machine/state.js";
import { Replay } from "./replay.js";

/** Tokens that were read at one go: by one round of the loop, by a kernel or directly. Only the last can have none. */
export interface Segment {
  /** The index of its first token in the queue. */
  first: number;
  readonly before: Mark;
  /** The state in which that round or kernel started, after any skipped text. */
  readonly state: RunState;
  /** Whether they are not those of one round. */
  readonly listed: boolean;
  /** If a kernel's tokens do not tell all that they did, the offset at which it started. */
  readonly replayFrom?: number | undefined;
  /** Whether the round went on to fail. */
  readonly failed: boolean;
  /** By the number of its tokens before them, the marks that have been worked out. The next is a short walk from one. */
  marks?: Mark[];
}

/** How the tokens of a queue were read, from which the run's state at any of them can be worked out. */
export class Segments {
  /** Only the first `count` are good, since shortening an array is slow. */
  private list: Segment[] = [];
  private count = 0;
  private replay: Replay | undefined;

  get last(): Segment | undefined {
    return this.count > 0 ? this.list[this.count - 1] : undefined;
  }

  add(segment: Segment): void {
    this.list[this.count++] = segment;
  }

  /** The segment of the token at an index. */
  at(index: number): Segment {
    return this.list[this.find(index)];
  }

  /** Drops those that start at an index or later. */
  dropFrom(index: number): void {
    while (this.count > 0 && this.list[this.count - 1].first >= index) this.count--;
  }

  /** Drops those before the one that starts at an index, which becomes 0. */
  dropBefore(index: number): void {
    this.list = this.list.slice(this.find(index), this.count);
    this.count = this.list.length;
    for (const segment of this.list) segment.first -= index;
  }

  /** Where the run stood before the token at an index. */
  markAt(index: number, run: Run, tokens: readonly Token[], outcomes: readonly number[]): Mark {
    const segment = this.at(index);
    const { first, before, listed } = segment;
    if (index === first) return before;
    if (!listed) return insideRound(before, index - first);
    segment.marks ??= [];
    const { marks, state, replayFrom } = segment;
    let known = Math.max(0, Math.min(index - first, marks.length - 1));
    while (known > 0 && marks[known] === undefined) known--;
    if (first + known === index) return marks[known];
    const from = marks[known] ?? { ...before, offset: replayFrom ?? before.offset, state, finished: false };
    if (replayFrom === undefined) {
      marks[index - first] = walk(run, from, tokens, outcomes, first + known, index);
      return marks[index - first];
    }
    this.replay ??= new Replay(run);
    const [mark, delivered] = this.replay.read(from, index - first - known, tokens[index - 1].offset);
    if (delivered === index - first) return insideRound(before, delivered);
    marks[index - first - delivered] = mark;
    return delivered > 0 ? insideRound(mark, delivered) : mark;
  }

  private find(index: number): number {
    let low = 0;
    let high = this.count - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.list[middle].first <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** The mark after this many more tokens of the round that follows a mark. */
function insideRound(mark: Mark, count: number): Mark {
  return { ...mark, delivered: mark.delivered + count };
}

/** The mark after the tokens between two indexes, which tell all that they did. */
function walk(
  { grammar, input }: Run,
  { state, last }: Mark,
  tokens: readonly Token[],
  outcomes: readonly number[],
  from: number,
  to: number,
): Mark {
  const { actions } = grammar.program;
  let end = 0;
  for (let at = from; at < to; at++) {
    const outcome = outcomes[at];
    const { move, skip } = actions[outcome];
    const { offset, text } = tokens[at];
    end = offset + text.length;
    if (move !== undefined) state = stateAfter(state, move, input, offset, end) ?? state;
    if (!skip) last = { outcome, start: offset - input.base, end: end - input.base };
  }
  return { offset: end, state, last, delivered: 0, finished: false };
}
