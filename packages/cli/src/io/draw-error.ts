import { formatError, type Position, TokenizeError } from "@toks/core";
import { showAs } from "./failure.js";
import { wantsColor } from "./output.js";

/** What an error shows in place of bytes that are no character. */
export const BAD_BYTES_SHOWN = "\uFFFD";

/** How much of a streamed file is kept for drawing errors, in code units. */
const KEPT_LENGTH = 1 << 22;
/** More than `formatError` reads of a line before a span. */
const MARGIN = 1024;

/**
 * If standard error is a terminal, has this error shown by `formatError`. Elsewhere its message is printed, in the
 * form that editors and scripts read.
 *
 * @param text - The source from the offset `base` on.
 * @param hint - Lines to add, each after a line break.
 */
export function drawOnTerminal(error: TokenizeError, text: string, base = 0, hint = ""): void {
  if (!process.stderr.isTTY) return;
  const { code, reason, filename, line, column } = error;
  const { start, end } = error.span;
  const moved = ({ offset, line, column }: Position): Position => ({ offset: offset - base, line, column });
  const span = { start: moved(start), end: moved(end) };
  const details = { code, reason, filename, offset: error.offset - base, line, column, span };
  showAs(error, formatError(details, text, { color: wantsColor(process.stderr) }) + hint);
}

/** What `read` gives. An error that it finds in this text is drawn. */
export function drawingErrors<Result>(text: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof TokenizeError) drawOnTerminal(error, text);
    throw error;
  }
}

/** The last of a file that is streamed. It keeps nothing unless errors are drawn. */
export class RecentText {
  private readonly pieces: string[] = [];
  private length = 0;
  private end = 0;

  add(piece: string): void {
    if (!process.stderr.isTTY || piece === "") return;
    this.pieces.push(piece);
    this.length += piece.length;
    this.end += piece.length;
    while (this.length - this.pieces[0].length >= KEPT_LENGTH)
      this.length -= (this.pieces.shift() as string).length;
  }

  /** Calls {@link drawOnTerminal}, unless the error's text is gone. Its message may still have the line. */
  draw(error: TokenizeError): void {
    let first = this.pieces.length;
    let base = this.end;
    while (first > 0 && base > error.offset - MARGIN) base -= this.pieces[--first].length;
    if (base === 0 || base <= error.offset - MARGIN)
      drawOnTerminal(error, this.pieces.slice(first).join(""), base);
  }
}
