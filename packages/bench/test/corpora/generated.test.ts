import { expect, test } from "vitest";
import { generated } from "../../src/corpora/generated.js";

test("a short text has 100 characters", () => {
  expect(new Set(generated.short().map(({ length }) => length))).toEqual(new Set([100]));
});
