// Strings and comments that the tables cannot finish: nested ones, those whose closer follows from the opener, and
// those with a fault.

import { charAt, charLength } from "@toks/core/internal";
import { closersOf, firstChar, type Trail } from "@toks/parsers/internal";
import type { EscapeCheck } from "./escapes.js";
import type { Action, Fault, Match, Probe, Reader, Run } from "./run.js";

type UnclosedReasons = readonly [input: string, line: string];

/** A pair, once its opener is known. */
export interface Pair {
  /** The closer's text, or that of its regex as messages show it. */
  readonly end: string;
  /** Finds the closer, unless that is exact text. */
  readonly closer?: Probe;
  /** The closer is a regex that reads code units, and so may match inside a character. */
  readonly byUnit?: boolean;
  /** What opens another level. */
  readonly nested?: string | Probe;
  readonly maxDepth?: number;
  readonly escape?: string;
  readonly doubled?: boolean;
  readonly oneLine?: boolean;
  readonly dropsBegin?: boolean;
  readonly dropsEnd?: boolean;
  /**
   * The reason of the error `unclosed`, at the end of the input and of a line. Without it, such a pair is a token.
   */
  readonly unclosed?: UnclosedReasons;
  readonly check?: EscapeCheck;
}

/** For a pair that opens with exact text of this length, which the tables have matched. */
export function pairReader(length: number, pair: Pair): Reader {
  return (run, start, action) => readPair(run, action, pair, start, start, start + length) as Match;
}

/**
 * Reads on from the opener, which lies between `begin` and `inside` and has any prefix between `start` and there. With a
 * `trail`, it declines if there is no closer.
 */
export function readPair(
  run: Run,
  action: Action,
  pair: Pair,
  start: number,
  begin: number,
  inside: number,
  trail?: Trail,
): Match | undefined {
  const { text } = run;
  const { unclosed } = pair;
  let [end, closer, fault] = findCloser(run, pair, inside, trail);
  if (closer < 0 && !fault) {
    if (trail) return undefined;
    if (unclosed) fault = ["unclosed", unclosed[end < text.length ? 1 : 0], start, end];
    closer = end;
  }
  fault ??= pair.check?.(text.slice(inside, closer), inside, pair.end);
  return {
    action,
    end,
    fault,
    inner: text.slice(pair.dropsBegin ? inside : begin, pair.dropsEnd ? closer : end),
  };
}

/** Where the search ends, and where the closer starts, or -1. */
function findCloser(
  run: Run,
  pair: Pair,
  from: number,
  trail?: Trail,
): [end: number, closer: number, Fault?] {
  const { text } = run;
  const { end, closer, nested = "", escape: escaper = "", oneLine, maxDepth = 1 } = pair;
  const closers = closersOf(end);
  // A regex may match anywhere.
  const stops =
    !closer &&
    typeof nested === "string" &&
    [...closers, escaper, nested, "\r", "\n"].map(firstChar).join("");
  const past = (mark: string | Probe, at: number): number =>
    typeof mark !== "string" ? mark(run, at) : mark && text.startsWith(mark, at) ? at + mark.length : -1;
  const pastChar = (at: number): number =>
    Math.min(at + (pair.byUnit ? 1 : charLength(text, at)), text.length);
  let at = from;
  let depth = 1;
  while (at < text.length) {
    if (stops && !(stops.includes(charAt(text, at)) && charLength(text, at - 1) === 1)) {
      at++;
      continue;
    }
    if (trail?.knownToFail(at, depth)) break;
    const doubled = pair.doubled ? past(end + end, at) : -1;
    const escaped = past(escaper, at);
    const closed = closer ? closer(run, at) : Math.max(...closers.map((mark) => past(mark, at)));
    if (doubled >= 0) {
      at = doubled;
    } else if (closed >= 0 && !(escaped >= 0 && escaper.startsWith(end))) {
      if (--depth === 0) return [closed, at];
      at = closed;
    } else if (escaped >= 0) {
      at = Math.max(past("\r\n", escaped), pastChar(escaped));
    } else {
      const opened = past(nested, at);
      if (opened >= 0 && ++depth > maxDepth)
        return [
          opened,
          at,
          ["limit", `pairs are nested more than ${maxDepth} deep (limits.depth)`, at, pastChar(at)],
        ];
      if (opened < 0 && oneLine && "\r\n".includes(text[at])) break;
      at = opened < 0 ? pastChar(at) : opened;
    }
  }
  if (closer && depth === 1 && at === text.length && closer(run, at) >= 0) return [at, at];
  trail?.save(depth);
  return [at, -1];
}

/** The reasons for a pair without its closer, which is given as messages show it. Each may end in advice. */
export function unclosedReasons(
  type: string,
  closer: string,
  lineAdvice: string,
  advice = "",
): UnclosedReasons {
  const start = `unclosed ${type}: no ${closer} before the end of the`;
  return [`${start} input${advice}`, `${start} line${lineAdvice}${advice}`];
}
