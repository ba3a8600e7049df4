/**
 * What long matches found, by state and position, so that reading far ahead and backing up is not paid for
 * again from the next position (Reps, "Maximal-munch tokenization in linear time", 1998).
 */
export interface Memo {
  /** That of the tables whose states are remembered. */
  readonly generation: number;
  /** How far a remembered match has read. A match that starts before here must consult the memo. */
  readonly horizon: number;
  /** Where the match that `recall` found ends. */
  readonly end: number;
  /** The outcome of the best match from this state on: 0 if there is none, -1 if that is not known. */
  recall(state: number, index: number): number;
  /** `trail` holds the state at each checkpoint from `first` on, of a match with this outcome and end. */
  record(trail: readonly number[], first: number, outcome: number, end: number): void;
}

/** What `defineMemo` gives. */
export interface MemoParts {
  /** Matches are remembered at every multiple of this offset. */
  readonly CHECKPOINT: number;
  readonly Memo: new (generation: number) => Memo;
}

/** The text of this function goes into standalone modules, so it may use nothing outside itself but globals. */
export function defineMemo(): MemoParts {
  const CHECKPOINT = 32;
  const BLOCK_BITS = 7;
  const OUTCOMES = 0x10000;

  class Checkpoints implements Memo {
    horizon = 0;
    end = 0;
    private readonly blocks: (Map<number, number> | undefined)[] = [];
    private oldestBlock = 0;
    /** The last record, filed only once a match comes back to its stretch. After a long token, none does. */
    private pending: { trail: readonly number[]; first: number; outcome: number; end: number } | undefined;

    constructor(readonly generation: number) {}

    recall(state: number, index: number): number {
      if (index > this.horizon) return -1;
      this.file();
      const known = this.blocks[blockOf(index)]?.get(keyOf(state, index));
      if (known === undefined) return -1;
      this.end = Math.floor(known / OUTCOMES);
      return known % OUTCOMES;
    }

    record(trail: readonly number[], first: number, outcome: number, end: number): void {
      if (first <= this.horizon + CHECKPOINT) this.file();
      while (this.oldestBlock < blockOf(first) - 1) this.blocks[this.oldestBlock++] = undefined;
      this.pending = { trail, first, outcome, end };
      this.horizon = Math.max(this.horizon, first + (trail.length - 1) * CHECKPOINT);
    }

    private file(): void {
      if (!this.pending) return;
      const { trail, first, outcome, end } = this.pending;
      this.pending = undefined;
      let index = first;
      for (const state of trail) {
        const block = this.blocks[blockOf(index)] ?? new Map<number, number>();
        block.set(keyOf(state, index), outcome > 0 && index <= end ? end * OUTCOMES + outcome : 0);
        this.blocks[blockOf(index)] = block;
        index += CHECKPOINT;
      }
    }
  }

  function blockOf(index: number): number {
    return (index / CHECKPOINT) >> BLOCK_BITS;
  }

  function keyOf(state: number, index: number): number {
    return (state << BLOCK_BITS) | ((index / CHECKPOINT) & ((1 << BLOCK_BITS) - 1));
  }

  return { CHECKPOINT, Memo: Checkpoints };
}
