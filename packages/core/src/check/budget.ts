/** The work that one `check()` may do, in visits to NFA nodes. It is not time, so findings never vary. */
const TOTAL_WORK = 1_200_000;

/** The work that one search may do, so that one hard rule does not use up what the others need. */
const SEARCH_WORK = 100_000;

/** Counts the work of one `check()`. */
export class Budget {
  private used = 0;
  private searchStart = 0;

  /** Whether the whole check must stop. */
  get spent(): boolean {
    return this.used > TOTAL_WORK;
  }

  /** Whether the current search must stop. */
  get searchSpent(): boolean {
    return this.spent || this.used - this.searchStart > SEARCH_WORK;
  }

  beginSearch(): void {
    this.searchStart = this.used;
  }

  charge(work: number): void {
    this.used += work;
  }
}
