import { expect, test } from "vitest";
import { runExample, runOnText } from "./run-example.js";

test("operators lean left, and * binds tighter than -", async () => {
  expect((await runExample("tally")).output).toEqual([
    "rent is 1200",
    "left is ((3000 - rent) - (4 * (60 + 15)))",
  ]);
});

test("each broken definition gets one error, and the good ones are kept", async () => {
  const { output, errors, status } = await runOnText("tally", "let let a = 1;\n? let b = (2;\nlet");
  expect([output, status]).toEqual([["a is 1"], 1]);
  expect(errors.filter((line) => line.startsWith("error"))).toEqual([
    'error: expected a name, found "let"',
    'error: unexpected character "?"',
    'error: expected an operator or ")", found ";"',
    "error: expected a name, found the end of the input",
  ]);
});
