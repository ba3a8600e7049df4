import {
  belowBrackets,
  charAt,
  charLength,
  closesNothing,
  FIRST_FRAME,
  frameAfter,
  type ModeFrame,
} from "@toks/core/internal";
import { firstChar } from "@toks/parsers/internal";
import type { EscapeCheck } from "./escapes.js";
import { moveTo, unclosedAt } from "./modes.js";
import type { Action, Match, Reader, Run } from "./run.js";

/** The text of a string with interpolations. */
export interface StringText {
  readonly closers: readonly string[];
  /** The opener of an interpolation. */
  readonly open: string;
  readonly escape?: string;
  /** A sticky regex for what may follow that. */
  readonly known?: RegExp;
  /** The closer, if it is ordinary where it is doubled. */
  readonly doubled?: string;
  readonly multiline: boolean;
  /** The reason of the error at a line end, unless that closes the string. */
  readonly unclosed?: string;
  readonly check?: EscapeCheck;
}

/** Reads the text that has a fault: a bad escape, or a line end where there may be none. */
export function textReader(syntax: StringText): Reader {
  const { closers, open, escape: escaper, known, doubled, multiline, check } = syntax;
  const stops = [...closers, open, escaper ?? open].map(firstChar).join("") + (multiline ? "" : "\r\n");
  return (run, start, action) => {
    const { text } = run;
    let end = start;
    const sees = (mark: string): boolean => text.startsWith(mark, end);
    while (end < text.length) {
      if (!stops.includes(charAt(text, end)) || charLength(text, end - 1) > 1) end++;
      else if (sees(open)) break;
      else if (doubled && sees(doubled + doubled)) end += 2 * doubled.length;
      else if (closers.some(sees)) break;
      else if (escaper && sees(escaper)) end = pastEscape(text, end + escaper.length, known);
      else if (!multiline && "\r\n".includes(text[end])) break;
      else end += charLength(text, end);
    }
    if (end === start) return leaveUnclosed(run, start, action, syntax.unclosed);
    return { action, end, fault: check?.(text.slice(start, end), start, closers[0]) };
  };
}

function pastEscape(text: string, body: number, known: RegExp | undefined): number {
  if (known) known.lastIndex = body;
  if (known?.test(text)) return known.lastIndex;
  return Math.min(body + (text.startsWith("\r\n", body) ? 2 : charLength(text, body)), text.length);
}

/** The next line is code again, as it is after a string without interpolations. */
function leaveUnclosed(run: Run, end: number, action: Action, reason: string | undefined): Match {
  const frame = run.frame ?? FIRST_FRAME;
  const outer = frameAfter(frame, { leave: 1 }, frame);
  if (!outer) return { action, end, fault: ["unopened", closesNothing(""), end, end] };
  const fault = reason === undefined ? undefined : unclosedAt(run, belowBrackets(frame) as ModeFrame, reason);
  return { action, end, fault, emit() {}, commit: () => moveTo(run, outer) };
}
