import type { TextEdit } from "../engine/edit.js";
import { LongTokens } from "../engine/long-tokens.js";
import type { Pass } from "../engine/pass.js";
import { FIRST_BOUNDARY, lastTokenOf, type Stretch, StretchWalker } from "../engine/stretch.js";
import { type ReadContext, StretchReader } from "../engine/stretch-reader.js";
import { type Found, type Measure, Tree } from "../engine/tree.js";
import type { Start } from "../engine/window-run.js";

/** Describes some stretches in a row as if they were one. `last` only says whether any token is not skipped. */
export type Summary = Pick<Stretch, "length" | "behind" | "ahead" | "seesLine" | "hasErrors" | "last">;

/** All the stretches of a text. There is at least one. */
export type Stretches = Tree<Stretch, Summary>;

/** A stretch in its place. It starts at `before.length`. */
export type Placed = Found<Stretch, Summary>;

const SUMMARIES: Measure<Summary> = {
  zero: { length: 0, behind: 0, ahead: 0, seesLine: false, hasErrors: false, last: -1 },
  add: (left, right) => ({
    length: left.length + right.length,
    behind: Math.max(left.behind, right.behind - left.length),
    ahead: Math.max(left.ahead - right.length, right.ahead),
    seesLine: left.seesLine || right.seesLine,
    hasErrors: left.hasErrors || right.hasErrors,
    last: Math.max(left.last, right.last),
  }),
};

export function readAll(context: ReadContext): Stretches {
  const start = { offset: 0, boundary: FIRST_BOUNDARY, previous: () => undefined };
  const reader = new StretchReader(context, start, Infinity);
  const stretches: Stretch[] = [];
  while (!reader.done) stretches.push(reader.next(Infinity));
  return new Tree<Stretch, Summary>(SUMMARIES).splice(0, 0, stretches);
}

/** The context, with what these stretches know of long tokens. They are those of the text before the edit, if there is one. */
export function withPassesOf(
  context: ReadContext,
  stretches: Stretches,
  edit?: Required<TextEdit>,
): ReadContext {
  const passesAt = (offset: number): Pass[] => {
    const found = stretches.first((sum, before) => before.length + sum.length > offset);
    // The round before a token may have looked at it.
    const near = found ? [found, stretches.at(Math.max(0, found.index - 1)) as Placed] : [];
    return near.flatMap(({ item, before }) =>
      item.passes.map((pass) => ({ ...pass, start: before.length + pass.start })),
    );
  };
  return { ...context, longTokens: new LongTokens(context, passesAt, edit) };
}

/** What it takes to read again from the stretch at an index. */
export function startAt({ grammar, source }: ReadContext, stretches: Stretches, index: number): Start {
  const { item, before } = stretches.at(index) as Placed;
  return {
    offset: before.length,
    boundary: item.boundary,
    previous() {
      const found = stretches.last(({ last }) => last >= 0, index);
      return found && lastTokenOf(grammar, source, found.item, found.before.length);
    },
  };
}

/** Calls `visit` at each token that overlaps a range or touches it, in order. */
export function walk(
  stretches: Stretches,
  from: number,
  to: number,
  visit: (walker: StretchWalker) => void,
): void {
  const first = stretches.first((sum, before) => before.length + sum.length >= from);
  const last = stretches.last((_, before) => before.length <= to, stretches.count);
  if (!first || !last) return;
  let offset = first.before.length;
  for (const stretch of stretches.slice(first.index, last.index + 1)) {
    const walker = new StretchWalker(stretch, offset);
    while (walker.next() && walker.start <= to) if (walker.end >= from) visit(walker);
    offset += stretch.length;
  }
}
