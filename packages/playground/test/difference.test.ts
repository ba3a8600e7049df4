import { expect, test } from "vitest";
import { applied, difference } from "../src/difference.js";

const long = "ab".repeat(5000);

test.each([
  ["", "", { from: 0, to: 0, insert: "" }],
  ["abc", "aXYc", { from: 1, to: 2, insert: "XY" }],
  ["aa", "aaa", { from: 2, to: 2, insert: "a" }],
  ["aba", "a", { from: 1, to: 3, insert: "" }],
  [`${long}x${long}`, `${long}y${long}`, { from: 10_000, to: 10_001, insert: "y" }],
])("edit %# is the shortest", (before, after, edit) => {
  expect([difference(before, after), applied(before, edit)]).toEqual([edit, after]);
});
