// The layout of the tables that a kernel reads. They run from one token into the next, so a kernel has nothing to
// decide at a token's end. They lie in one buffer, which the WebAssembly kernel keeps a copy of:
//
//   part       holds
//   columns    32 bits for each code unit: the byte offset of its column in the cells, or 0 if that is not known yet
//   skips      32 bytes for each state that has a skip: see `addSkip`
//   cells      column after column, `stride` bytes apart. A state is the byte offset of its cell in any column
//
// A cell is 32 bits. The low half is the state after the character. The high half is the outcome of a token that
// ends before the character, or 0, and its top bit says that the token is listed only by a run with `trivia`. Columns
// come first so that finding a column never waits for the state.

/** Three states that no character leaves, by which a kernel stops. An empty cell leads to the first. */
export const UNFILLED = 0;
/** The tables cannot decide the token under way: it must back up, look ahead, or go to the fallback. */
export const REFUSED = 4;
/** The cell that led here ended a token that needs more than to be listed, such as a call of its parser. */
export const HALTED = 8;

/** The column of every unit that is not classified yet. Its cells stay empty. */
export const UNKNOWN_COLUMN = 0;
/** Not for characters. A state's cell here is 0, `SKIP_UNPLANNED`, or the byte offset of its skip. */
export const SKIP_COLUMN = 1;
/** The state stays as it is on some character, and nobody has worked out on which. */
export const SKIP_UNPLANNED = 1;

/** A cell has no room for a higher outcome. */
export const MAX_FUSED_OUTCOME = 0x7fff;

export const UNITS = 0x10000;
const CELL_BYTES = 4;
const MAX_STATES = 0x10000 / CELL_BYTES;
/** Room for 256 columns of all the states, or for more columns of fewer, as keywords in Chinese need. */
const MAX_CELLS = 0x100 * MAX_STATES;
const SKIP_BYTES = 32;
const MAX_SKIPS = 256;
const SKIPS_AT = 4 * UNITS;
export const CELLS_AT = SKIPS_AT + MAX_SKIPS * SKIP_BYTES;
/** Keeps the first cells of all columns, which are the busiest, from competing for the same lines of the cache. */
const STRIDE_PADDING = 64;

export function fusedCell(outcome: number, state: number, isTrivia: boolean): number {
  return (Number(isTrivia) << 31) | (outcome << 16) | state;
}

export function stateAfter(cell: number): number {
  return cell & 0xffff;
}

export function endedOutcome(cell: number): number {
  return (cell >> 16) & MAX_FUSED_OUTCOME;
}

export function endsTrivia(cell: number): boolean {
  return cell < 0;
}

/** A number from 0 for each state. */
export function indexOfState(state: number): number {
  return state >> 2;
}

/** The tables, which grow as states and columns are added. A state keeps its number. */
export class FusedTables {
  /** The buffer, which is replaced when it grows. */
  words = new Int32Array(0);
  /** The bytes from one column to the next. */
  stride = 0;
  /** While a kernel keeps a copy of this buffer: the indexes of the words that the copy lacks. */
  changes: number[] | undefined;
  /** The code units whose columns are known. */
  readonly units: number[] = [];
  private stateRoom = 0;
  private columnRoom = 0;
  private stateCount = indexOfState(HALTED) + 1;
  private columnCount = 0;
  private readonly skips = new Map<string, number>();

  constructor() {
    this.resize(128, 64);
    this.addColumn();
    this.columnCount++;
  }

  columnOf(unit: number): number {
    return this.words[unit] / this.stride;
  }

  setColumn(unit: number, column: number): void {
    this.units.push(unit);
    this.words[unit] = column * this.stride;
    this.changes?.push(unit);
  }

  cell(state: number, column: number): number {
    return this.words[(CELLS_AT + column * this.stride + state) >> 2];
  }

  setCell(state: number, column: number, cell: number): void {
    const index = (CELLS_AT + column * this.stride + state) >> 2;
    this.words[index] = cell;
    this.changes?.push(index);
  }

  /** A new state with empty cells, unless there is no room for one. */
  addState(): number | undefined {
    if (this.stateCount === this.stateRoom && !this.resize(this.stateRoom * 2, this.columnRoom))
      return undefined;
    return this.stateCount++ * CELL_BYTES;
  }

  /** A new column with empty cells, unless there is no room for one. */
  addColumn(): number | undefined {
    if (this.columnCount === this.columnRoom && !this.resize(this.stateRoom, this.columnRoom * 2))
      return undefined;
    for (const state of [REFUSED, HALTED]) this.setCell(state, this.columnCount, state);
    return this.columnCount++;
  }

  /**
   * Stores which units a state must look at: these of ASCII, and those from `first` to `last`. It gives the value
   * for the state's cell in `SKIP_COLUMN`. In the first 16 bytes, the unit `16 * h + l` is bit `h` of byte `l`. Then
   * come 16 bits for the start of the range, and 16 for its length.
   */
  addSkip(ascii: readonly number[], { first, last }: { first: number; last: number }): number {
    const key = `${ascii} ${first} ${last}`;
    const known = this.skips.get(key);
    if (known !== undefined || this.skips.size === MAX_SKIPS) return known ?? 0;
    const at = SKIPS_AT + this.skips.size * SKIP_BYTES;
    this.skips.set(key, at);
    const bytes = new Uint8Array(this.words.buffer, at);
    for (const unit of ascii) bytes[unit & 15] |= 1 << (unit >> 4);
    this.words[(at + 16) >> 2] = first | (Math.max(0, last + 1 - first) << 16);
    for (let byte = 0; byte < SKIP_BYTES; byte += 4) this.changes?.push((at + byte) >> 2);
    return at;
  }

  /** It says whether the tables may grow so large. */
  private resize(stateRoom: number, columnRoom: number): boolean {
    if (stateRoom > MAX_STATES || stateRoom * columnRoom > MAX_CELLS) return false;
    const { words: old, stride: oldStride } = this;
    this.stateRoom = stateRoom;
    this.columnRoom = columnRoom;
    this.stride = stateRoom * CELL_BYTES + STRIDE_PADDING;
    this.words = new Int32Array((CELLS_AT + columnRoom * this.stride) >> 2);
    for (const unit of this.units) this.words[unit] = (old[unit] / oldStride) * this.stride;
    this.words.set(old.subarray(SKIPS_AT >> 2, CELLS_AT >> 2), SKIPS_AT >> 2);
    for (let column = 0, from = CELLS_AT; column < this.columnCount; column++, from += oldStride)
      this.words.set(
        old.subarray(from >> 2, (from + oldStride) >> 2),
        (CELLS_AT + column * this.stride) >> 2,
      );
    this.changes = undefined;
    return true;
  }
}
