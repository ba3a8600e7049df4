/** Keep going until both this many runs and this much time have passed. */
export interface Budget {
  runs: number;
  milliseconds: number;
}

/** The last result stays reachable, so that the optimizer cannot drop the work that made it. */
export let lastResult: unknown;

/**
 * Mean milliseconds a run. Nothing is forced or left out between runs: collecting a contestant's garbage
 * is part of its cost, and a median or minimum of short runs would hide it.
 */
export function meanTime(work: () => unknown, budget: Budget): number {
  const start = performance.now();
  let runs = 0;
  let elapsed: number;
  do {
    lastResult = undefined;
    lastResult = work();
    runs++;
    elapsed = performance.now() - start;
  } while (runs < budget.runs || elapsed < budget.milliseconds);
  lastResult = undefined;
  return elapsed / runs;
}

/**
 * The mean time of a run, after runs that let the optimizer do its work. A large input fills the heap only every
 * four runs or so, and the mean must take in whole rounds of that.
 */
export function warmMeanTime(work: () => unknown, quick: boolean): number {
  meanTime(work, quick ? { runs: 1, milliseconds: 200 } : { runs: 2, milliseconds: 500 });
  return meanTime(work, quick ? { runs: 1, milliseconds: 300 } : { runs: 8, milliseconds: 1000 });
}
