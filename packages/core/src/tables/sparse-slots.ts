/** An entry is a state, a column and a slot. No state is 0. */
const ENTRY = 3;

/**
 * Finds the cells that have no place in a row. A large vocabulary has a great many states, or classes of
 * character, and uses one or two cells of each, so rows for them all would be nearly empty.
 */
export class SparseSlots {
  size = 0;
  private entries = new Int32Array(64 * ENTRY);
  private bits = 6;

  /** The slot of a cell. One that has none yet gets `fresh`. */
  slotOf(state: number, column: number, fresh: number): number {
    const { entries, bits } = this;
    let at = (Math.imul(state + Math.imul(column, 0x85ebca6b), 0x9e3779b1) >>> (32 - bits)) * ENTRY;
    for (; entries[at] !== 0; at = (at + ENTRY) % entries.length) {
      if (entries[at] === state && entries[at + 1] === column) return entries[at + 2];
    }
    entries[at] = state;
    entries[at + 1] = column;
    entries[at + 2] = fresh;
    if (++this.size > 1 << (bits - 1)) this.grow();
    return fresh;
  }

  private grow(): void {
    const old = this.entries;
    this.entries = new Int32Array(old.length * 2);
    this.bits++;
    this.size = 0;
    for (let at = 0; at < old.length; at += ENTRY) {
      if (old[at] !== 0) this.slotOf(old[at], old[at + 1], old[at + 2]);
    }
  }
}
