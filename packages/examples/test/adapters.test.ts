import { describe, expect, test } from "vitest";
import { runExample, runOnText } from "./run-example.js";

describe("jison", { timeout: 60_000 }, () => {
  test("runs its sample", async () => {
    expect((await runExample("jison")).output).toEqual(["width = 4.5", "length = 6", "area = 27"]);
  });

  test.each([
    ["a = 1 +;", ["Parse error on line 1:", "a = 1 +;", "       ^"]],
    ["a = 1;\r\nb = c;", ["input:2:5: c has no value", "b = c;", "    ^"]],
    ["a = $;", ['input:1:5: unexpected character "$"', "a = $;", "    ^"]],
  ])("refuses %j", async (source, lines) => {
    const { errors, status } = await runOnText("jison", source);
    expect([errors.slice(0, 3), status]).toEqual([lines, 1]);
  });
});

describe("nearley", { timeout: 60_000 }, () => {
  test("reads its sample", async () => {
    expect((await runExample("nearley")).output).toEqual(['{"title":"Café","ports":[8080,8443]}']);
  });

  test.each([
    ["name = [1,, 2]", "<input>:1:11: Syntax error"],
    ["name = [1", "<input>:1:10: the input ends inside a setting"],
  ])("refuses %j", async (source, error) => {
    const { errors, status } = await runOnText("nearley", source);
    expect([errors[0], status]).toEqual([error, 1]);
  });
});

test("codemirror follows a template and a comment across lines", { timeout: 60_000 }, async () => {
  const start = ["tok-keyword const", "tok-variableName a", "tok-string one", "tok-string two"];
  expect((await runExample("codemirror")).output).toEqual([
    ...start,
    "tok-number 3",
    "tok-invalid @",
    "With a comment opened on line 2:",
    ...start,
    "tok-comment /*3}`;",
    "tok-comment @",
  ]);
});
