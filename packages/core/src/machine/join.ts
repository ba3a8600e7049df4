// A joined mode: all from the token that enters it to the one that leaves it is one token.

import { nextStart } from "../kernel/matcher.js";
import { charLength } from "../text/unicode.js";
import { enclosureOf, isJoined, outermostJoined, unclosedAbove } from "./enclosure.js";
import type { ModeFrame } from "./frames.js";
import { round } from "./loop.js";
import type { Attempt, Inside, Match, Run } from "./machine.js";
import { changed, holding, type Piece } from "./pending.js";
import { isFinal, moveTo, noteRead } from "./place.js";
import { isMidToken, type RunState, withFrame } from "./state.js";
import { innerStart, put, WHITESPACE } from "./take.js";
import { tokenAt } from "./tokens.js";
import { decodingFault } from "./verdict.js";

/** A joined token that is read inside another is a call inside a call, and those take room on the stack. */
const MOST_LEVELS = 100;

/** A search that may be given up is asked about at least once in this many code units. It is a power of two. */
export const BLOCK = 64;

/** The match with all of the joined mode that its move has entered, if it has entered one. */
export function join(run: Run, match: Match, start: number, before: RunState): Attempt {
  const { action, tokens, state, end: from, groups, isHopeless } = match;
  const last = tokens ? tokens.at(-1) : { type: action.type, offset: start };
  // Inside a joined token, an opener is just a part of that, unless something depends on where its own token ends.
  const isPart = run.inside && !action.decoder && !action.change?.later && !match.isWanted;
  const floor = run.inside ? before.frame.depth : 0;
  if (!last || isPart || state.frame === before.frame || isMidToken(state)) return undefined;
  if (enclosureOf(run, state.frame).joined <= floor) return undefined;
  const { type, offset } = last;
  const piece = { type, skip: action.skip, previous: type, decoder: action.decoder, groups };
  const read = readInside(run, { floor, isHopeless, piece, start: offset, from, state });
  const { end } = read;
  if (tokens)
    return { ...match, ...read, tokens: [...tokens.slice(0, -1), tokenAt(run.input, type, offset, end)] };
  const { dropStart = 0, dropEnd = 0 } = action;
  const first = innerStart(run, { action, end: dropStart < Infinity ? end : from }, start);
  const innerEnd = Math.min(read.innerEnd, isMidToken(read.state) ? end : end - dropEnd);
  const inner = run.input.slice(first, Math.max(first, innerEnd));
  // A spread that adds fields would take most of the time of a short token.
  return { action, end, state: read.state, fault: read.fault, inner, groups, isSettled: true };
}

/** What is left to read of a joined token. */
interface Rest extends Pick<Inside, "floor" | "isHopeless"> {
  readonly piece: Piece;
  /** Where the token starts, or this piece of it, and where to read on. */
  readonly start: number;
  readonly from: number;
  readonly state: RunState;
}

/** How a joined token ends. At the end of a partial text, its state has the next piece pending. */
type Ending = Pick<Match, "end" | "state" | "fault" | "isSettled"> & { readonly innerEnd: number };

/** Reads on until no frame above the floor is joined. It leaves the run where it was. */
export function readInside(run: Run, rest: Rest): Ending {
  const { floor, isHopeless, piece, start, from, state } = rest;
  const { input, offset, state: outer, inside: around, idle } = run;
  const level = around ? around.level + 1 : 0;
  if (level === MOST_LEVELS) {
    const reason = `joined tokens are nested more than ${MOST_LEVELS} deep`;
    throw run.errorOf({ code: "limit", reason, at: state.frame });
  }
  const inside: Inside = {
    floor,
    level,
    isHopeless,
    type: piece.previous,
    start: Math.min(start, from),
    end: from,
  };
  run.inside = inside;
  run.idle = undefined;
  try {
    moveTo(run, from, state);
    const opener = outermostJoined(run);
    inside.outside = opener.parent;
    // The line breaks ahead are inside a token.
    if (state.pending)
      run.state = { ...state, pending: holding(changed(state.pending, { piece: undefined }), opener.depth) };
    (run.lexer.readJoined ?? readToEnd)(run, inside);
    return endingOf(run, inside, rest, opener);
  } finally {
    noteRead(input, run.offset);
    run.inside = around;
    run.idle = idle;
    moveTo(run, offset, outer);
  }
}

/** How the token ends that the run has just read. `opener` is its first frame. */
function endingOf(run: Run, inside: Inside, { piece, start, from }: Rest, opener: ModeFrame): Ending {
  const { input } = run;
  const isOpen = run.partial && isJoined(run, run.state.frame);
  const end = Math.max(run.offset, start);
  const { last, lastStart = end, undecided } = inside;
  const closer = isOpen ? (undecided?.offset ?? end) : lastStart;
  let { fault, type: previous } = (isOpen && undecided) || inside;
  let { state: after } = (isOpen && undecided) || run;
  if (fault?.isOfWhole && !fault.end) fault = { ...fault, at: opener.offset < start ? opener : start, end };
  fault ??= decodingFault(piece.decoder, piece.groups, input.slice(from, closer), from, start, end);
  if (isOpen) {
    const carry = input.slice(closer, end);
    after = {
      ...after,
      pending: changed(after.pending, { piece: { ...piece, rule: undefined, previous, carry } }),
    };
  }
  const dropped = isOpen ? 0 : Math.min(last?.action.dropEnd ?? 0, end - lastStart);
  return { end, state: after, fault, isSettled: true, innerEnd: end - dropped };
}

/** Reads until the token ends, or up to the end of a partial text after which it goes on. */
export function readToEnd(run: Run, inside: Inside): void {
  while (isJoined(run, run.state.frame)) {
    const isOver = inside.isHopeless?.(run);
    if (!isOver && run.partial) run.lexer.noteUndecided?.(run);
    if (!isOver && round(run)) continue;
    if (!isOver) run.input.requireEnd();
    if (!isOver && !isFinal(run)) return;
    const { offset, state } = run;
    const outside = outermostJoined(run).parent as ModeFrame;
    const open = unclosedAbove(run, state.frame, outside.depth);
    const fault = open && inside.isHopeless ? { ...open, isOfWhole: true } : open;
    put(run, { action: WHITESPACE, end: offset, state: withFrame(state, outside), fault });
  }
}

/** Passes over text that no rule matches, which is just a part of the token, up to where a rule may start. */
export function skipInside(run: Run): void {
  const { input, lexer, state, mode, offset } = run;
  const inside = run.inside as Inside;
  const next = offset - input.base + charLength(input.text, offset - input.base);
  // A mode that waits may start at any line, and a search is asked about at the same places wherever it began.
  const limit = state.pending?.queue ? next : inside.isHopeless ? next + (-next & (BLOCK - 1)) : Infinity;
  inside.isAfterText = false;
  const { entry } = mode.lineupAt(run, offset, state);
  run.offset = input.base + nextStart(lexer.tables, entry, input.text, next, limit);
  inside.last = inside.lastStart = undefined;
  inside.isAfterText = true;
}
