// The layout of an automaton's tables. Nothing else knows how a cell is encoded.
//
// A state is the index of its row, and a class of characters is a column, so a cell is at `state + column`:
//
//   cell               means
//   above 0            move: consume the character, and go on in this state
//   0                  empty: not worked out yet
//   -1 - outcome       stop: the match ends before the character. The outcome 0 is no match
//   FIRST_ASK - n      ask: `asks[n]` picks another state, at the same character

/** The column for the end of the input. Column 0 is for characters that are not classified yet. */
export const END_COLUMN = 1;
/** The column for the end of a chunk. A move there means that the match depends on what follows. */
export const MORE_COLUMN = 2;
/** The first column that stands for characters. */
export const FIRST_CLASS = 3;

/** Outcomes are numbered from 1, and stored in 16 bits. */
export const NO_OUTCOME = 0;
export const MAX_OUTCOME = 0xffff;

/** States from this one on have no row. Their cells, and those of columns past the width, are found by `slotOf`. */
export const FIRST_SPARSE_STATE = 1 << 23;

export const EMPTY = 0;
const FIRST_ASK = -0x20000;

export function isMove(cell: number): boolean {
  return cell > 0;
}

export function isStop(cell: number): boolean {
  return cell < 0 && cell > FIRST_ASK;
}

export function isAsk(cell: number): boolean {
  return cell <= FIRST_ASK;
}

export function stopCell(outcome: number): number {
  return -1 - outcome;
}

export function outcomeOf(stop: number): number {
  return -1 - stop;
}

export function askCell(index: number): number {
  return FIRST_ASK - index;
}

export function askOf({ asks }: Tables, cell: number): AskEdge {
  return asks[FIRST_ASK - cell];
}

/** Where a cell is in `cells` and `passed`. Call it before reading those arrays, which it may replace. */
export function slotOf(tables: Tables, state: number, column: number): number {
  return state < FIRST_SPARSE_STATE && column < tables.width
    ? state + column
    : tables.sparseSlot(state, column);
}

/** A test of the text behind an index above 0, or a pattern that must match ahead, from its entry 0. */
export type Lookaround = ((text: string, index: number) => boolean) | Tables;

/** The test of a sticky regex that is a lookbehind of a fixed length, and so takes constant time. */
export function farBehind(regex: RegExp): (text: string, index: number) => boolean {
  return (text, index) => {
    regex.lastIndex = index;
    return regex.test(text);
  };
}

/** A choice of state, at the same position, by a lookaround. */
export interface AskEdge {
  readonly lookaround: Lookaround;
  /** Whether it tests more than the last character behind. Only the fuser needs to know. */
  readonly isFarBehind?: boolean;
  readonly yes: number;
  readonly no: number;
}

/** An automaton as flat tables, which may fill in as they are read. */
export interface Tables {
  readonly cells: Int32Array;
  /** By cell that moves: the outcome of a match that ends before this character, to back up to. */
  readonly passed: Uint16Array;
  /** How many columns a row has. */
  readonly width: number;
  /** The column of each code unit, if it is known and less than the width; or else 0. It may cover only ASCII. */
  readonly columns: Uint16Array;
  readonly asks: readonly AskEdge[];
  /** Changes whenever states are renumbered. */
  readonly generation: number;
  start(entry: number): number;
  /** The column of a character that `columns` lacks. */
  classify(text: string, index: number): number;
  sparseSlot(state: number, column: number): number;
  /** Works on an empty cell, and gives the state's number afterwards. */
  fill(state: number, column: number): number;
}
