// Merges the states of full tables that no input tells apart, which makes a generated file smaller.

import type { Explored } from "./explore.js";

/** Each round reads all the tables and looks one character further. States that need more rounds stay as they are. */
const ROUNDS = 40;

/** Moore's algorithm. Row 0 and the rows of the `entries` keep their numbers. */
export function minimize(tables: Explored, width: number, entries: number): Explored {
  const rowOf = (cells: readonly number[], row: number): number[] =>
    cells.slice(row * width, (row + 1) * width);
  const rows = Array.from({ length: tables.targets.length / width }, (_, row) => row);
  let groups = numbered(rows.map((row) => (row <= entries ? `#${row}` : `${rowOf(tables.outcomes, row)}`)));
  const targetsOf = (row: number): number[] =>
    rowOf(tables.targets, row).map((target) => (target > 0 ? groups[target] : target));
  for (let round = 0; round < ROUNDS; round++) {
    const finer = numbered(rows.map((row) => `${groups[row]} ${targetsOf(row)}`));
    if (finer.some((group, row) => group !== groups[row])) {
      groups = finer;
      continue;
    }
    const kept: number[] = [];
    for (const row of rows) kept[groups[row]] ??= row;
    return {
      targets: kept.flatMap(targetsOf),
      outcomes: kept.flatMap((row) => rowOf(tables.outcomes, row)),
      asks: tables.asks.map((ask) => ({ ...ask, yes: groups[ask.yes], no: groups[ask.no] })),
    };
  }
  return tables;
}

/** For each key its number, counting the distinct ones in order. */
function numbered(keys: readonly string[]): number[] {
  const numbers = new Map<string, number>();
  for (const key of keys) if (!numbers.has(key)) numbers.set(key, numbers.size);
  return keys.map((key) => numbers.get(key) as number);
}
