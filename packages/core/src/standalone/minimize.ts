// Makes full tables smaller without changing what they match.

import { NO_OUTCOME } from "../tables/layout.js";
import type { Explored } from "./explore.js";

/** Each round reads all the tables and looks one character further. States that need more rounds stay as they are. */
const ROUNDS = 40;

/**
 * Merges the states that no input tells apart, by Moore's algorithm, and the asks that put one question and lead to the
 * same states. Row 0 and the rows of the `entries` keep their numbers.
 */
export function minimize(tables: Explored, width: number, entries: number): Explored {
  const rows = Array.from({ length: tables.targets.length / width }, (_, row) => row);
  const rowOf = (cells: readonly number[], row: number): number[] =>
    cells.slice(row * width, (row + 1) * width);
  let groups = numbered(rows.map((row) => (row <= entries ? `#${row}` : `${rowOf(tables.outcomes, row)}`)));
  for (let round = 0; round < ROUNDS; round++) {
    const asks = tables.asks.map((ask) => ({ ...ask, yes: groups[ask.yes], no: groups[ask.no] }));
    const askGroups = numbered(asks.map(({ question, yes, no }) => `${question} ${yes} ${no}`));
    const targetsOf = (row: number): number[] =>
      rowOf(tables.targets, row).map((target) => (target < 0 ? ~askGroups[~target] : groups[target]));
    const finer = numbered(rows.map((row) => `${groups[row]} ${targetsOf(row)}`));
    if (finer.some((group, row) => group !== groups[row])) {
      groups = finer;
      continue;
    }
    const kept = firstOfEach(groups);
    return {
      targets: kept.flatMap(targetsOf),
      outcomes: kept.flatMap((row) => rowOf(tables.outcomes, row)),
      asks: firstOfEach(askGroups).map((ask) => asks[ask]),
    };
  }
  return tables;
}

/** Whether the tables ask nothing, and have no loop in which a match could read on past its end. */
export function isBounded({ targets, outcomes, asks }: Explored, width: number): boolean {
  const onward: number[][] = Array.from({ length: targets.length / width }, () => []);
  const incoming = onward.map(() => 0);
  for (const [slot, target] of targets.entries()) {
    if (target <= 0 || outcomes[slot] !== NO_OUTCOME) continue;
    onward[Math.floor(slot / width)].push(target);
    incoming[target]++;
  }
  // Taking away the states that nothing leads to leaves only the loops.
  const free = [...onward.keys()].filter((row) => incoming[row] === 0);
  for (const row of free) for (const target of onward[row]) if (--incoming[target] === 0) free.push(target);
  return asks.length === 0 && free.length === onward.length;
}

/** For each key its number, counting the distinct ones in order. */
function numbered(keys: readonly string[]): number[] {
  const numbers = new Map<string, number>();
  for (const key of keys) if (!numbers.has(key)) numbers.set(key, numbers.size);
  return keys.map((key) => numbers.get(key) as number);
}

/** For each number, the first index that has it. */
function firstOfEach(numbers: readonly number[]): number[] {
  const firsts: number[] = [];
  for (const [index, number] of numbers.entries()) firsts[number] ??= index;
  return firsts;
}
