import { LONGEST_JUMP } from "../tables/fused.js";
import type { Window } from "./kernel.js";
import { type Bytes, nodeBuffer } from "./node-buffer.js";

/** How many code units are copied at a time, at most. */
export const MAX_UNITS = 0x4000;
/** The first copy of a text is this long, and each next one twice the last, so runs that take turns waste little. */
const FIRST_UNITS = 256;
/** A call into Node takes as long as copying about this many units one by one. */
const FEW_UNITS = 80;
/** A kernel may jump back to where it began to look ahead, and from there to the end of a match. */
const MOST_BACK = 2 * LONGEST_JUMP + 2;

/** Whether typed arrays have the order of bytes that WebAssembly and `"utf16le"` have. */
export function isLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}

/** A stretch of a window's text in a typed array, which a kernel reads faster than it could a string. */
export class TextCopy {
  /** The indexes in the text of the first unit, and of that past the last. */
  first = 0;
  end = 0;
  /** Counts the copies. */
  version = 0;
  private textId = 0;
  private readonly bytes: Bytes | undefined;

  /** @param units It starts where its buffer does. */
  constructor(readonly units: Uint16Array) {
    this.bytes = isLittleEndian() ? nodeBuffer()?.from(units.buffer) : undefined;
  }

  /** Makes sure that the copy holds the window's next unit and those to jump back to. It gives the index to read up to. */
  cover(window: Window): number {
    const index = Math.max(window.start, window.index - MOST_BACK);
    if (window.textId !== this.textId || index < this.first || window.index >= this.end)
      this.copy(window, index);
    return Math.min(window.end, this.end);
  }

  private copy({ text, textId }: Window, index: number): void {
    const last = textId === this.textId ? this.end - this.first : 0;
    const length = Math.min(Math.max(FIRST_UNITS, 2 * last), MAX_UNITS, text.length - index);
    const { bytes, units } = this;
    if (bytes && length > FEW_UNITS) bytes.write(text.slice(index, index + length), 0, "utf16le");
    else for (let at = 0; at < length; at++) units[at] = text.charCodeAt(index + at);
    this.version++;
    this.textId = textId;
    this.first = index;
    this.end = index + length;
  }
}
