import type { Series } from "./rounds.js";
import { summaryOf } from "./statistics.js";

/** A cell with nothing to show. */
export const blank = "–";

/** Three significant digits, or a whole number with separators. */
export function formatNumber(value: number): string {
  return Math.abs(value) >= 99.95 ? Math.round(value).toLocaleString("en-US") : value.toPrecision(3);
}

export function formatCount(value: number): string {
  return value.toLocaleString("en-US");
}

/** A series' cell: `41.2 ±3%`, or why it has no figure. */
export function formatSeries<Result>(
  series: Series<Result> | undefined,
  figure: (result: Result) => number,
): string {
  const summary = summaryOf(series, figure);
  if (!summary) return series?.failure?.reason ?? blank;
  const spread = summary.spread === undefined ? "" : ` ±${Math.round(summary.spread * 100)}%`;
  return formatNumber(summary.median) + spread;
}

/** A Markdown table, padded so that it reads in a terminal too. */
export function formatTable(header: string[], rows: string[][]): string {
  const cells = [header, ...rows].map((row) => row.map((cell) => cell.replaceAll("|", "\\|")));
  const widths = header.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  cells.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  return cells
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`)
    .join("\n");
}
