import {
  type EditHints,
  type ErrorCode,
  editHints,
  type Position,
  type Token,
  type TokenStream,
} from "@toks/core";
import { unsplice } from "./splices.js";

/**
 * What a run knows of the last logical line that held a directive or spanned several lines of the file. All other
 * lines are tokenized by the tables alone, and `stream.previous` tells enough about them.
 */
interface LogicalLine {
  /** The last line of the file that it is known to reach. */
  readonly line: number;
  readonly isDirective: boolean;
  /** How many conditional groups are open from an `#if 0` inwards. */
  readonly disabled: number;
}

const NO_LINE: LogicalLine = { line: 0, isDirective: false, disabled: 0 };

/** The key of the data, which all rules share. A logical line matters only while the run stands on it. */
const KEY: { readonly [editHints]: EditHints } = {
  [editHints]: {
    moveData(data, from, to): LogicalLine | undefined {
      const known = data as LogicalLine;
      if (known.line === from.line) return { ...known, line: to.line };
      return known.disabled > 0 ? { ...NO_LINE, disabled: known.disabled } : undefined;
    },
  },
};

/** Those of every rule. Only errors need the position of a comment or literal that is open. */
export const EDIT_HINTS: EditHints = {
  previous: true,
  moveData: (open, _from, to) => ({ ...(open as object), opener: to }),
};

function current(stream: TokenStream): LogicalLine {
  return stream.getData<LogicalLine>(KEY) ?? NO_LINE;
}

/** Whether the logical line that reaches this line of the file has a token already. */
export function hasToken(stream: TokenStream, line: number): boolean {
  return current(stream).line === line || stream.previous?.line === line;
}

/** Notes that the logical line which reached `from` goes on to where the stream stands. */
export function continueLine(stream: TokenStream, from: number): void {
  const line = stream.line();
  if (line === from) return;
  const known = current(stream);
  stream.setData(KEY, { ...known, line, isDirective: known.isDirective && known.line === from });
}

/** Notes that the stream stands in the directive of this name, and whether it is `#if 0` or `#elif 0`. */
export function beginDirective(stream: TokenStream, name: string, isZero: boolean): void {
  const disabled = disabledAfter(current(stream).disabled, name, isZero);
  stream.setData(KEY, { line: stream.line(), isDirective: true, disabled });
}

/** How many groups are open from a false condition inwards after a directive, given how many were before it. */
export function disabledAfter(disabled: number, name: string, isFalse: boolean): number {
  if (disabled === 0) return Number(isFalse);
  if (/^if(?:n?def)?$/.test(name)) return disabled + 1;
  if (name === "endif") return disabled - 1;
  return disabled === 1 && /^el(?:se|if(?:n?def)?)$/.test(name) ? Number(isFalse) : disabled;
}

/** Whether the line is in a directive or under `#if 0`, where C allows text that is no token of the language. */
export function isLenient(stream: TokenStream, line: number): boolean {
  const known = current(stream);
  return known.disabled > 0 || (known.isDirective && known.line === line);
}

/** A token up to where the stream stands, whose value has no splices. */
export function joinedToken<Type extends string>(stream: TokenStream, type: Type): Token<Type, string> {
  const token = stream.token(type);
  token.value = unsplice(token.text);
  continueLine(stream, token.line);
  return token;
}

/** What is wrong with a piece of text. */
export interface Fault {
  readonly reason: string;
  readonly code: ErrorCode;
  /** The offset of the culprit, if that is not the start of the text. */
  readonly at?: number;
}

/** Makes an `unknown` token of the text from `start` on where that is allowed, and fails elsewhere. */
export function malformed(
  stream: TokenStream,
  start: Position,
  fault: Fault,
  allowed: boolean,
): Token<"unknown", string> {
  if (allowed || isLenient(stream, start.line)) return joinedToken(stream, "unknown");
  const incomplete = fault.code === "unclosed" && stream.eof() && /[\\\r\n]/.test(stream.peek(-1));
  return stream.fail(fault.reason, { code: fault.code, at: fault.at ?? start, incomplete });
}
