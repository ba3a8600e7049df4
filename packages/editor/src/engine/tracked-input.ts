import type { Position, Span, TokenizeError } from "@toks/core";
import { Input, type ModeFrame, NEEDS_INPUT, spanOf } from "@toks/core/internal";

/** A pattern may test the whole character before any place that is read. */
export const SLACK_BEHIND = 2;
/** An excerpt shows less than this on either side of an error. */
const EXCERPT_REACH = 128;

/**
 * A window on a text, which notes how far reading goes. Where an ordinary input refuses to read before its start,
 * this one gives up the attempt as it does at its end, so that the reader can come back with a wider window.
 */
export class TrackedInput extends Input {
  /** The least offset that what was read depends on. The matcher and the stream raise `furthest`. */
  earliest = Infinity;
  /** Whether it depends on the number of a line. */
  seesLine = false;
  /** The least depth of a mode at whose opener an error has been placed, or -1 if it may be placed anywhere. */
  blamedDepth = Infinity;
  /** The offset from which the next window must hold the text. */
  wanted = Infinity;
  /** Whether errors are kept, and so need the text around them. */
  quotes = false;
  /** Which positions count as read just now: none while the engine or a parser with hints runs. */
  watching: "nothing" | "lines" | "offsets" = "nothing";

  /** Notes that the unit at an offset has been read, or that the text has none there. */
  noteAhead(offset: number): void {
    if (offset - this.base > this.furthest) this.furthest = Math.min(offset - this.base, this.text.length);
  }

  /** Notes that a change at this offset would matter, though the text there is not needed. */
  noteBehind(offset: number): void {
    if (offset < this.earliest) this.earliest = Math.max(0, offset);
  }

  /** Notes that code has learnt an offset, which any edit before it changes. */
  noteOffset(): void {
    if (this.watching === "offsets") this.noteBehind(0);
  }

  noteBlamed(frame: ModeFrame | undefined): void {
    this.blamedDepth = Math.min(this.blamedDepth, frame?.depth ?? 0);
  }

  /** The whole text. */
  requireSource(): string {
    this.requireKept(0);
    this.requireEnd();
    return this.source as string;
  }

  override requireEnd(): void {
    this.furthest = Math.max(this.furthest, this.text.length);
    super.requireEnd();
  }

  override requireKept(offset: number): void {
    this.noteBehind(offset);
    if (offset - SLACK_BEHIND >= this.base || !this.truncated) return;
    this.wanted = offset - SLACK_BEHIND;
    this.starve();
  }

  override error(code: string, reason: string, at: number | Position | Span): TokenizeError {
    if (typeof at === "object" && "depth" in at) this.noteBlamed(at as ModeFrame);
    if (this.quotes) {
      const { start, end } = spanOf(typeof at === "number" ? this.position(at) : at);
      this.requireKept(start.offset - EXCERPT_REACH);
      // An excerpt goes on past a cut.
      const { text, complete } = this.whole ?? this;
      if (end.offset + EXCERPT_REACH > this.base + text.length && !complete) this.starve();
    }
    return super.error(code, reason, at);
  }

  /** Calls a function, in which these positions count as read. */
  watch<Result>(what: TrackedInput["watching"], call: () => Result): Result {
    const { watching } = this;
    this.watching = what;
    try {
      return call();
    } finally {
      this.watching = watching;
    }
  }

  private starve(): never {
    this.starved = true;
    throw NEEDS_INPUT;
  }
}
