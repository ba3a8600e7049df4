// Every way to run a tokenizer must give the tokens of the whole text.

import { TokenizeError, type Toks } from "@toks/core";
import type { Rule } from "@toks/core/internal";
import type { DefectCode } from "./defect.js";
import { culpritOf, differenceOf } from "./difference.js";
import { checkLines } from "./lines.js";
import { KEEP_IN_RUN, type Sighting, throwing } from "./sighting.js";
import { byCursor, byScan, endOffset, inChunks, type Result, resultOf, whole } from "./ways.js";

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
    checkLines(toks, text, tokens) ??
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
