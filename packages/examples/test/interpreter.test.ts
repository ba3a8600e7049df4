import { expect, test, vi } from "vitest";
import { runExample, runOnText } from "./run-example.js";

vi.mock("node:timers/promises", () => ({
  async setTimeout(milliseconds: number) {
    await Promise.resolve();
    console.log(`(${milliseconds} ms pass)`);
  },
}));
vi.hoisted(() => vi.resetModules());

test("runs main, sleeps, and keeps a procedure's variables to itself", async () => {
  expect((await runExample("interpreter")).output).toEqual([
    "brewing green tea",
    "(2000 ms pass)",
    "serving tea",
  ]);
});

test.each([
  ['print("no main", 1.5)', ["no main 1.5"]],
  ['def main () print(a) end a = "top level first"', ["top level first"]],
  ["a = 1 def f () print(a) end def main () a = 2 f() print(a) end", ["1", "2"]],
  ["def main () a = 1 def f () print(a) end f() end", ["1"]],
  ['\uFEFFdef main ()\r\n  print("saved on Windows") # note\r\nend\r\n', ["saved on Windows"]],
])("runs %j", async (script, output) => {
  expect(await runOnText("interpreter", script)).toEqual({ output, errors: [], status: 0 });
});

test.each([
  ["def f () a = 1 end f() print(a)", '1:30: "a" is not a variable'],
  ["f()", '1:1: "f" is not a procedure'],
  ["def f () end f(1)", '1:14: "f" takes no arguments'],
  ['sleep("long")', '1:1: "sleep" takes a number of seconds'],
  ["def main () main() end", '1:13: "main" is called more than 200 levels deep'],
  ["a = 1\ndef f ()\n  print(a)\n", '2:1: this "def" has no "end"'],
  ["print(1 2)", '1:9: expected "," or ")", found integer "2"'],
])("refuses %j", async (script, error) => {
  const { errors, status } = await runOnText("interpreter", script);
  expect([errors[0], status]).toEqual([`input:${error}`, 1]);
});
