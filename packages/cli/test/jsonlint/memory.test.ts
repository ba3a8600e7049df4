import { expect, test } from "vitest";
import { requireMemory } from "../../src/jsonlint/memory.js";

test("a text is refused by its tokens and not by its length", () => {
  const heapSize = 2 ** 20;
  expect(() => requireMemory(`"${"0,".repeat(5000)}"`, {}, heapSize)).not.toThrow();
  expect(() => requireMemory(`[${"0,".repeat(5000)}0]`, {}, heapSize)).toThrow("--max-old-space-size=2.");
});
