import { getHeapStatistics } from "node:v8";
import { createTokenizer, type SyntaxOptions } from "@toks/languages/json";

/** What formatting takes for a token, its share of the result and of a diff included, with some to spare. */
const BYTES_PER_TOKEN = 200;
const MEGABYTE = 2 ** 20;

/** Throws a `RangeError` for a valid text with too many tokens to format, where Node would end with a crash. */
export function requireMemory(
  text: string,
  syntax: SyntaxOptions,
  heapSize = getHeapStatistics().heap_size_limit,
): void {
  if (text.length * BYTES_PER_TOKEN <= heapSize) return;
  const needed = createTokenizer(syntax).scan(text, { trivia: true }).length * BYTES_PER_TOKEN;
  if (needed <= heapSize) return;
  const option = `NODE_OPTIONS=--max-old-space-size=${Math.ceil(needed / MEGABYTE)}`;
  throw new RangeError(
    `The text is valid, but too large to format in the memory that Node has. Set ${option}.`,
  );
}
