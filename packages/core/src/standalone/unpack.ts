// The form in which full tables are written into a file, and how that file reads them.

import { askCell, EMPTY, farBehind, MORE_COLUMN, stopCell, type Tables } from "../tables/layout.js";
import { charAt, charLength, isLead, isTrail } from "../text/unicode.js";
import { unpackGrid } from "./grid.js";

/** What an ask tests: one of these. */
export interface PackedTest {
  /** The number of the automaton that must match ahead: one that has no asks of its own, or one that has. */
  readonly ahead?: number;
  readonly asking?: number;
  /** By column, a 1 if the character behind may have it, or else a 0. */
  readonly behind?: string;
  /** The sticky regex of a longer lookbehind. */
  readonly far?: readonly [source: string, flags: string];
}

/** An ask edge. */
export type PackedAsk = readonly [test: PackedTest, yes: number, no: number];

/**
 * Two grids. The first has the row that a cell moves to, or 0 if it stops, or an ask's number from -1 down; but each with
 * the number of asks added. The second has the outcome of a match that ends there. The row of an entry is its number
 * plus 1.
 */
export type PackedAutomaton = readonly [targets: string, outcomes: string, asks: readonly PackedAsk[]];

/**
 * The columns of characters. One beyond ASCII is found when it is met, by its signature: 1 if it is the first half of a
 * pair or else 0, and the indexes of the tests that it passes. So `\p{L}` takes five bytes and not five thousand.
 * `usual` is for a signature that only another version of Unicode gives.
 */
export type PackedColumns = readonly [
  ascii: string,
  tests: readonly (readonly [source: string, flags: string])[],
  signatures: readonly string[],
  usual: number,
];

/** Automata with the same columns, as JSON. Each asks only those before it. */
export type PackedTables = readonly [columns: PackedColumns, automata: readonly PackedAutomaton[]];

/** The tables of each automaton. */
export function unpack([[ascii, sources, signatures, usual], automata]: PackedTables): Tables[] {
  const width = signatures.length;
  const columns = new Uint16Array(0x10000);
  let tests: RegExp[] | undefined;
  columns.set(unpackGrid(ascii, 0x80));

  function classify(text: string, index: number): number {
    const char = charAt(text, index + 1 - charLength(text, index - 1));
    // Making a regex with a Unicode property takes longer than all the rest of a start.
    tests ??= sources.map((test) => RegExp(...test));
    const passed = tests.flatMap((test, at) =>
      test.test(/[uv]/.test(test.flags) ? char : text[index]) ? at : [],
    );
    const found = signatures.indexOf(`${[charLength(text, index) - 1, ...passed]}`);
    const column = found < 0 ? usual : found;
    const unit = text.charCodeAt(index);
    if (!isLead(unit) && !isTrail(unit)) columns[unit] = column;
    return column;
  }

  // The text is cut, since a lookbehind does not see the second half of a pair that it stands in.
  const among = (allowed: string) => (text: string, index: number) =>
    allowed[columns[text.charCodeAt(index - 1)] || classify(text.slice(0, index), index - 1)] === "1";
  const unpacked: Tables[] = [];
  for (const [targets, outcomes, packedAsks] of automata) {
    const passed = new Uint16Array(unpackGrid(outcomes, width));
    const cells = unpackGrid(targets, width);
    for (let slot = 0; slot < cells.length; slot++) {
      const target = cells[slot] - packedAsks.length;
      cells[slot] = target > 0 ? target * width : target < 0 ? askCell(~target) : stopCell(passed[slot]);
    }
    for (let state = 0; state < cells.length; state += width) {
      cells[state] = EMPTY;
      cells[state + MORE_COLUMN] = state;
    }
    // No cell is empty or sparse, so the members that deal with those are never called.
    const full: Omit<Tables, "sparseSlot" | "fill"> = {
      cells,
      passed,
      width,
      columns,
      asks: packedAsks.map(([test, yes, no]) => ({
        lookaround: test.behind
          ? among(test.behind)
          : test.far
            ? farBehind(RegExp(...test.far))
            : unpacked[(test.asking ?? test.ahead) as number],
        yes: yes * width,
        no: no * width,
      })),
      generation: 0,
      start: (entry) => (entry + 1) * width,
      classify,
    };
    unpacked.push(full as Tables);
  }
  return unpacked;
}
