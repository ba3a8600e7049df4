// The layout of the tables that a kernel reads. They run from one token into the next, so a kernel has nothing to
// decide at a token's end. They lie in one buffer, which the WebAssembly kernel keeps a copy of:
//
//   part       holds
//   columns    32 bits for each code unit: the byte offset of its column in the cells, or 0 if that is not known yet
//   skips      32 bytes for each state that has a skip: see `addSkip`
//   cells      column after column, `stride` bytes apart. A state is the number of its cell in any column
//
// A cell is 32 bits. The low half is the state after the character. The high half is the outcome of a token that
// ends before the character, or 0, and its top bit says that the token is listed only by a run with `trivia`. Columns
// come first so that finding a column never waits for the state.

/** Four states that no character leaves, so that a kernel needs one test for all of them. An empty cell leads to the first. */
export const UNFILLED = 0;
/** The tables cannot decide the token under way, and leave it to the loop. */
export const REFUSED = 1;
/** The high half of the cell that led here is the number of a jump: see `addJump`. */
export const JUMP = 2;
/** The cell that led here ended a token that needs more than to be listed, such as a call of its parser. */
export const HALTED = 3;

/** The tables back up by at most this many units, and look no further ahead. */
export const LONGEST_JUMP = 15;

/** The column of every unit that is not classified yet. Its cells stay empty. */
export const UNKNOWN_COLUMN = 0;
/** Not for characters. A state's cell here is 0, `SKIP_UNPLANNED`, or the byte offset of its skip. */
export const SKIP_COLUMN = 1;
/** The state stays as it is on some character, and nobody has worked out on which. */
export const SKIP_UNPLANNED = 1;
/** Nor is this. It holds the cell that a jump stands for, whose length is in `SKIP_COLUMN`. */
export const JUMP_COLUMN = 2;

/** A cell has no room for a higher outcome. */
export const MAX_FUSED_OUTCOME = 0x7fff;

export const UNITS = 0x10000;
const CELL_BYTES = 4;
const MAX_STATES = 0x10000;
/** The most that a column takes. */
export const COLUMN_BYTES = MAX_STATES * CELL_BYTES;
/** Room for 128 columns of all the states, or for more columns of fewer, as keywords in Chinese need. */
const MAX_CELLS = 0x80 * MAX_STATES;
const SKIP_BYTES = 32;
const MAX_SKIPS = 256;
const SKIPS_AT = 4 * UNITS;
export const CELLS_AT = SKIPS_AT + MAX_SKIPS * SKIP_BYTES;
/** Keeps the first cells of all columns, which are the busiest, from competing for the same lines of the cache. */
const STRIDE_PADDING = 64;

/** Whether the tables have room for this many states and columns. */
export function fitsFused(states: number, columns: number): boolean {
  return states <= MAX_STATES && states * columns <= MAX_CELLS;
}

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

/** Whether a cell only leads to another state: it ends no token, and is no jump. */
export function onlyMoves(cell: number): boolean {
  return cell >>> 16 === 0;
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
  private stateCount = HALTED + 1;
  private columnCount = 0;
  private readonly skips = new Map<string, number>();
  private readonly jumps = new Map<number, number>();

  constructor() {
    this.resize(128, 64);
    this.addColumn();
    this.columnCount = JUMP_COLUMN + 1;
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
    return this.words[((CELLS_AT + column * this.stride) >> 2) + state];
  }

  setCell(state: number, column: number, cell: number): void {
    const index = ((CELLS_AT + column * this.stride) >> 2) + state;
    this.words[index] = cell;
    this.changes?.push(index);
  }

  /** A new state with empty cells, unless there is no room for one. */
  addState(): number | undefined {
    if (this.stateCount === this.stateRoom && !this.resize(this.stateRoom * 2, this.columnRoom))
      return undefined;
    return this.stateCount++;
  }

  /** A new column with empty cells, unless there is no room for one. */
  addColumn(): number | undefined {
    if (this.columnCount === this.columnRoom && !this.resize(this.stateRoom, this.columnRoom * 2))
      return undefined;
    for (const state of [REFUSED, JUMP, HALTED]) this.setCell(state, this.columnCount, state);
    return this.columnCount++;
  }

  /**
   * A cell that goes back by some units, none of which it consumes, and there does what another cell says: it ends that
   * cell's token, and reads on in its state. A jump takes the number of a state, and is `REFUSED` if none is left.
   */
  addJump(cell: number, length: number): number {
    const key = cell * (LONGEST_JUMP + 1) + length;
    const number = this.jumps.get(key) ?? this.addState();
    if (number === undefined) return REFUSED;
    this.jumps.set(key, number);
    this.setCell(number, JUMP_COLUMN, cell);
    this.setCell(number, SKIP_COLUMN, length);
    return (number << 16) | JUMP;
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
    if (!fitsFused(stateRoom, columnRoom)) return false;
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
