import { fileURLToPath } from "node:url";
import { expect, test, vi } from "vitest";
import { parse } from "../src/script/parse.js";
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
    "Brews some cups, for half a second each.",
    "brewing 4 cups of green tea",
    "(2000 ms pass)",
    "serving tea",
  ]);
});

test.each([
  ['print("no main", 1.5);', ["no main 1.5"]],
  ['def main() print(a); end a = "top level first";', ["top level first"]],
  ["a = 1; def f() print(a); end def main() a = 2; f(); print(a); end", ["1", "2"]],
  ["def main() a = 1; def f(b) print(a, b); end f(2); end", ["1 2"]],
  [
    "print(1 + 2 * 3, (1 + 2) * 3, 8 - 2 - 1, 8 / 2 / 2, 2 ^ 3 ^ 2, -2 ^ 2, 2 ^ -1 * 4);",
    ["7 9 5 2 512 -4 2"],
  ],
  ['## Not this.\na = 1;\n## One.\n# No.\n## Two.\ndef f() end help("f");', ["One.", "Two."]],
  ['\uFEFFdef main()\r\n  print("saved on Windows"); # note\r\nend\r\n', ["saved on Windows"]],
])("runs %j", async (script, output) => {
  expect(await runOnText("interpreter", script)).toEqual({ output, errors: [], status: 0 });
});

/** Each error as its position, the text that is underlined, and its reason. */
function briefly(lines: string[]): string[] {
  const drawn = /^error: (.*)\n.*:(\d+:\d+)\n.*\n(.*)\n(.*)/gm;
  return Array.from(lines.join("\n").matchAll(drawn), ([, reason, position, line, marks]) => {
    return `${position} «${line.slice(marks.indexOf("^"), marks.length)}» ${reason}`;
  });
}

test.each([
  ["def f() a = 1; end f(); print((a));", '1:32 «a» "a" is not a variable'],
  ["f();", '1:1 «f» "f" is not a procedure'],
  ["def f() end f(1);", '1:13 «f(1);» "f" takes 0 arguments'],
  ['sleep("long");', '1:1 «sleep("long");» "sleep" takes a number of seconds'],
  ["help(1);", '1:1 «help(1);» "help" takes the name of a procedure'],
  ['a = 1 + ("b") * 2;', '1:9 «("b")» this is a string, not a number'],
  ["def main() main(); end", '1:12 «main();» "main" is called more than 200 levels deep'],
  ["a = 1;\ndef f()\n  print(a);\n", '2:1 «def» this "def" has no "end"'],
  ["f(a b);", '1:5 «b» expected "," or ")", found identifier "b"'],
  ["a = 1 +;", '1:8 «;» expected an expression, found ";"'],
  ["a = 1 2;", '1:7 «2» expected ";", found number "2"'],
  ["a 1;", '1:3 «1» expected "=" or "(", found number "1"'],
  ["a = 1\n\nb = 2;", '1:6 «» expected ";" after this statement'],
  ["end a = 1;", '1:1 «end» expected a statement, found "end"'],
  ["def f(1) a = 1; b = 2; end", '1:7 «1» expected a name, found number "1"'],
  ["def 1 end def f() end", '1:5 «1» expected a name, found number "1"'],
  ["a = @;", '1:5 «@» unexpected character "@"'],
])("refuses %j with one error", async (script, error) => {
  const { errors, status } = await runOnText("interpreter", script);
  expect([briefly(errors), status]).toEqual([[error], 1]);
});

test("reports three errors in one run, and runs nothing", async () => {
  const file = fileURLToPath(new URL("../samples/script-with-errors.txt", import.meta.url));
  const { output, errors, status } = await runExample("interpreter", file);
  expect([output, status]).toEqual([[], 1]);
  expect(briefly(errors)).toEqual([
    '1:13 «» expected ";" after this statement',
    '4:19 «cups» expected "," or ")", found identifier "cups"',
    '5:16 «)» expected an expression, found ")"',
  ]);
});

test("a node's span runs from its first token to its last", () => {
  const source = "# Before.\ndef f()\n  a = -(1 + 2) * 3 ;\nend # After.";
  const spans: string[] = [];
  JSON.stringify(parse(source, "input").statements, (_, node) => {
    if (node.kind) spans.push(source.slice(node.span.start.offset, node.span.end.offset));
    return node;
  });
  const inner = ["a = -(1 + 2) * 3 ;", "-(1 + 2) * 3", "-(1 + 2)", "(1 + 2)", "1", "2", "3"];
  expect(spans).toEqual([source.slice(10, -9), ...inner]);
});
