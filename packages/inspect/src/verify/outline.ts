/** A parser's data is outlined at each of its calls, so an outline must not grow with it. */
const MOST_PARTS = 500;

/**
 * What a value holds, outermost parts first, as a list of primitives that later changes leave alone. Unlike a test of
 * identity, it finds two instances of a class alike if their fields are, and any two functions alike.
 */
function outlineOf(value: unknown): unknown[] {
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
  const keys = Object.keys(value);
  // A getter may throw, or do work that its owner has put off, so it is not called.
  const entryOf = (key: string): unknown[] => [key, Object.getOwnPropertyDescriptor(value, key)?.value];
  return [keys.length, keys.slice(0, MOST_PARTS).flatMap(entryOf)];
}

function sameOutline(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((part, index) => Object.is(part, b[index]));
}

/** Gives a test of whether the value, or another, differs from what the value is now. */
export function watch(value: unknown): (later?: unknown) => boolean {
  const before = outlineOf(value);
  return (later = value) => !sameOutline(before, outlineOf(later));
}

/** Whether two values have the same outline. */
export function alike(a: unknown, b: unknown): boolean {
  return a === b || sameOutline(outlineOf(a), outlineOf(b));
}
