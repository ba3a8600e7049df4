// Where things are in the memory of the WebAssembly kernel, in bytes. kernel.wat takes its addresses from here.

import { STOP } from "./kernel.js";
import { MAX_UNITS } from "./text-copy.js";

/** Each array has room to be written or read a little past its end. */
const ROOM = MAX_UNITS + 48;

/** The copy of the text comes before, at address 0, so that a mark holds the address of a unit in 16 bits. */
export const MARKS_AT = 2 * ROOM;
export const SECOND_MARKS_AT = MARKS_AT + 4 * ROOM;
/** The tokens of the last call. */
export const OUTCOMES_AT = SECOND_MARKS_AT + 2 * ROOM;
export const STARTS_AT = OUTCOMES_AT + 2 * ROOM;
export const ENDS_AT = STARTS_AT + 4 * ROOM;

/** The other results of the last call, 32 bits each: the fields of a `Window`, and the number of tokens. */
export const AT_REGISTER = ENDS_AT + 4 * ROOM;
export const STATE_REGISTER = AT_REGISTER + 4;
export const START_REGISTER = AT_REGISTER + 8;
export const OUTCOME_REGISTER = AT_REGISTER + 12;
export const COUNT_REGISTER = AT_REGISTER + 16;

/** Copies of tables lie one after another from here on. */
export const TABLES_AT = AT_REGISTER + 64;

export const {
  paused: STOP_PAUSED,
  unfilled: STOP_UNFILLED,
  lingering: STOP_LINGERING,
  refused: STOP_REFUSED,
  halted: STOP_HALTED,
} = STOP;
