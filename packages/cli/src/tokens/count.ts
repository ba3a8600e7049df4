import { jsonString } from "../io/json-text.js";
import { oneLine } from "../io/terminal-text.js";
import type { Format } from "./formats.js";

type Counts = readonly (readonly [type: string, count: number])[];

/** The number of tokens, in all and by type, the commonest first. A file that stops at an error is left out. */
export function count(asJson: boolean): Format {
  const ofFile = new Map<string, number>();
  let ofAll: Map<string, number> | undefined;
  return {
    open() {
      ofFile.clear();
      return "";
    },
    token({ type }) {
      ofFile.set(type, (ofFile.get(type) ?? 0) + 1);
      return "";
    },
    close(isWhole) {
      if (!isWhole) return "";
      ofAll ??= new Map();
      for (const [type, number] of ofFile) ofAll.set(type, (ofAll.get(type) ?? 0) + number);
      return "";
    },
    end() {
      if (!ofAll) return "";
      const counts = [...ofAll].sort(([a, ofA], [b, ofB]) => ofB - ofA || (a < b ? -1 : 1));
      const total = counts.reduce((sum, [, number]) => sum + number, 0);
      return asJson ? countsAsJson(counts, total) : countsAsTable(counts, total);
    },
  };
}

function countsAsJson(counts: Counts, total: number): string {
  return `{"total":${total},"types":{${counts.map(([type, number]) => `${jsonString(type)}:${number}`).join(",")}}}\n`;
}

function countsAsTable(counts: Counts, total: number): string {
  const width = `${total}`.length;
  return [...counts, ["total", total] as const]
    .map(([type, number]) => `${`${number}`.padStart(width)}  ${oneLine(type)}\n`)
    .join("");
}
