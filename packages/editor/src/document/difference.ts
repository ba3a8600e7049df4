import { MADE, samePlainData } from "@toks/core/internal";
import type { TextEdit, TextRange } from "../engine/edit.js";
import type { Made, Stretch } from "../engine/stretch.js";

/** Steps through the tokens of stretches in a row, from either end. */
class Side {
  /** The offset between the tokens that have been passed and the rest. */
  edge: number;
  /** Of the token at the edge. */
  width = 0;
  outcome = 0;
  made: Made | undefined;
  private stretchIndex: number;
  /** How many tokens of that stretch have been reached, and how many that parsers made. */
  private count = 0;
  private madeCount = 0;

  constructor(
    private readonly stretches: readonly Stretch[],
    start: number,
    private readonly step: 1 | -1,
  ) {
    this.edge = step > 0 ? start : stretches.reduce((end, { length }) => end + length, start);
    this.stretchIndex = step > 0 ? 0 : stretches.length - 1;
  }

  /** The start of the token at the edge. */
  get start(): number {
    return this.step > 0 ? this.edge : this.edge - this.width;
  }

  /** Passes the token at the edge, if it has reached one, and says whether there is another. */
  next(): boolean {
    const { stretches, step } = this;
    this.edge += step * this.width;
    this.width = 0;
    while (this.count === stretches[this.stretchIndex]?.outcomes.length) {
      this.stretchIndex += step;
      this.count = 0;
      this.madeCount = 0;
    }
    const stretch = stretches[this.stretchIndex];
    if (!stretch) return false;
    const { outcomes, ends, origin, made } = stretch;
    const index = step > 0 ? this.count++ : outcomes.length - ++this.count;
    this.width = ends[index] - (index > 0 ? ends[index - 1] : origin);
    this.outcome = outcomes[index];
    if (this.outcome !== MADE) this.made = undefined;
    else this.made = made[step > 0 ? this.madeCount++ : made.length - ++this.madeCount];
    return true;
  }
}

/**
 * The range of the new text in which fresh stretches differ from the old ones that they replace, and its end in the
 * old text. There is none if their tokens have only moved. It reads from both ends, and only as far as they agree.
 */
export function differenceOf(
  { from, to, insert }: Required<TextEdit>,
  old: readonly Stretch[],
  oldStart: number,
  fresh: readonly Stretch[],
  start: number,
): (TextRange & { readonly oldTo: number }) | undefined {
  const agree = (before: Side, after: Side): boolean => {
    const moved = after.start - before.start;
    return (
      before.outcome === after.outcome &&
      before.width === after.width &&
      ((moved === 0 && before.start + before.width <= from) ||
        (moved === insert.length - (to - from) && before.start >= to)) &&
      (before.made === after.made || samePlainData(before.made, after.made))
    );
  };
  /** Both sides, past as many as `most` tokens that agree. */
  const compare = (step: 1 | -1, most: number): { before: Side; after: Side; same: number } => {
    const [before, after] = [new Side(old, oldStart, step), new Side(fresh, start, step)];
    let same = 0;
    for (; ; same++) {
      const [hasOld, hasFresh] = [before.next(), after.next()];
      if (same === most || !hasOld || !hasFresh || !agree(before, after)) return { before, after, same };
    }
  };
  const [oldCount, count] = [old, fresh].map((side) => side.reduce((sum, { ends }) => sum + ends.length, 0));
  const front = compare(1, Infinity);
  if (front.same === oldCount && front.same === count) return undefined;
  const back = compare(-1, Math.min(oldCount, count) - front.same);
  return { from: front.after.edge, to: back.after.edge, oldTo: back.before.edge };
}
