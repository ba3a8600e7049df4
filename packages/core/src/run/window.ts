import type { Input } from "../text/input.js";

const MAX_LENGTH = 1 << 14;
/** A run's first window is short, so that runs which take turns do not copy much more than they read. */
const FIRST_LENGTH = 1 << 8;
/** Below this length a loop beats a call into the runtime. */
const NATIVE_COPY_LENGTH = 48;

/** Stands after the last unit. A surrogate has no class, so it stops the automaton without a test of the index. */
const SENTINEL = 0xd800;

/** A stretch of some run's text. An array that is a constant is read half again as fast as a string. */
export const units = new Uint16Array(MAX_LENGTH + 1);

interface ByteWriter {
  write(text: string, encoding: "utf16le"): number;
}

/** Where there is a `Buffer`, it copies at the speed of memory. */
const writer: ByteWriter | undefined =
  new Uint8Array(Uint16Array.of(1).buffer)[0] === 1
    ? (globalThis as { Buffer?: { from(memory: ArrayBuffer): ByteWriter } }).Buffer?.from(units.buffer)
    : undefined;

/** What `units` holds: the indexes `start` to `end` of the text with this `id`. */
export const view = { id: 0, start: 0, end: 0, capacity: 0 };

/** Whether `units` holds the input's text at `index`. */
export function windowHolds(input: Input, index: number): boolean {
  return view.id === input.id && index >= view.start && index < view.end;
}

/** Fills `units` with the input's text from `start` on. */
export function moveWindow(input: Input, start: number): void {
  const { text, id } = input;
  view.capacity = view.id === id ? Math.min(view.capacity * 4, MAX_LENGTH) : FIRST_LENGTH;
  const length = Math.min(view.capacity, text.length - start);
  if (writer && length >= NATIVE_COPY_LENGTH) writer.write(text.slice(start, start + length), "utf16le");
  else for (let index = 0; index < length; index++) units[index] = text.charCodeAt(start + index);
  units[length] = SENTINEL;
  view.id = id;
  view.start = start;
  view.end = start + length;
}
