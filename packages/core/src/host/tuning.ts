import type { Run } from "./run.js";

/** The key of a run option by which tests and the benchmark steer acceleration. It is no part of the API. */
export const TUNING: unique symbol = Symbol.for("toks.tuning");

/** None of it changes a result. */
export interface Tuning {
  /** The kernel for every stretch, however short. With `"none"`, the loop does all the work. */
  readonly kernel?: "none" | "js" | "wasm";
  /** The most code units that a kernel reads in one call. */
  readonly window?: number;
  /** About how many code units a stretch of a `TokenDocument` has. */
  readonly stretch?: number;
  /** Is told of each call of a kernel: why that stopped, and how many units it read. */
  readonly watch?: (stop: number, units: number, run: Run) => void;
}

/** What a run's options say of this. */
export function tuningOf(options: object): Tuning | undefined {
  return (options as { [TUNING]?: Tuning })[TUNING];
}
