import type { TokenizeError } from "@toks/core";
import { comparesData } from "@toks/core/internal";
import { type ReadContext, StretchReader } from "../engine/stretch-reader.js";
import { type Placed, type Stretches, startAt, withPassesOf } from "./stretches.js";

/**
 * The errors of a text. An error's position, excerpt and even its reason can change with an edit elsewhere, so they
 * are not kept: the stretches that have some are read again.
 */
export function errorsOf(context: ReadContext, stretches: Stretches): TokenizeError[] {
  const groups: TokenizeError[][] = [];
  let last = stretches.last(({ hasErrors }) => hasErrors, stretches.count);
  while (last) {
    const isEnd = last.index === stretches.count - 1;
    const first = safeStart(stretches, last);
    const errors: TokenizeError[] = [];
    const end = isEnd ? Infinity : last.before.length + last.item.length;
    const start = startAt(context, stretches, first.index);
    const reader = new StretchReader(
      { ...withPassesOf(context, stretches), errors },
      start,
      end + context.size / 4,
    );
    while (!reader.done && reader.start.offset < end) reader.next(end);
    groups.push(errors);
    last = stretches.last(({ hasErrors }) => hasErrors, first.index);
  }
  return groups.reverse().flat();
}

/**
 * The stretch from which to read in order to have the errors of this one. A state that was kept may hold positions
 * that are out of date: those of the openers of modes, and any that a `sameData` overlooks or a `moveData` forgets.
 */
function safeStart(stretches: Stretches, last: Placed): Placed {
  let first = last;
  for (let depth = Infinity; first.index > 0; first = stretches.at(first.index - 1) as Placed) {
    const { frame, data, pending } = first.item.boundary.state;
    depth = Math.min(depth, first.item.errorDepth);
    const isOverlooked = Array.from(data).some(
      ([owner, value]) => value !== undefined && comparesData(owner),
    );
    const isWaiting = pending !== undefined && depth < Infinity;
    if (depth >= 0 && frame.depth < Math.max(1, depth) && !isWaiting && !isOverlooked) break;
  }
  return first;
}
