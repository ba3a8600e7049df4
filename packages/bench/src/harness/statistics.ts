import type { Series } from "./rounds.js";

export interface Summary {
  median: number;
  /** The median distance from the median, as a fraction of it. A single value has none. */
  spread: number | undefined;
}

function median(values: number[]): number {
  const sorted = [...values].sort((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function summarize(values: number[]): Summary {
  const middle = median(values);
  const deviation = median(values.map((value) => Math.abs(value - middle)));
  return { median: middle, spread: values.length > 1 && middle !== 0 ? deviation / middle : undefined };
}

/** The summary of one figure over a series' rounds; nothing if it failed or was not run. */
export function summaryOf<Result>(
  series: Series<Result> | undefined,
  figure: (result: Result) => number,
): Summary | undefined {
  return series?.results.length ? summarize(series.results.map(figure)) : undefined;
}
