import type { TokenizeError } from "@toks/core";
import { comparesData, type Reading, type Stretch, StretchReader } from "@toks/core/internal";
import { type Placed, type Stretches, startAt } from "./stretches.js";

/**
 * The errors of a text. An error's position, excerpt and even its reason can change with an edit elsewhere, so they
 * are not kept: the stretches that have some are read again.
 */
export function errorsOf(reading: Reading, stretches: Stretches): TokenizeError[] {
  const groups: TokenizeError[][] = [];
  let last = stretches.last(({ hasErrors }) => hasErrors, stretches.count);
  while (last) {
    const isEnd = last.index === stretches.count - 1;
    let first = last;
    while (first.index > 0 && holdsPositions(first.item, isEnd))
      first = stretches.at(first.index - 1) as Placed;
    const errors: TokenizeError[] = [];
    const end = isEnd ? Infinity : last.before.length + last.item.length;
    const start = startAt(reading, stretches, first.index);
    const reader = new StretchReader({ ...reading, errors }, start, end + reading.size / 4);
    while (!reader.done && reader.start.offset < end) reader.next(end);
    groups.push(errors);
    last = stretches.last(({ hasErrors }) => hasErrors, first.index);
  }
  return groups.reverse().flat();
}

/**
 * Whether the state at a stretch's start may hold positions that are out of date, and that an error could be given:
 * those that a `sameData` overlooks and, at the end of the text, those of the tokens that entered modes.
 */
function holdsPositions({ boundary: { state } }: Stretch, isEnd: boolean): boolean {
  if (isEnd && state.frame.parent) return true;
  return Array.from(state.data).some(([owner, value]) => value !== undefined && comparesData(owner));
}
