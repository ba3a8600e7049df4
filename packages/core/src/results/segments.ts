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
}

/** How the tokens of a queue were read, from which the run's state at any of them can be worked out. */
export class Segments {
  /** Only the first `count` are good, since shortening an array is slow. */
  private list: Segment[] = [];
  private count = 0;
  /** The last mark that was worked out inside a segment, from which the next is a short walk. */
  private walked: { segment: Segment; count: number; mark: Mark } | undefined;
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
    this.walked = undefined;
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
    if (!listed) return { ...before, delivered: before.delivered + index - first };
    const { grammar, input } = run;
    const { actions } = grammar.program;
    const { walked } = this;
    const goesOn = walked !== undefined && walked.segment === segment && first + walked.count <= index;
    if (segment.replayFrom !== undefined) {
      const start = { ...before, offset: segment.replayFrom, state: segment.state, finished: false };
      const count = index - first - (goesOn ? walked.count : 0);
      this.replay ??= new Replay(run);
      const [mark, delivered] = this.replay.read(
        goesOn ? walked.mark : start,
        count,
        tokens[index - 1].offset,
      );
      this.walked = { segment, count: index - first - delivered, mark };
      return delivered > 0 ? { ...mark, delivered } : mark;
    }
    let state = goesOn ? walked.mark.state : segment.state;
    let { last } = goesOn ? walked.mark : before;
    for (let at = first + (goesOn ? walked.count : 0); at < index; at++) {
      const outcome = outcomes[at];
      const { move, skip } = actions[outcome];
      const { offset, text } = tokens[at];
      const end = offset + text.length;
      if (move !== undefined) state = stateAfter(state, move, input, offset, end) ?? state;
      if (!skip) last = { outcome, start: offset - input.base, end: end - input.base };
    }
    const { offset, text } = tokens[index - 1];
    const mark = { offset: offset + text.length, state, last, delivered: 0, finished: false };
    this.walked = { segment, count: index - first, mark };
    return mark;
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
