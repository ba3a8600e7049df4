import { type CharSet, contains } from "../syntax/char-set.js";
import { FIRST_CLASS } from "../tables/layout.js";
import { isLead, isTrail } from "../text/unicode.js";

/** Code units that no pattern tells apart. */
export interface CharClass {
  /** The numbers of the sets that hold the class. */
  readonly members: Pick<ReadonlySet<number>, "has">;
  /** Whether this is the first half of a surrogate pair, which Unicode sets judge by the whole pair. */
  readonly lead: boolean;
}

/** What stands for the end of the input: it is in no set. */
export const NO_CHAR: CharClass = { members: new Set(), lead: false };

/** Sorts code units into classes as they are met, so that the tables need a column per class only. */
export class Alphabet {
  /** By column. */
  readonly classes: CharClass[] = new Array(FIRST_CLASS).fill(NO_CHAR);
  private readonly bySignature = new Map<string, number>();
  /** By code point; negated for the second half of a pair. */
  private readonly byChar = new Map<number, number>();
  /** The sets of one character, by its code, so that a large vocabulary is not tested letter by letter. */
  private readonly singles = new Map<number, number[]>();
  private readonly others: number[] = [];

  constructor(private readonly sets: readonly CharSet[]) {
    for (const [number, { code }] of sets.entries()) {
      if (code === undefined) this.others.push(number);
      else this.singles.set(code, [...(this.singles.get(code) ?? []), number]);
    }
  }

  /** The column of the code unit at `index`. That of a surrogate depends on the other half. */
  classify(text: string, index: number): number {
    const unit = text.charCodeAt(index);
    const isSecondHalf = isTrail(unit) && isLead(text.charCodeAt(index - 1));
    const point = text.codePointAt(isSecondHalf ? index - 1 : index) as number;
    const key = isSecondHalf ? -point : point;
    let column = this.byChar.get(key);
    if (column === undefined) {
      column = this.intern(unit, point);
      this.byChar.set(key, column);
    }
    return column;
  }

  private intern(unit: number, point: number): number {
    const { sets, singles } = this;
    const lead = point > 0xffff && isLead(unit);
    const candidates = this.others.concat(
      singles.get(unit) ?? [],
      (point !== unit && singles.get(point)) || [],
    );
    const members = candidates.filter((number) =>
      contains(sets[number], sets[number].unicode ? point : unit),
    );
    const signature = `${lead} ${members}`;
    let column = this.bySignature.get(signature);
    if (column === undefined) {
      column = this.classes.push({ members: new Set(members), lead }) - 1;
      this.bySignature.set(signature, column);
    }
    return column;
  }
}
