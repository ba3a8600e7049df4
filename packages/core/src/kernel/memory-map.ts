// Where things are in the memory of the WebAssembly kernel, in bytes. kernel.wat takes its addresses from here.

import { COLUMN_BYTES } from "../tables/fused.js";
import { MAX_UNITS } from "./text-copy.js";

/** How much one lane reads, and all of them together. */
export const LANE_BYTES = 4096;
export const ROUND_BYTES = 4 * LANE_BYTES;
/** A note takes 4 bytes for a block of 32. */
export const LANE_NOTES = LANE_BYTES / 8;

/** Each array has room to be written or read a little past its end, and those of lanes as far as they may overshoot. */
const ROOM = MAX_UNITS + 64;
const LANES_ROOM = ROOM + ROUND_BYTES / 2;

// The copy of the text comes first, at address 0, so that a mark holds the address of a unit in 16 bits.

/** What lanes have found: for each unit the high half of its cell, and for each block its two states. */
export const TRACE_AT = 2 * LANES_ROOM;
export const NOTES_AT = TRACE_AT + 2 * LANES_ROOM;
export const PACKINGS_AT = NOTES_AT + LANES_ROOM / 4;
/** The marks. A token starts where the one before it ended. */
export const MARKED_OUTCOMES_AT = PACKINGS_AT + 256 * 16;
export const MARKED_ENDS_AT = MARKED_OUTCOMES_AT + 2 * ROOM;
export const MARKED_STARTS_AT = MARKED_ENDS_AT - 2;
/** The tokens of the last call. */
export const OUTCOMES_AT = MARKED_ENDS_AT + 2 * ROOM;
export const STARTS_AT = OUTCOMES_AT + 2 * ROOM;
export const ENDS_AT = STARTS_AT + 4 * ROOM;

/** The other results of the last call, 32 bits each: the fields of a `Window`, and the number of tokens. */
export const AT_REGISTER = ENDS_AT + 4 * ROOM;
export const STATE_REGISTER = AT_REGISTER + 4;
export const START_REGISTER = AT_REGISTER + 8;
export const OUTCOME_REGISTER = AT_REGISTER + 12;
export const COUNT_REGISTER = AT_REGISTER + 16;

/** An empty cell for every state: the column of each unit that is not classified yet. */
export const EMPTY_COLUMN_AT = AT_REGISTER + 64;
/** Copies of tables lie one after another from here on. */
export const TABLES_AT = EMPTY_COLUMN_AT + COLUMN_BYTES;
