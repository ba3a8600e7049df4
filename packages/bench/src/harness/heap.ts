/** Without the second flag, dead typed arrays are freed some time after a collection returns. */
export const heapFlags = ["--expose-gc", "--no-concurrent-array-buffer-sweeping"];

/** On the heap and in typed arrays, after a full collection. The process needs {@link heapFlags}. */
export function bytesInUse(): number {
  // What one collection finalizes, only the next one frees.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
