import { MAX_OUTCOME, NO_OUTCOME } from "../tables/layout.js";

/** Matches are remembered at every multiple of this index. */
export const CHECKPOINT = 32;
/** What `recall` gives for a state and a place that no match has passed. */
export const NOT_KNOWN = -1;

const BLOCK_BITS = 7;
const OUTCOMES = MAX_OUTCOME + 1;
const PAGE_BITS = 10;

/** Where a match ends. */
export interface Extent {
  end: number;
}

/**
 * What long matches found, by state and position, so that reading far ahead and backing up is not paid for
 * again from the next position (Reps, "Maximal-munch tokenization in linear time", 1998).
 */
export class Memo {
  /** How far a remembered match has read. */
  private horizon = 0;
  private readonly blocks: (Map<number, number> | undefined)[] = [];
  private oldestBlock = 0;
  /** Files the last record, once a match comes back to its stretch. After a long token, none does. */
  private file: (() => void) | undefined;
  private readonly answerPages: (Int8Array | undefined)[] = [];

  /** @param generation That of the tables whose states are remembered. */
  constructor(readonly generation: number) {}

  /** The outcome of the best match from this state on, whose end it puts in `found`; or `NOT_KNOWN`. */
  recall(state: number, index: number, found: Extent): number {
    if (index > this.horizon) return NOT_KNOWN;
    this.file?.();
    const known = this.blocks[blockOf(index)]?.get(keyOf(state, index));
    if (known === undefined) return NOT_KNOWN;
    found.end = Math.floor(known / OUTCOMES);
    return known % OUTCOMES;
  }

  /** `trail` holds the state at each checkpoint from `first` on, of a match with this outcome and end. */
  record(trail: readonly number[], first: number, outcome: number, end: number): void {
    if (first <= this.horizon + CHECKPOINT) this.file?.();
    while (this.oldestBlock < blockOf(first) - 1) this.blocks[this.oldestBlock++] = undefined;
    this.file = () => {
      this.file = undefined;
      let index = first;
      for (const state of trail) {
        const block = this.blocks[blockOf(index)] ?? new Map<number, number>();
        const isAhead = outcome !== NO_OUTCOME && index <= end;
        block.set(keyOf(state, index), isAhead ? end * OUTCOMES + outcome : NO_OUTCOME);
        this.blocks[blockOf(index)] = block;
        index += CHECKPOINT;
      }
    };
    this.horizon = Math.max(this.horizon, first + (trail.length - 1) * CHECKPOINT);
  }

  /** For a lookahead: whether it matches at this index, if `noteAnswer` has been told. */
  answerAt(index: number): boolean | undefined {
    const noted = this.answerPages[index >> PAGE_BITS]?.[index & ((1 << PAGE_BITS) - 1)];
    return noted ? noted > 0 : undefined;
  }

  noteAnswer(index: number, matches: boolean): void {
    const page = this.answerPages[index >> PAGE_BITS] ?? new Int8Array(1 << PAGE_BITS);
    page[index & ((1 << PAGE_BITS) - 1)] = matches ? 1 : -1;
    this.answerPages[index >> PAGE_BITS] = page;
  }
}

function blockOf(index: number): number {
  return (index / CHECKPOINT) >> BLOCK_BITS;
}

function keyOf(state: number, index: number): number {
  return (state << BLOCK_BITS) | ((index / CHECKPOINT) & ((1 << BLOCK_BITS) - 1));
}
