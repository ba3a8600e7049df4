import type { Machine } from "./machine.js";

/** What the input lacks for a field. */
export interface Shortfall {
  /** The field, as a message names it. */
  what: string;
  missing: number;
  /** The field's length is open, so `missing` is only the fewest bytes that could end it. */
  isOpen?: boolean;
}

/** One stretch of the input, and how to make a value of it. */
export interface Field<Value = unknown> {
  /** The value, or `undefined` until enough input has come. */
  read(machine: Machine): Value | undefined;
  /** Asked only after `read` has given `undefined`. */
  shortfall(machine: Machine): Shortfall;
}
