// The form in which full tables are written into a file, and how that file reads them.

import { askCell, EMPTY, farBehind, MORE_COLUMN, stopCell, type Tables } from "../tables/layout.js";
import { charAt, charLength } from "../text/unicode.js";

/** Runs of equal numbers. Their lengths stand apart from their values, which compresses better. */
export type Runs = readonly [counts: readonly number[], values: readonly number[]];

/** An ask edge. Its test is the number of an automaton, or a lookbehind. */
export type PackedAsk = readonly [test: number | PackedBehind, yes: number, no: number];

/** The columns that the character behind may have, or the sticky regex of a longer lookbehind. */
export type PackedBehind = readonly number[] | { readonly source: string; readonly flags: string };

/**
 * By cell, the row that it moves to, or 0 if it stops, or an ask's number from -1 down; and the outcome of a match
 * that ends there. The row of an entry is its number plus 1.
 */
export type PackedAutomaton = readonly [targets: Runs, outcomes: Runs, asks: readonly PackedAsk[]];

/**
 * The columns of characters. One beyond ASCII is found when it is met, by its signature: 1 if it is the first half of a
 * pair or else 0, and the indexes of the tests that it passes. So `\p{L}` takes five bytes and not five thousand.
 * `usual` is for a signature that only another version of Unicode gives.
 */
export type PackedColumns = readonly [
  ascii: Runs,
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
  const tests = sources.map((test) => RegExp(...test));
  columns.set(expand(ascii));

  function classify(text: string, index: number): number {
    const char = charAt(text, index + 1 - charLength(text, index - 1));
    const passed = tests.flatMap((test, at) =>
      test.test(/[uv]/.test(test.flags) ? char : text[index]) ? at : [],
    );
    const found = signatures.indexOf(`${[charLength(text, index) - 1, ...passed]}`);
    const column = found < 0 ? usual : found;
    if (!/\p{Cs}/u.test(text[index])) columns[text.charCodeAt(index)] = column;
    return column;
  }

  // The text is cut, since a lookbehind does not see the second half of a pair that it stands in.
  const behind = (allowed: readonly number[]) => (text: string, index: number) =>
    allowed.includes(columns[text.charCodeAt(index - 1)] || classify(text.slice(0, index), index - 1));
  const unpacked: Tables[] = [];
  for (const [targets, outcomes, packedAsks] of automata) {
    const passed = Uint16Array.from(expand(outcomes));
    const cells = expand(targets).map((target, slot) => {
      const column = slot % width;
      if (column === 0) return EMPTY;
      if (column === MORE_COLUMN) return slot - column;
      return target > 0 ? target * width : target < 0 ? askCell(~target) : stopCell(passed[slot]);
    });
    const asks = packedAsks.map(([test, yes, no]) => ({
      lookaround:
        typeof test === "number"
          ? unpacked[test]
          : "source" in test
            ? farBehind(RegExp(test.source, test.flags))
            : behind(test),
      yes: yes * width,
      no: no * width,
    }));
    const start = (entry: number): number => (entry + 1) * width;
    // No cell is empty or sparse, so the members that deal with those are never called.
    const full: Omit<Tables, "sparseSlot" | "fill"> = {
      cells,
      passed,
      width,
      columns,
      asks,
      generation: 0,
      start,
      classify,
    };
    unpacked.push(full as Tables);
  }
  return unpacked;
}

function expand([counts, values]: Runs): Int32Array<ArrayBuffer> {
  const cells = new Int32Array(counts.reduce((sum, count) => sum + count, 0));
  for (let at = 0, start = 0; at < counts.length; start += counts[at++])
    cells.fill(values[at], start, start + counts[at]);
  return cells;
}
