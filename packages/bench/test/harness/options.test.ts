import { expect, test } from "vitest";
import { parseOptions, select, UsageError } from "../../src/harness/options.js";

const suites = ["speed", "cliffs", "linear"];

test("no suite means the first two, or with a filter the first", () => {
  expect(parseOptions(["--quick"], suites).suites).toEqual(["speed", "cliffs"]);
  expect(parseOptions(["--row=scan"], suites).suites).toEqual(["speed"]);
  expect(parseOptions(["--against=other"], suites).suites).toEqual(["speed"]);
  expect(parseOptions(["linear"], suites).suites).toEqual(["linear"]);
});

test.each([["sped"], ["--fast"], ["--rounds=0"]])("%s is refused", (argument) => {
  expect(() => parseOptions([argument], suites)).toThrow(UsageError);
});

test("a filter matches whole parts of an id", () => {
  const items = [{ id: "c-whole" }, { id: "c-100k" }, { id: "json-100k" }, { id: "chevrotain" }];
  const ids = (...filter: string[]) => select(items, filter).map(({ id }) => id);
  expect(ids("c")).toEqual(["c-whole", "c-100k"]);
  expect(ids("c-whole", "json")).toEqual(["c-whole", "json-100k"]);
  expect(ids()).toHaveLength(4);
});
