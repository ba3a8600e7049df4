import type { ByteTokenizerOptions } from "../types.js";
import { show } from "./arguments.js";
import type { Settings } from "./machine.js";

const defaultMaxSize = 256 * 2 ** 20;

function checkLimit(name: string, value: number): number {
  if (value === Infinity || (Number.isInteger(value) && value >= 0)) return value;
  throw new RangeError(`The option ${name} must be a whole number from 0 up, not ${show(value)}.`);
}

/** Any other name may be a stream's option or a subclass's, so only one that differs from ours in form is refused. */
export function refuseMisspellings(options: ByteTokenizerOptions): void {
  for (const given of Object.keys(options)) {
    const letters = given.toLowerCase().replace(/[_-]/g, "");
    const meant = ["maxSize", "maxIdleRounds", "noAssert"].find((name) => name.toLowerCase() === letters);
    if (meant && meant !== given)
      throw new TypeError(`Unknown option ${show(given)}. Did you mean ${meant}?`);
  }
}

/** The options checked, with their defaults. */
export function settingsFrom(options: ByteTokenizerOptions): Settings {
  const noAssert = options.noAssert ?? false;
  return {
    noAssert,
    waitsForPromises: true,
    maxSize: checkLimit("maxSize", options.maxSize ?? defaultMaxSize),
    // The round that reads a null consumes nothing, and it may be the next one that calls `end`.
    maxIdleRounds: checkLimit("maxIdleRounds", options.maxIdleRounds ?? (noAssert ? 1 : 0)),
  };
}
