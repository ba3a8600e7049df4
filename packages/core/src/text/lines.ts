/**
 * Turns offsets into lines, reading no further than it is asked to. `\n`, `\r\n` and a lone `\r` each end one.
 * All offsets count from the start of the input, of which the table may hold only a later part.
 */
export class LineTable {
  /** The line that `seek` found, its first offset, and the first offset past it. */
  line: number;
  start: number;
  end: number;
  private starts: number[];
  private firstLine: number;
  /** Indexes into the text: how far it has been read, and the next `\n` and `\r` from there, or its length. */
  private scanned = 0;
  private nextFeed = -1;
  private nextReturn = -1;

  /** `text` starts at the offset `base`, on line `line`, which starts at `lineStart`. */
  constructor(
    private text: string,
    private base: number,
    line: number,
    lineStart: number,
  ) {
    this.starts = [lineStart];
    this.firstLine = line;
    this.line = line;
    this.start = lineStart;
    this.end = lineStart;
  }

  /** Sets `line`, `start` and `end` to those of the line that holds `offset`. */
  seek(offset: number): void {
    if (offset >= this.start && offset < this.end) return;
    const { starts } = this;
    if (starts[starts.length - 1] <= offset) this.readPast(offset - this.base);
    // The line after the last one found is the likeliest.
    let low = this.line - this.firstLine + 1;
    let high = starts.length - 1;
    if (low > high || starts[low] > offset) low = 0;
    else if (low < high && starts[low + 1] > offset) high = low;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    this.line = this.firstLine + low;
    this.start = starts[low];
    this.end = low + 1 < starts.length ? starts[low + 1] : this.base + this.text.length + 1;
  }

  /** Goes on with a text that starts at `base`, inside the old one, and continues it. */
  slide(text: string, base: number): void {
    this.seek(base);
    this.starts = this.starts.slice(this.line - this.firstLine);
    this.firstLine = this.line;
    this.end = this.start;
    this.scanned -= base - this.base;
    this.nextFeed = -1;
    this.nextReturn = -1;
    this.text = text;
    this.base = base;
  }

  /** Reads lines until one starts after an index, or the text ends. */
  private readPast(index: number): void {
    const { text, base, starts } = this;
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
      starts.push(base + scanned);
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
