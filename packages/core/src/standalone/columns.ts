import { Alphabet, type CharClass } from "../compile/alphabet.js";
import type { CharSet } from "../syntax/char-set.js";
import { END_COLUMN, FIRST_CLASS } from "../tables/layout.js";

/** Columns that one automaton treats alike. */
export interface ColumnGroup {
  readonly char: CharClass;
  readonly columns: number[];
}

/** The column of every code unit, for sets that do not read code points. */
export class Columns {
  readonly byUnit = new Uint16Array(0x10000);
  private readonly classes: readonly CharClass[];

  constructor(sets: readonly CharSet[]) {
    const alphabet = new Alphabet(sets);
    for (let unit = 0; unit < this.byUnit.length; unit++) {
      this.byUnit[unit] = alphabet.classify(String.fromCharCode(unit), 0);
    }
    this.classes = alphabet.classes;
  }

  get width(): number {
    return this.classes.length;
  }

  /** The columns whose characters are in a set. */
  within(set: number): number[] {
    return this.classes.flatMap(({ members }, column) => (members.has(set) ? [column] : []));
  }

  /** The end of the input and every character, grouped as far as these sets cannot tell them apart. */
  groupedBy(sets: readonly number[]): ColumnGroup[] {
    const groups = new Map<string, ColumnGroup>();
    for (const [column, char] of this.classes.entries()) {
      if (column !== END_COLUMN && column < FIRST_CLASS) continue;
      const signature = sets.map((set) => Number(char.members.has(set))).join("");
      const group = groups.get(signature) ?? { char, columns: [] };
      group.columns.push(column);
      groups.set(signature, group);
    }
    return [...groups.values()];
  }
}

/** Cells as runs: a count, a value, a count, a value. */
export function runsOf(cells: Iterable<number>): number[] {
  const runs: number[] = [];
  for (const cell of cells) {
    if (runs.at(-1) === cell) runs[runs.length - 2]++;
    else runs.push(1, cell);
  }
  return runs;
}
