import type { Position, Span, TokenizeError } from "@toks/core";
import { Input, isLead, isTrail, LONGEST_LOOKBEHIND, type ModeFrame, spanOf } from "@toks/core/internal";
import { PositionWatcher } from "./position-watcher.js";
import type { DocumentText } from "./stretch.js";

/** A pattern may look this many code units back from any place that is read. */
export const SLACK_BEHIND = 2 * LONGEST_LOOKBEHIND;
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

  override error(code: string, reason: string, at: number | Position | Span): TokenizeError {
    const place = typeof at === "object" && "start" in at ? at.start : at;
    if (isFrame(place)) this.errorDepth = Math.min(this.errorDepth, place.depth);
    if (this.needsExcerpts) {
      const { start, end } = spanOf(typeof at === "number" ? this.position(at) : at);
      this.requireKept(start.offset - EXCERPT_REACH);
      // An excerpt goes on past a cut.
      const { text, complete } = this.whole ?? this;
      if (end.offset + EXCERPT_REACH > this.base + text.length && !complete) this.starve();
    }
    return super.error(code, reason, at);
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
  if (from === 0) return new TextWindow(text, isComplete, filename);
  const { line, column } = source.positionAt(from);
  const origin = { text: "", base: from, line, lineStart: from - column + 1, truncated: true };
  return new TextWindow(text, isComplete, filename, origin);
}
