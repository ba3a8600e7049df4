import { expect, onTestFinished, test, vi } from "vitest";
import { converse } from "../src/script/converse.js";

/** The prompts, the output and the first line of each error, in order. */
async function typing(...lines: string[]): Promise<string[]> {
  const shown: string[] = [];
  onTestFinished(() => void vi.restoreAllMocks());
  for (const method of ["log", "error"] as const)
    vi.spyOn(console, method).mockImplementation((text) => shown.push(text.split("\n")[0]));
  await converse(lines, (prompt) => shown.push(prompt.trim()));
  return shown;
}

test("asks for more until an entry is whole, and keeps what earlier entries defined", async () => {
  const lines = ["a = (1 +", "2);", "def f()", "print(a);", "end", "f();"];
  expect((await typing(...lines)).join(" ")).toBe("> … > … … > 3 >");
});

test("reports at once what no further line can mend, and goes on", async () => {
  expect(await typing("def f() a = ) ;", "print(b);", "print(1);")).toEqual([
    ...[">", 'error: expected an expression, found ")"'],
    ...[">", 'error: "b" is not a variable'],
    ...[">", "1", ">"],
  ]);
});

test("reports an entry that the input leaves unfinished", async () => {
  expect(await typing("def f()")).toEqual([">", "…", 'error: this "def" has no "end"']);
});
