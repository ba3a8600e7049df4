// Every way to run a tokenizer must give the tokens of the whole text.

import { type Token, TokenizeError, type Toks } from "@toks/core";
import { matchingCases, type Rule } from "@toks/core/internal";
import type { DefectCode } from "./defect.js";
import { culpritOf, differenceOf } from "./difference.js";
import { KEEP_IN_RUN, type Sighting, throwing } from "./sighting.js";
import { byCursor, byScan, endOffset, inChunks, inPieces, type Result, resultOf, whole } from "./ways.js";

/** How a message speaks of a way to run, and what a difference there most likely means. */
interface Way {
  readonly code: DefectCode;
  readonly where: string;
  readonly fix: string;
}

const AGAIN: Way = { code: "state", where: "in a second run", fix: KEEP_IN_RUN };
const CURSOR: Way = { ...AGAIN, where: "in a cursor" };
const SCAN: Way = { ...AGAIN, where: "in scan()" };
const CHUNKS: Way = {
  code: "chunks",
  where: "in chunks",
  fix: "Read the text only through the members of the stream, and never from the input of a match.",
};
const LINES: Way = {
  code: "lines",
  where: "a line at a time",
  fix: "Give stream.suspend all that is needed to go on, and have resume read the rest as parse would.",
};
const EDITS: Way = {
  code: "edits",
  where: "in a document that has been edited",
  fix: "Make its editHints and sameData true of all that it reads and keeps, or remove them.",
};

/** The first way in which the tokens of a text differ. `edited` is what a document gives, once edited to that text. */
export function compareWays(toks: Toks, text: string, edited?: Result): Sighting | undefined {
  const { tokens, failure } = resultOf(whole(toks, text));
  if (failure)
    return failure.thrown instanceof TokenizeError ? undefined : thrownAt(toks, text, failure.thrown);
  const compare = (way: Way, result: Result): Sighting | undefined => {
    const difference = differenceOf(tokens, result);
    return (
      difference && sighting(way, culpritOf(toks, text, difference), difference.offset, difference.summary)
    );
  };
  return (
    compare(AGAIN, resultOf(whole(toks, text))) ??
    compare(CURSOR, resultOf(byCursor(toks, text))) ??
    compare(SCAN, resultOf(byScan(toks, text))) ??
    compare(CHUNKS, resultOf(inChunks(toks, text))) ??
    compareLines(toks, text, tokens) ??
    (edited && compare(EDITS, edited))
  );
}

function sighting(
  { code, where, fix }: Way,
  rule: Rule | undefined,
  offset: number,
  summary: string,
): Sighting {
  const problem = `${summary} ${where}`;
  if (!rule)
    return { code, rule, offset, problem, fix: "No code of yours runs there, so this is a fault of Toks." };
  const ahead = rule.reach?.ahead ?? Infinity;
  if (code === "state" || ahead === Infinity) return { code, rule, offset, problem, fix };
  return {
    code: "reach",
    rule,
    offset,
    problem: `reads further than its reach.ahead of ${ahead}: it ${problem}`,
    fix: "Raise reach.ahead to the most that it can read, or remove it.",
  };
}

/** A cursor gives the tokens before the exception, and so its place. */
function thrownAt(toks: Toks, text: string, thrown: unknown): Sighting {
  const offset = endOffset(resultOf(byCursor(toks, text)).tokens.at(-1));
  return throwing(thrown, culpritOf(toks, text, { offset, expected: undefined, actual: undefined }), offset);
}

/**
 * A token that a parser with a `resume` makes over several lines must come out of its lines alike. The editors carry any
 * other token on by themselves, so the text is not split inside those, and a difference at them is no fault.
 */
function compareLines(toks: Toks, text: string, tokens: readonly Token[]): Sighting | undefined {
  const { program, callbacks } = toks.compiled();
  const resuming = new Map<string, Rule>();
  for (const rule of program.rules) {
    const { resume, types = [] } = callbacks[rule.id].parser;
    if (resume)
      for (const type of [...matchingCases(rule).map((each) => each.type), ...types])
        resuming.set(type, rule);
  }
  const lineEnds = (token: Token): number[] =>
    Array.from(token.text.matchAll(/\r\n?|\n/g), (end) => token.offset + end.index + end[0].length).filter(
      (end) => text[end - 1] + text[end] !== "\r\n" && (resuming.has(token.type) || end === endOffset(token)),
    );
  const result = resultOf(inPieces(toks, text, tokens.flatMap(lineEnds)));
  const lined = result.tokens.filter((token) => token.text !== "");
  let index = 0;
  for (const token of tokens.filter((each) => each.text !== "")) {
    const first = index;
    while (index < lined.length && lined[index].offset < endOffset(token)) index++;
    const pieces = lined.slice(first, index);
    const isWhole = endOffset(pieces.at(-1)) === endOffset(token);
    if (isWhole && pieces.every(({ type }) => type === token.type)) continue;
    const rule = resuming.get(token.type);
    if (!rule || !/[\r\n]/.test(token.text)) return undefined;
    const wrong = differenceOf([token], {
      ...result,
      tokens: pieces.filter(({ type }) => type !== token.type),
    });
    const isLonger = endOffset(pieces.at(-1)) > endOffset(token);
    return sighting(
      LINES,
      rule,
      token.offset,
      isLonger || !wrong ? "reads past the end of its token" : wrong.summary,
    );
  }
  return undefined;
}
