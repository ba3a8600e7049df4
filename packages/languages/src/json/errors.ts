import { type ErrorCode, endOf, escapeControls, excerptAt, type Position, TokenizeError } from "@toks/core";
import type { ErrorLocation } from "@toks/schema";

const CONTEXT = 20;

/** The location of a position. Only `start` is enumerable, so the position is not printed twice. */
export function locationAt({ line, column, offset }: Position): ErrorLocation {
  return Object.defineProperties(
    { start: { line, column, offset } },
    { line: { value: line }, column: { value: column }, offset: { value: offset } },
  ) as ErrorLocation;
}

/** What is wrong with a text, and where. */
export interface Fault {
  readonly offset: number;
  /** How many code units are at fault, if that is known. */
  readonly length?: number;
  readonly reason: string;
  readonly code?: ErrorCode;
  /** By default, whether something is expected at the end of the text. */
  readonly incomplete?: boolean;
}

/** Text that is not valid in its dialect. Its `name` is `"SyntaxError"`, like that of `JSON.parse`'s errors. */
export class ParseError extends TokenizeError {
  override name = "SyntaxError";
  /** Up to 20 characters on either side of the fault, on one line and safe to print. */
  declare readonly excerpt: string;
  /** Dashes and a caret, to print under `excerpt`. */
  readonly pointer: string;
  /** Where the fault is. */
  readonly location: ErrorLocation;

  /** @internal */
  constructor(text: string, fault: Fault) {
    const { offset, length = 0, reason, code = "expected" } = fault;
    const { incomplete = code === "expected" && offset === text.length } = fault;
    const { line, column } = endOf({ text: text.slice(0, offset), offset: 0, line: 1, column: 1 });
    const { excerpt, pointer } = excerptAround(text, offset);
    const start = { offset, line, column };
    const span = { start, end: endOf({ ...start, text: text.slice(offset, offset + length) }) };
    super({ code, reason, ...start, excerpt, span, incomplete });
    this.pointer = pointer;
    this.location = locationAt(this);
    setMessage(this, `Parse error on line ${line}, column ${column}:\n${excerpt}\n${pointer}\n${reason}`);
  }
}

/** The stack was made with the old message in it, and is what Node prints for an uncaught error. */
function setMessage(error: Error, message: string): void {
  const old = error.message;
  error.stack = error.stack?.replace(old, () => message);
  error.message = message;
}

/** The text around an offset without its line breaks, and a pointer to the offset. */
function excerptAround(text: string, offset: number): { excerpt: string; pointer: string } {
  // A character is at most two units, so this is more than is shown, and a pair that is cut here is not.
  const reach = 2 * CONTEXT + 2;
  const characters = (part: string): string[] => [...part.replace(/\r\n?/g, "\n")];
  const shown = (part: string[]): string =>
    escapeControls(part.join("").replaceAll("\n", "").replaceAll("\t", " "));
  const before = characters(text.slice(Math.max(offset - reach, Number(text[0] === "\uFEFF")), offset));
  const after = characters(text.slice(offset, offset + reach));
  const left = `${before.length > CONTEXT ? "..." : ""}${shown(before.slice(-CONTEXT))}`;
  const faultyBreak = after[0] === "\n" ? "\\n" : "";
  const right = `${faultyBreak}${shown(after.slice(0, CONTEXT))}${after.length > CONTEXT ? "..." : ""}`;
  // The engine's excerpt allows for wide characters and combining marks.
  const [excerpt, caret] = excerptAt(left + right, left.length).split("\n");
  return { excerpt, pointer: caret.replaceAll(" ", "-") };
}
