const { TOKS_SEED = 1, TOKS_EFFORT = 0.5 } = process.env;

/**
 * The parameters of a property with this many cases for each unit of `TOKS_EFFORT`. To search further, raise that,
 * and choose other cases with `TOKS_SEED`.
 */
export function cases(count: number): { seed: number; numRuns: number } {
  return { seed: Number(TOKS_SEED), numRuns: Math.ceil(count * Number(TOKS_EFFORT)) };
}

/** The size of an input that is meant to be huge: a quarter of this in a plain run, and all of it at CI's effort. */
export function large(size: number): number {
  return Number(TOKS_EFFORT) >= 4 ? size : size / 4;
}

/** The options of a test that does much work. How long that takes is for the benchmarks to judge. */
export const UNHURRIED = { timeout: 600_000 };
