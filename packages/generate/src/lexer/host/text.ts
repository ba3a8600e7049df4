import type { Position } from "@toks/core";
import { BOM } from "@toks/core/internal";
import type { Source } from "@toks/core/machine";

/** A whole source. Every field is there from the start, and a number starts as one, which makes a run a tenth faster. */
export class Text implements Source {
  readonly base: number = 0;
  text: string;
  complete = true;
  whole: Source["whole"];
  memos: Source["memos"];
  /** The source with a line feed for each lone carriage return, so that one search finds the end of a line. */
  private readonly lines: string;
  /** The offsets at which the lines start, as far as they are known, and the index of the last that was asked for. */
  readonly starts: number[];
  private line = 0;

  constructor(source: string) {
    if (source[0] === BOM) this.base = 1;
    this.text = source.slice(this.base);
    this.lines = source.includes("\r") ? source.replace(/\r(?!\n)/g, "\n") : source;
    this.starts = [this.base];
  }

  requireEnd(): void {}

  slice(start: number, end: number): string {
    return this.text.slice(start - this.base, end - this.base);
  }

  position(offset: number): Position {
    const { starts, lines } = this;
    let { line } = this;
    while (starts[line] > offset) line--;
    for (; ; line++) {
      if (line + 1 === starts.length) starts.push(lines.indexOf("\n", starts[line]) + 1 || lines.length + 1);
      if (starts[line + 1] > offset) break;
    }
    this.line = line;
    return { offset, line: line + 1, column: offset - starts[line] + 1 };
  }
}
