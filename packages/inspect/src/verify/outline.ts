/** A parser's data is outlined at each of its calls, so an outline must not grow with it. */
const MOST_PARTS = 500;

/**
 * What a value holds, outermost parts first, as a list of primitives that later changes leave alone. Unlike a test of
 * identity, it finds two instances of a class alike if their fields are, and any two functions alike.
 */
export function outlineOf(value: unknown): unknown[] {
  const parts = [value];
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (typeof part === "function" || typeof part === "symbol") parts[index] = typeof part;
    if (typeof part !== "object" || part === null) continue;
    const [size, items] = contentsOf(part);
    parts[index] = size;
    for (const item of items) {
      if (parts.length >= MOST_PARTS) break;
      parts.push(item);
    }
  }
  return parts;
}

function contentsOf(value: object): [size: number, items: Iterable<unknown>] {
  if (Array.isArray(value)) return [value.length, value];
  if (value instanceof Map || value instanceof Set) return [value.size, value];
  const entries = Object.entries(value);
  return [entries.length, entries.slice(0, MOST_PARTS).flat()];
}

export function sameOutline(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((part, index) => Object.is(part, b[index]));
}

/** Whether two values have the same outline. */
export function alike(a: unknown, b: unknown): boolean {
  return a === b || sameOutline(outlineOf(a), outlineOf(b));
}
