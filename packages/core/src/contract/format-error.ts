import { escapeControls } from "../text/excerpt.js";
import { linesOfSpan } from "../text/underline.js";
import { checkOptions, show } from "./check-options.js";
import type { ErrorDetails } from "./errors.js";
import { spanOfError } from "./position.js";

/** The options of {@link formatError}. */
export interface FormatErrorOptions {
  /** Adds the escape codes by which a terminal shows colours. */
  readonly color?: boolean;
}

const RED = "1;31";
const BLUE = "1;34";
const BOLD = "1";

/**
 * An error as people read it best: the reason, the file and position, and the numbered lines of the source with the
 * error's span underlined. The result is safe to print, and does not end with a line break.
 *
 * @param source - The whole text that the error is about. If the error lies outside it, no line is shown.
 */
export function formatError(error: ErrorDetails, source: string, options: FormatErrorOptions = {}): string {
  if (typeof error?.reason !== "string" || typeof error.offset !== "number")
    throw new TypeError(`formatError takes a TokenizeError, not ${show(error)}.`);
  if (typeof source !== "string")
    throw new TypeError(`formatError takes the source as its second argument, not ${show(source)}.`);
  checkOptions("formatError", options, { color: "boolean" });
  const paint = (style: string, text: string): string =>
    options.color ? `\x1b[${style}m${text}\x1b[0m` : text;

  const { start, end } = spanOfError(error);
  const isInside = start.offset >= 0 && start.offset <= source.length;
  const lines = isInside ? linesOfSpan(source, start.offset, Math.min(end.offset, source.length)) : [];
  const digits = String(start.line + (lines.at(-1)?.index ?? 0)).length;
  const gutter = (label: string | number): string => paint(BLUE, `${String(label).padStart(digits)} |`);
  const place = escapeControls(`${error.filename ?? "<input>"}:${error.line}:${error.column}`);
  const rows = [
    paint(RED, "error") + paint(BOLD, `: ${escapeControls(error.reason)}`),
    `${" ".repeat(digits)}${paint(BLUE, "-->")} ${place}`,
  ];
  if (isInside) rows.push(gutter(""));
  for (const [row, { index, before, inside, after }] of lines.entries()) {
    if (row > 0 && index > lines[row - 1].index + 1) rows.push(paint(BLUE, "..."));
    const text = before.text + inside.text + after.text;
    rows.push(`${gutter(start.line + index)}${text && ` ${text}`}`);
    // Where the span starts there is always a mark, even if nothing is there.
    const marks = "^".repeat(Math.max(inside.width, index === 0 ? 1 : 0));
    if (marks) rows.push(`${gutter("")} ${" ".repeat(before.width)}${paint(RED, marks)}`);
  }
  return rows.join("\n");
}
