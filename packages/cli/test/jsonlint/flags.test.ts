import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { OPTIONS, readFlags } from "../../src/jsonlint/flags.js";
import { HELP } from "../../src/jsonlint/help.js";
import { folderWith, toks } from "../run-toks.js";

const lint = (args: string, setting?: Parameters<typeof toks>[1]) =>
  toks(["jsonlint", ...args.split(" ")], setting);

test("every switch has an opposite, and the last one counts", () => {
  for (const [name, { type }] of Object.entries(OPTIONS)) {
    if (type !== "boolean") continue;
    expect(readFlags([`--${name}`, `--no-${name}`])).toEqual({ [name]: false });
    expect(readFlags([`--no-${name}`, `--${name}`])).toEqual({ [name]: true });
  }
});

test("the help names every flag", () => {
  expect(Object.keys(OPTIONS).filter((name) => !HELP.includes(`--${name}`))).toEqual([]);
});

test.each([
  ["-DRF", { "duplicate-keys": false, "trailing-newline": false, config: false }],
  ["-F -f a", { config: "a" }],
  ["-t=4 -V=a,b -Vc", { indent: "4", validate: ["a", "b", "c"] }],
  ["--indent==", { indent: "=" }],
  ["a -t", { indent: "2", patterns: ["a"] }],
  ["-st -q", { indent: "2", "sort-keys": true, quiet: true }],
  ["--indent -- -t", { indent: "2", patterns: ["-t"] }],
  ["-Etxt", { extensions: ["txt"] }],
])("%s", (args, flags) => {
  expect(readFlags(args.split(" "))).toEqual(flags);
});

const INHERITED = '{"__proto__":{"a":[1,2]},"b":["valueOf"],"constructor":3}';

test.each([
  ["-D --duplicate-keys --strict -q --no-quiet -t0", '{"a":1,"a":2}', '{"a":1,"a":2}\n'],
  ["-i", "[1]", "[\n  1\n]\n"],
  ["-ik", "1", ""],
  ["-t0 --ignore-proto-key", INHERITED, '{"b":["valueOf"],"constructor":3}\n'],
  ["-t0 --ignore-prototype-keys", INHERITED, '{"b":["valueOf"]}\n'],
  ["-t0 --ignore-proto-key --strip-object-keys", INHERITED, '{b:["valueOf"],constructor:3}\n'],
  ["-t0 --ignore-prototype-keys --strip-object-keys", INHERITED, '{b:["valueOf"]}\n'],
  ["--no-bom", "1", "1\n"],
])("%s on %s", async (args, stdin, stdout) => {
  expect(await lint(args, { stdin })).toEqual({ stdout, stderr: "", status: 0 });
});

test.each([
  ["-C --no-comments", "1 // one", "comment"],
  ["--no-bom", "\uFEFF1", "byte-order mark"],
])("%s refuses %j", async (args, stdin, reason) => {
  expect(await lint(args, { stdin })).toEqual({
    stdout: "",
    stderr: expect.stringContaining(reason),
    status: 1,
  });
});

test("--in-place rewrites the files and prints standard input", async () => {
  const cwd = folderWith({ "a.json": "[ 1 ]" });
  expect((await lint("-it0 - a.json", { cwd, stdin: "[ 2 ]" })).stdout).toBe("[2]\n");
  expect(readFileSync(join(cwd, "a.json"), "utf8")).toBe("[1]");
});

test.each([
  ['{"requried":["a"]}', 'col 13, Invalid schema: "requried" is not a keyword of draft 07'],
  ['{"then":false}', '"then" is ignored without "if"'],
])("the schema %s is refused without --no-strict", async (schema, reason) => {
  const setting = { files: { "s.json": schema }, stdin: "{}" };
  const { stderr, status } = await lint("-qcV s.json", setting);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^s\.json: .* pass --no-strict\.\n$/)]);
  expect(stderr).toContain(reason);
  expect(await lint("--no-strict -qV s.json", setting)).toEqual({ stdout: "", stderr: "", status: 0 });
});

describe("colour", () => {
  const stdin = "[\n-1\n]\n";

  test("marks each kind of line", async () => {
    expect((await lint("-k --color", { stdin })).stdout.replaceAll("\x1b", "^").split("\n")).toEqual([
      "^[90m--- <stdin>.orig^[39m",
      "^[90m+++ <stdin>^[39m",
      "^[34m@@ -1,3 +1,3 @@^[39m",
      " [",
      "^[31m--1^[39m",
      "^[32m+  -1^[39m",
      " ]",
      "",
    ]);
  });

  test.each<[string, boolean, Record<string, string>, boolean]>([
    ["-j", false, {}, false],
    ["-j", true, {}, true],
    ["-j --no-color", true, { FORCE_COLOR: "1" }, false],
    ["-j", true, { CI: "1" }, false],
    ["-j --color", false, { CI: "1" }, true],
    ["-j --color", true, { NO_COLOR: "1" }, false],
    ["-j", false, { FORCE_COLOR: "1" }, true],
    ["-j", true, { FORCE_COLOR: "0" }, false],
  ])("%s, terminal %s, %j", async (args, isTerminal, env, isColored) => {
    const { stdout } = await lint(args, { stdin, env, terminal: isTerminal ? ["stdout"] : [] });
    expect(stdout.includes("\x1b[32m+")).toBe(isColored);
  });
});
