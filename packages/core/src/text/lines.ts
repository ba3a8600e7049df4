import { enlarged } from "./enlarged.js";

const NO_STARTS = new Int32Array(0);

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
   * The indexes at which the lines after the first start, and how many are known. Growing a plain array took twice as
   * long as finding the lines of a large text.
   */
  private starts = NO_STARTS;
  private count = 0;
  private firstLine: number;
  /** Indexes into the text: how far it has been read, and the next `\n` and `\r` from there, or its length. */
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
    const index = offset - this.base;
    if (this.count === 0 || this.starts[this.count - 1] <= index) this.readPast(index);
    const { starts, count, base } = this;
    // `low` becomes the number of lines before the one sought, which is most likely near the last one found.
    let low = this.line - this.firstLine;
    let high = low;
    for (let step = 1; low > 0 && starts[low - 1] > index; step *= 2) low = Math.max(0, low - step);
    for (let step = 1; high < count && starts[high] <= index; step *= 2) {
      low = high + 1;
      high = Math.min(count, high + step);
    }
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= index) low = middle + 1;
      else high = middle;
    }
    this.line = this.firstLine + low;
    this.start = low > 0 ? base + starts[low - 1] : this.firstStart;
    this.end = base + (low < count ? starts[low] : this.text.length + 1);
  }

  /** Goes on with a text that starts at `base`, inside the old one, and continues it. */
  slide(text: string, base: number): void {
    this.seek(base);
    const shift = base - this.base;
    this.starts = this.starts.slice(this.line - this.firstLine, this.count).map((start) => start - shift);
    this.count = this.starts.length;
    this.firstLine = this.line;
    this.firstStart = this.start;
    this.end = this.start;
    this.scanned -= shift;
    this.nextFeed = -1;
    this.nextReturn = -1;
    this.text = text;
    this.base = base;
  }

  /** Reads lines until one starts after an index, or the text ends. */
  private readPast(index: number): void {
    const { text } = this;
    let { scanned, nextFeed, nextReturn } = this;
    do {
      if (nextFeed < scanned) nextFeed = indexOrLength(text, "\n", scanned);
      if (nextReturn < scanned) nextReturn = indexOrLength(text, "\r", scanned);
      const at = Math.min(nextFeed, nextReturn);
      if (at === text.length) {
        scanned = at;
        break;
      }
      scanned = at + (nextFeed === at + 1 && nextFeed < text.length ? 2 : 1);
      if (this.count === this.starts.length)
        this.starts = enlarged(this.starts, new Int32Array(Math.max(16, 2 * this.count)));
      this.starts[this.count++] = scanned;
    } while (scanned <= index);
    this.scanned = scanned;
    this.nextFeed = nextFeed;
    this.nextReturn = nextReturn;
  }
}

/** The index of the next occurrence of a character, or the length of the text. */
export function indexOrLength(text: string, char: string, from: number): number {
  const index = text.indexOf(char, from);
  return index < 0 ? text.length : index;
}
