import type { Position, TokenizeError } from "@toks/core";
import {
  CHECKPOINT,
  Input,
  isLead,
  isTrail,
  LONGEST_LOOKBEHIND,
  type ModeFrame,
  spanOf,
} from "@toks/core/internal";
import { PositionWatcher } from "./position-watcher.js";
import type { DocumentText } from "./stretch.js";

/** A pattern may look this many code units back from any place that is read. */
export const SLACK_BEHIND = 2 * LONGEST_LOOKBEHIND;
/** A kernel, and the matcher's loop for short matches, read no further than this past `input.furthest`. */
export const SLACK_AHEAD = CHECKPOINT + 2;
/** An excerpt shows less than this on either side of an error. */
const EXCERPT_REACH = 128;

/**
 * A part of a document's text. Where an ordinary input refuses to read before its start, this one gives up the
 * attempt as it does at its end, so that the reader can come back with a wider window.
 */
export class TextWindow extends Input {
  override readonly watcher: PositionWatcher = new PositionWatcher(this);
  /** As in a `Stretch`, for the errors that have been made since it was last reset. */
  errorDepth = Infinity;
  /** The offset from which the next window must hold the text. */
  wantedFrom = Infinity;
  /** Whether errors are kept, and so need the text around them. */
  needsExcerpts = false;

  /** All of the text. A long token may end past the window. */
  document!: DocumentText;

  override slice(start: number, end: number): string {
    return this.isPast(end) ? this.document.joined(start, end) : super.slice(start, end);
  }

  override position(offset: number): Position {
    return this.isPast(offset) ? this.document.positionAt(offset) : super.position(offset);
  }

  override requireSource(): string {
    this.requireKept(0);
    if (this.source === undefined) this.starve();
    return super.requireSource();
  }

  override requireKept(offset: number): void {
    this.noteBehind(offset);
    if (offset - SLACK_BEHIND >= this.base || !this.truncated) return;
    this.wantedFrom = offset - SLACK_BEHIND;
    this.starve();
  }

  override error(...[code, reason, at, more]: Parameters<Input["error"]>): TokenizeError {
    const place = typeof at === "object" && "start" in at ? at.start : at;
    if (isFrame(place)) this.errorDepth = Math.min(this.errorDepth, place.depth);
    if (this.needsExcerpts) {
      const { start } = spanOf(typeof at === "number" ? this.position(at) : at);
      this.requireKept(start.offset - EXCERPT_REACH);
      // An excerpt goes on past a cut.
      const { text, complete } = this.whole ?? this;
      if (start.offset + EXCERPT_REACH > this.base + text.length && !complete) this.starve();
    }
    return super.error(code, reason, at, more);
  }

  private isPast(offset: number): boolean {
    return offset > this.end && offset <= this.document.length && !this.view;
  }
}

/** Whether the place of an error is the token that entered a mode. */
export function isFrame(place: number | Position | undefined): place is ModeFrame {
  return typeof place === "object" && "enclosure" in place;
}

/** A window from one offset to about another. It ends neither inside a character nor inside a line break. */
export function windowOn(source: DocumentText, from: number, to: number, filename?: string): TextWindow {
  let text = source.slice(from, Math.min(to + 1, source.length));
  const isComplete = from + text.length === source.length;
  const last = text.charCodeAt(text.length - 1);
  if (!isComplete && (isLead(last) || last === 0x0d)) {
    const next = source.slice(to + 1, to + 2);
    if (isLead(last) ? isTrail(next.charCodeAt(0)) : next === "\n") text = text.slice(0, -1);
  }
  const { line, column } = source.positionAt(from);
  const origin = { text: "", base: from, line, lineStart: from - column + 1, truncated: true };
  const window = new TextWindow(text, isComplete, filename, from === 0 ? undefined : origin);
  window.document = source;
  return window;
}
