/**
 * The parameters of a property with this many cases. To search further, multiply the cases with `TOKS_EFFORT`
 * and choose others with `TOKS_SEED`.
 */
export function cases(count: number): { seed: number; numRuns: number } {
  const { TOKS_SEED = 1, TOKS_EFFORT = 1 } = process.env;
  return { seed: Number(TOKS_SEED), numRuns: Math.ceil(count * Number(TOKS_EFFORT)) };
}

/** The options of a test that does much work. How long that takes is for the benchmarks to judge. */
export const UNHURRIED = { timeout: 600_000 };
