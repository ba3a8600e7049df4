// Joined tokens that no opener starts: those of a mode that has waited, and those that go on in another partial text.

import { best } from "./choose.js";
import { isJoined, outermostJoined } from "./enclosure.js";
import { readInside } from "./join.js";
import type { Inside, Run } from "./machine.js";
import type { Piece } from "./pending.js";
import { endOfText, modeOf } from "./place.js";
import { isMidToken } from "./state.js";
import { put, settle } from "./take.js";

/** No more than this is read again in the next partial text. A snapshot keeps a little more than that. */
const MOST_CARRIED = 1000;

/** Makes a token of the rest of the joined mode that the run is in, and says whether it is in one. */
export function readPiece(run: Run): boolean {
  const { input, offset: start, state: before, mode } = run;
  if (run.inside || !isJoined(run, before.frame)) return false;
  const { type: usual } = mode.defaultAction;
  const piece: Piece = before.pending?.piece ?? { type: usual, previous: usual };
  const { type, skip, rule, carry = "" } = piece;
  const { declines } = modeOf(run, outermostJoined(run));
  const read = readInside(run, { floor: 0, piece, start, from: start - carry.length, state: before });
  const { end, state, innerEnd } = read;
  const isWhole = rule !== undefined && !isMidToken(state);
  const action = {
    type,
    skip: skip || end === start,
    rule: isWhole ? rule : undefined,
    validates: isWhole && end > start,
  };
  // It is too late to decline.
  const fault = declines && read.fault?.isOfWhole ? undefined : read.fault;
  const inner = input.slice(start, Math.max(start, innerEnd));
  const match = {
    action: { ...action, change: piece.later },
    end,
    state,
    inner,
    fault,
    groups: piece.groups,
  };
  put(run, settle(run, match, start, before));
  return true;
}

/** In a partial text, notes the first place inside a joined token at which the rules depend on what follows. */
export function noteUndecided(run: Run): void {
  const { input, offset, state } = run;
  const inside = run.inside as Inside;
  const left = endOfText(input) - offset;
  if (inside.undecided || left === 0 || left > MOST_CARRIED || state.open || input.view?.isCut) return;
  if (input.isUndecided?.(() => best(run, offset, state)))
    inside.undecided = { offset, state, type: inside.type, fault: inside.fault };
}
