import { enlarged } from "./enlarged.js";

/**
 * Turns offsets into lines, reading no further than it is asked to. `\n`, `\r\n` and a lone `\r` each end one.
 * All offsets count from the start of the input, of which the table may hold only a later part.
 */
export class LineTable {
  /** The line that `seek` found, its first offset, and the first offset past it. */
  line: number;
  start: number;
  end: number;
  /**
   * The indexes at which the lines end, and how many are known. There are none until `seek` goes back or the text
   * slides. Growing a plain array took twice as long as finding the lines of a large text.
   */
  private ends: Int32Array | undefined;
  private count = 0;
  private firstLine: number;
  /** Indexes into the text: the end of the last line read, and the next `\n` and `\r` from there, or its length. */
  private scanned = 0;
  private nextFeed = -1;
  private nextReturn = -1;

  /** `text` starts at the offset `base`, on line `line`, which starts at `firstStart`. */
  constructor(
    private text: string,
    private base: number,
    line: number,
    private firstStart: number,
  ) {
    this.firstLine = line;
    this.line = line;
    this.start = firstStart;
    this.end = firstStart;
  }

  /** Sets `line`, `start` and `end` to those of the line that holds `offset`. */
  seek(offset: number): void {
    if (offset >= this.start && offset < this.end) return;
    const index = Math.min(offset - this.base, this.text.length);
    if (this.ends !== undefined || offset < this.start) {
      this.lookUp(Math.max(0, index));
      return;
    }
    if (this.scanned === 0) this.readLine();
    for (; this.scanned <= index; this.line++) {
      this.start = this.base + this.scanned;
      this.readLine();
    }
    this.end = this.base + this.scanned;
  }

  /** Goes on with a text that starts at `base`, inside the old one, and continues it. */
  slide(text: string, base: number): void {
    const shift = base - this.base;
    this.lookUp(shift);
    const ends = this.ends as Int32Array;
    const gone = this.line - this.firstLine;
    // The last line may go on.
    if (this.scanned > this.text.length) this.count--;
    this.count -= gone;
    for (let index = 0; index < this.count; index++) ends[index] = ends[gone + index] - shift;
    this.readFrom(this.count > 0 ? ends[this.count - 1] : 0);
    this.firstLine = this.line;
    this.firstStart = this.start;
    this.end = this.start;
    this.text = text;
    this.base = base;
  }

  private lookUp(index: number): void {
    const ends = this.endsPast(index);
    const last = this.count - 1;
    // `low` becomes the number of lines before the one sought, which is most likely near the last one found.
    let low = Math.min(this.line - this.firstLine, last);
    let high = low;
    for (let step = 1; low > 0 && ends[low - 1] > index; step *= 2) low = Math.max(0, low - step);
    for (let step = 1; ends[high] <= index; step *= 2) {
      low = high + 1;
      high = Math.min(last, high + step);
    }
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (ends[middle] <= index) low = middle + 1;
      else high = middle;
    }
    this.line = this.firstLine + low;
    this.start = low > 0 ? this.base + ends[low - 1] : this.firstStart;
    this.end = this.base + ends[low];
  }

  /** Lists the ends of lines until one is past an index. */
  private endsPast(index: number): Int32Array {
    if (this.ends === undefined) this.readFrom(0);
    this.ends ??= new Int32Array(16);
    while (this.scanned <= index) {
      if (this.count === this.ends.length) this.ends = enlarged(this.ends, new Int32Array(2 * this.count));
      this.readLine();
      this.ends[this.count++] = this.scanned;
    }
    return this.ends;
  }

  private readFrom(index: number): void {
    this.scanned = index;
    this.nextFeed = -1;
    this.nextReturn = -1;
  }

  /** Moves `scanned` past one more line. The last ends one past the text, so that it holds the text's end. */
  private readLine(): void {
    const { text, scanned } = this;
    if (this.nextFeed < scanned) this.nextFeed = indexOrLength(text, "\n", scanned);
    if (this.nextReturn < scanned) this.nextReturn = indexOrLength(text, "\r", scanned);
    const { nextFeed } = this;
    const at = Math.min(nextFeed, this.nextReturn);
    this.scanned = at + (nextFeed === at + 1 && nextFeed < text.length ? 2 : 1);
  }
}

/** The index of the next occurrence of a character, or the length of the text. */
export function indexOrLength(text: string, char: string, from: number): number {
  const index = text.indexOf(char, from);
  return index < 0 ? text.length : index;
}
