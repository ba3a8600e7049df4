// A token that its parser suspends must come out of its lines as it does whole. The editors carry on any other.

import type { Snapshot, Token, Toks } from "@toks/core";
import type { Rule } from "@toks/core/internal";
import { differenceOf } from "./difference.js";
import { watch } from "./outline.js";
import type { Sighting } from "./sighting.js";
import { endOffset, OPTIONS, type Result, resultOf } from "./ways.js";

/** A reading from a snapshot up to the end of a line. */
interface Piece extends Result {
  readonly from: Snapshot;
  readonly end: number;
  /** There is none if it has failed. */
  readonly next: Snapshot | undefined;
}

/** A fault, apart from its rule and its place. */
type Fault = Pick<Sighting, "code" | "problem" | "fix">;

const SUSPEND_ALL = "Give stream.suspend all that is needed to go on";

/** `tokens` are those of the whole text. */
export function checkLines(toks: Toks, text: string, tokens: readonly Token[]): Sighting | undefined {
  if (!toks.compiled().callbacks.some(({ parser }) => parser.resume)) return undefined;
  const resumed: { rule: Rule; offset: number; piece: Piece }[] = [];
  const cursor = toks.cursor(text, OPTIONS);
  for (const token of tokens) {
    const { offset, type } = token;
    const end = lineEnd(text, offset, endOffset(token));
    const isLong = end < endOffset(token) && type !== "error" && type !== "whitespace";
    const first = isLong ? readPiece(toks, text, cursor.snapshot(), end) : undefined;
    cursor.next();
    const rule = first && suspenderOf(toks, token, first);
    if (!first || !rule) continue;
    const pieces = [first];
    const fault = readOn(toks, text, token, pieces) ?? differenceIn(text, token, pieces);
    if (fault) return { ...fault, rule, offset };
    for (const piece of pieces.slice(1)) resumed.push({ rule, offset, piece });
  }
  // An editor goes on from any line, whatever it has read since.
  for (const { rule, offset, piece } of resumed.reverse()) {
    const difference = differenceOf(piece.tokens, readPiece(toks, text, piece.from, piece.end));
    if (!difference || piece.failure) continue;
    const problem = `keeps state outside the run: resumed again at the same line, it ${difference.summary}`;
    return { code: "state", rule, offset, problem, fix: `${SUSPEND_ALL}, and keep nothing on the parser.` };
  }
  return undefined;
}

/** The rule that has left this token open. Where a line does not decide, its piece may hold other tokens instead. */
function suspenderOf(toks: Toks, token: Token, { tokens, next }: Piece): Rule | undefined {
  const { program, callbacks } = toks.compiled();
  const rule = program.rules.find(({ id }) => callbacks[id].parser === next?.resumption.state.open?.parser);
  const last = tokens.at(-1);
  return last?.offset === token.offset && [last.type, rule?.type].includes(token.type) ? rule : undefined;
}

/** Adds the pieces of the token's other lines. */
function readOn(toks: Toks, text: string, token: Token, pieces: Piece[]): Fault | undefined {
  for (let { next, end } = pieces[0]; next && end < endOffset(token); ) {
    const hasChanged = watch(next.resumption.state.open?.state);
    const piece = readPiece(toks, text, next, lineEnd(text, end, text.length));
    if (hasChanged()) {
      const problem = "changes in place the state that resume is given, which a snapshot keeps";
      return {
        code: "data",
        problem,
        fix: "Give stream.suspend a new value, and leave the old one as it is.",
      };
    }
    pieces.push(piece);
    ({ next, end } = piece);
  }
  return undefined;
}

function differenceIn(text: string, token: Token, pieces: readonly Piece[]): Fault | undefined {
  const end = endOffset(token);
  const parts = pieces.flatMap(({ tokens }) => tokens).filter((part) => part.text && part.offset < end);
  const others = parts.filter(({ type }) => type !== token.type);
  const reached = endOffset(parts.at(-1));
  // A token that only the next line can end takes the line break before that too, which has no colour.
  const isLonger = text.slice(end, reached).trim() !== "";
  if (others.length === 0 && reached >= end && !isLonger) return undefined;
  const summary = isLonger
    ? "reads past the end of its token"
    : differenceOf([token], { tokens: others, failure: pieces.at(-1)?.failure })?.summary;
  const fix = `${SUSPEND_ALL}, and have resume read the rest as parse would.`;
  return { code: "lines", problem: `${summary} a line at a time`, fix };
}

function readPiece(toks: Toks, text: string, from: Snapshot, end: number): Piece {
  const options = { ...OPTIONS, snapshot: from, partial: end < text.length };
  const cursor = toks.cursor(text.slice(from.offset, end), options);
  const result = resultOf(cursor);
  return { ...result, from, end, next: result.failure ? undefined : cursor.snapshot() };
}

/** The offset after the first line break from an offset on, or `limit` if none starts before that. */
function lineEnd(text: string, offset: number, limit: number): number {
  const index = text.slice(offset, limit).search(/[\r\n]/);
  return index < 0 ? limit : offset + index + (text.startsWith("\r\n", offset + index) ? 2 : 1);
}
