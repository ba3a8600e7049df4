import { expect, test } from "vitest";
import { jsonDialectOf } from "../../src/languages/built-in.js";

test.each([
  ["a.json", "json"],
  ["d.json5/a.JSONC", "cjson"],
  ["a.cjson", "cjson"],
  ["a.Json5", "json5"],
  ["a.c", undefined],
  ["-", undefined],
])("the dialect of %s is %s", (file, dialect) => {
  expect(jsonDialectOf(file)).toBe(dialect);
});
