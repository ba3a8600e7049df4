import { offsetAfter, type TextEdit, type TextRange } from "../engine/edit.js";
import { type Stretch, sameBoundary } from "../engine/stretch.js";
import { type ReadContext, StretchReader } from "../engine/stretch-reader.js";
import { differenceOf } from "./difference.js";
import { type Placed, type Stretches, startAt, walk, withPassesOf } from "./stretches.js";

/**
 * Brings stretches up to date with an edit. It reads again from each one that depends on what has changed, until it
 * meets the start of one that does not, in the state in which that was read.
 */
export class Update {
  stretches: Stretches;
  private readonly context: ReadContext;
  /** The range of the new text in which tokens have changed so far. */
  private changed: TextRange;
  /** In the old text: the end of the last token that has changed so far, which may have been someone's `previous`. */
  private changedEnd = -Infinity;

  /** @param context Its source is the new text. */
  constructor(
    context: ReadContext,
    private readonly old: Stretches,
    private readonly edit: Required<TextEdit>,
    private readonly movesLines: boolean,
  ) {
    this.context = withPassesOf(context, old, edit);
    this.stretches = old;
    this.changed = { from: edit.from, to: edit.from + edit.insert.length };
  }

  /** Gives the range outside which tokens have only moved. */
  run(): TextRange {
    for (let stale = this.firstStale(0); stale; ) stale = this.firstStale(this.readFrom(stale));
    // A token of no width at an end of the range would be neither inside it nor outside.
    const { from, to } = this.changed;
    const oldTo = to - this.stretches.sum.length + this.old.sum.length;
    return {
      from: from > 0 && this.hasEmptyToken(from, from) ? from - 1 : from,
      to: to < this.stretches.sum.length && this.hasEmptyToken(oldTo, to) ? to + 1 : to,
    };
  }

  /** The first old stretch, from an index on, that depends on something that has changed. */
  private firstStale(index: number): Placed | undefined {
    const { from, to } = this.edit;
    return this.old.first(({ length, behind, ahead, seesLine }, { length: start }) => {
      if (start - behind < this.changedEnd) return true;
      return start + length + ahead >= from && (start - behind <= to || (seesLine && this.movesLines));
    }, index);
  }

  /** Replaces the old stretches from this one on, as far as need be, and gives the index after the last. */
  private readFrom({ index: first, before }: Placed): number {
    const { context, old, edit } = this;
    const { grammar, size } = context;
    const shift = this.stretches.count - old.count;
    const start = startAt(context, this.stretches, first + shift);
    let goal = this.goalAfter(start.offset, size / 4, 2 * size);
    const reader = new StretchReader(context, start, this.startOf(goal) + size / 4);
    const fresh: Stretch[] = [];
    // Stopping at a goal costs a little, so they lie further apart with each that is missed.
    for (let distance = size / 8; !reader.done; distance *= 2) {
      const target = this.startOf(goal);
      while (!reader.done && reader.start.offset < target) fresh.push(reader.next(target));
      const { offset, boundary } = reader.start;
      const isMet = goal && offset === target && sameBoundary(grammar, boundary, goal.item.boundary);
      if (isMet && this.isWorthStopping(goal as Placed, reader.windowLength)) break;
      goal = this.goalAfter(offset, Math.max(size / 4, distance), reader.windowLength);
    }
    const end = goal && !reader.done ? goal.index : old.count;
    this.stretches = this.stretches.splice(first + shift, end + shift, fresh);
    const difference = differenceOf(edit, old.slice(first, end), before.length, fresh, start.offset);
    if (difference) {
      const { from, to } = this.changed;
      this.changed = { from: Math.min(from, difference.from), to: Math.max(to, difference.to) };
      this.changedEnd = difference.oldTo;
    }
    return end;
  }

  /** The next old stretch at which reading might stop, at a distance from an offset of the new text. */
  private goalAfter(offset: number, distance: number, cost: number): Placed | undefined {
    const { old, edit } = this;
    const around = old.first(
      (sum, before) => offsetAfter(edit, before.length + sum.length) >= offset + distance,
    );
    if (!around) return undefined;
    // The distance keeps stretches from becoming tiny, but that is not worth reading a long token again.
    const isLong = around.item.length > 2 * this.context.size && this.startOf(around) > offset;
    let goal = isLong ? around : old.at(around.index + 1);
    while (goal && !this.isWorthStopping(goal, cost))
      goal = old.at((this.firstStale(goal.index) as Placed).index + 1);
    return goal;
  }

  /** Whether stopping here spares more text than starting again may cost. That keeps an update's time linear. */
  private isWorthStopping(goal: Placed, cost: number): boolean {
    const stale = this.firstStale(goal.index);
    return !stale || stale.before.length - goal.before.length > cost;
  }

  /** Where an old stretch starts in the new text. */
  private startOf(goal: Placed | undefined): number {
    return goal ? offsetAfter(this.edit, goal.before.length) : Infinity;
  }

  private hasEmptyToken(oldOffset: number, offset: number): boolean {
    let found = false;
    const visit = ({ start, end }: { start: number; end: number }): void => {
      found ||= start === end;
    };
    walk(this.old, oldOffset, oldOffset, visit);
    walk(this.stretches, offset, offset, visit);
    return found;
  }
}
