import { expect, test } from "vitest";
import { toks } from "../run-toks.js";

const rules = [
  { type: "assign", keyword: "=" },
  { type: "eq", keyword: "==" },
];
const files = {
  "g.json": JSON.stringify({ rules }),
  "a.toy": "a\r\nb == @\u001b\n",
  "a.py": "if x:\n  pass\n",
  empty: "",
};
const why = (...args: string[]) => toks(["why", ...args], { files });

test("prints each rule by its path, and then the token", async () => {
  expect(await why("-g", "g.json", "2:3", "a.toy")).toEqual({
    stdout: `Mode "main":
  won        Keyword "=" (type "assign") at rules[0]: it matches "="
  not tried  Keyword "==" (type "eq") at rules[1]: the winner comes first, though it would match "=="
  not tried  Identifier (type "identifier") at identifiers: the winner comes first

a.toy:2:3: assign "="
b == @\\u001b
  ^
Keyword "=" (type "assign") at rules[0] won.
`,
    stderr: "",
    status: 0,
  });
});

test("gives the same as JSON, with an error's fields", async () => {
  const { stdout, status } = await why("-g", "g.json", "-f", "json", "2:6", "a.toy");
  expect([status, stdout.includes("\u001b")]).toEqual([0, false]);
  expect(JSON.parse(stdout)).toMatchObject({
    token: { type: "error", text: "@\u001b", offset: 8 },
    mode: "main",
    rules: [{ path: ["rules", 0], outcome: "no match" }, {}, {}],
    error: { code: "unexpected-character", line: 2, column: 6, incomplete: false },
  });
});

test("picks the language as toks does, and reads standard input", async () => {
  expect((await why("2:4", "a.py")).stdout).toContain('a.py:2:3: pass "pass"');
  const { stdout } = await toks(["why", "1:2", "-l", "json"], { stdin: "\uFEFF[1]" });
  expect(stdout).toContain('<stdin>:1:2: number "1"');
});

test.each([
  [[], "give a place such as 3:14"],
  [["0:1", "a.py"], "give a place such as 3:14"],
  [["1:1", "a.py", "a.toy"], "and then one file"],
  [["3:1", "a.py"], "a.py ends at line 2"],
  [["1:3", "a.toy"], "line 1 of a.toy ends at column 2"],
  [["1:1", "empty"], "empty is empty"],
  [["1:1", "none.py"], "cannot read none.py"],
])("refuses %j", async (args, message) => {
  expect(await why(...args)).toEqual({ stdout: "", stderr: expect.stringContaining(message), status: 2 });
});
