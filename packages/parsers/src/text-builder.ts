/** So many pieces are joined with `+`, which is fastest for a few but keeps a node of 32 bytes for each. */
const JOINED_PIECES = 256;
/** A longer piece is worth its node. */
const LONGEST_COPIED = 32;
const BUFFER_LENGTH = 4096;

/** Makes a string of any number of pieces, in time and memory that follow its length. */
export class TextBuilder {
  private text = "";
  private pieces = 0;
  private units: number[] | undefined;
  private held = 0;

  /** Appends a stretch of `source`. */
  add(source: string, from: number, to: number): void {
    if (++this.pieces <= JOINED_PIECES || to - from > LONGEST_COPIED) {
      this.text = this.finish() + source.slice(from, to);
      return;
    }
    this.units ??= new Array<number>(BUFFER_LENGTH).fill(0);
    for (let index = from; index < to; index++) this.units[this.held++] = source.charCodeAt(index);
    if (this.held > BUFFER_LENGTH - LONGEST_COPIED) this.finish();
  }

  /** All that has been added. */
  finish(): string {
    if (this.held > 0) this.text += String.fromCharCode(...(this.units as number[]).slice(0, this.held));
    this.held = 0;
    return this.text;
  }
}
