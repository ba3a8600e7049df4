import type { TokenSource } from "./token-source.js";

/** Storing into an array that already holds strings and has room is measurably faster. */
const BLANK_NOTES = Array.from({ length: 16 }, () => "");

/** The types that a parser has looked for in vain. The notes are written over, so taking one allocates nothing. */
export class Sought {
  private readonly notes = BLANK_NOTES.slice();
  /** The notes from `first` up to `count` are of the token with the number `place`. */
  private place = -1;
  private first = 0;
  private count = 0;
  /** The `place` and `first` of each earlier token that has notes and to which a checkpoint may go back. */
  private readonly earlier: number[] = [];
  /** The count past which repeats are dropped, in case a parser keeps asking at one token. */
  private most = 64;

  constructor(private readonly queue: TokenSource) {}

  /** Whether the next token has one of these types. If not, they are noted. */
  look(types: readonly string[]): boolean {
    const token = this.queue.ahead(0);
    // Apart from the end, all that is compared are names, which V8 then compares by address.
    for (let index = 0; token !== undefined && index < types.length; index++)
      if (types[index] === token.type) return true;
    if (this.place !== this.queue.place) this.moveOn();
    else if (this.count > this.most) this.dropRepeats();
    for (let index = 0; index < types.length; index++) this.notes[this.count++] = types[index];
    return false;
  }

  /** What has been noted at the next token. */
  here(): string[] {
    return this.place === this.queue.place ? this.notes.slice(this.first, this.count) : [];
  }

  /** Forgets the notes of the tokens that the cursor has gone back over. */
  rewind(): void {
    while (this.place > this.queue.place) {
      this.count = this.first;
      this.first = this.earlier.pop() ?? 0;
      this.place = this.earlier.pop() ?? -1;
    }
  }

  private moveOn(): void {
    if (this.queue.checkpoints.length > 0 || this.first > 0) this.setAside();
    else this.count = 0;
    this.place = this.queue.place;
  }

  /** Keeps the notes so far while there is a checkpoint, and lets them go once there is none. */
  private setAside(): void {
    if (this.queue.checkpoints.length === 0) {
      this.count = 0;
      this.earlier.length = 0;
    } else if (this.count > this.first) {
      this.earlier.push(this.place, this.first);
    }
    this.first = this.count;
  }

  private dropRepeats(): void {
    const distinct = new Set(this.here());
    this.count = this.first;
    for (const type of distinct) this.notes[this.count++] = type;
    this.most = Math.max(this.most, 2 * this.count);
  }
}
