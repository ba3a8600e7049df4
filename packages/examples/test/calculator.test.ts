import { expect, test } from "vitest";
import { runExample } from "./run-example.js";

test("works out its own sum when given none", async () => {
  expect((await runExample("calculator")).output).toEqual(["2 * (3 + 4) - 2 ^ 3 = 6"]);
});

test.each([
  ["1-2-3", -4],
  ["8 / 4 / 2", 1],
  ["2 ^ 3 ^ 2", 512],
  ["-2 ^ 2", -4],
  ["0x10 * .5 + 1e1", 18],
])("%s is %d", async (source, value) => {
  expect((await runExample("calculator", source)).output).toEqual([`${source} = ${value}`]);
});

test.each([
  ["(1 + 2", '1:7: expected "^" or "*" or "/" or "+" or "-" or ")", found the end of the input'],
  ["1 + * 2", '1:5: expected "-" or "number" or "(", found "*"'],
  ["1 2", "1:3: expected an operator"],
  ["1 / (2 - 2)", "1:3: division by zero"],
  ["1 + x", '1:5: unexpected character "x"'],
])("refuses %s", async (source, error) => {
  const { errors, status } = await runExample("calculator", source);
  expect([errors[0], status]).toEqual([`<input>:${error}`, 1]);
});
