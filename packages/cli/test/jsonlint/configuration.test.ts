import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, toks } from "../run-toks.js";

type Files = Record<string, string | Buffer>;

const STRICT = '{"duplicate-keys":false}';
const TWICE = '{"a":1,"a":2}';

const lint = (args: string, files: Files) =>
  toks(["jsonlint", "-c", ...args.split(" ").filter(Boolean)], { files, stdin: TWICE });

test.each<[string, Files]>([
  ["", { ".jsonlintrc": STRICT }],
  ["", { ".jsonlintrc.json": '{"duplicateKeys":false}' }],
  ["", { ".jsonlintrc.yaml": STRICT }],
  ["", { ".config/jsonlintrc": STRICT }],
  ["", { ".config/jsonlintrc.json": STRICT }],
  ["", { ".jsonlintrc": Buffer.from(`\uFEFF// Ours\r\n${STRICT}\r\n`, "utf16le") }],
  ["", { "package.json": `{"jsonlint":${STRICT}}`, ".jsonlintrc": "{}" }],
  ["", { "package.json": '{"name":"jsonlint"}', ".jsonlintrc": "\n", ".jsonlintrc.json": STRICT }],
  ["", { "package.json": "{", ".jsonlintrc/a": "", ".jsonlintrc.json": STRICT }],
  ["-f d/mine", { "d/mine": STRICT, ".jsonlintrc": "{}" }],
  ["--config d/package.json", { "d/package.json": `{"jsonlint":${STRICT}}` }],
  ["-D", { ".jsonlintrc": '{"duplicate-keys":true}' }],
])("%s with %j refuses a duplicate key", async (args, files) => {
  const stderr = '<stdin>: line 1, col 8, Duplicate key: "a".\n';
  expect(await lint(args, files)).toEqual({ stdout: "", stderr, status: 1 });
});

test.each([
  ["-F", STRICT, '{\n  "a": 1,\n  "a": 2\n}\n'],
  ["--no-config", "not: JSON", '{\n  "a": 1,\n  "a": 2\n}\n'],
  ["-f empty", STRICT, '{\n  "a": 1,\n  "a": 2\n}\n'],
  ["--duplicate-keys -t1", '{"duplicate-keys":false,"indent":4}', '{\n "a": 1,\n "a": 2\n}\n'],
  ["", '{"indent":0,"quiet":0,"mode":null,"config":"other","$schema":"x"}', '{"a":1,"a":2}\n'],
  ["", '{"patterns":["d"],"extensions":["txt"],"logFiles":1}', "d/a.txt\n"],
  ["d", '{"patterns":["none"],"extensions":[],"log-files":true}', "d/b.json\n"],
])("%s with %s", async (args, configuration, stdout) => {
  const files = { ".jsonlintrc": configuration, empty: "", "d/a.txt": "1", "d/b.json": "1" };
  expect(await lint(args, files)).toEqual({ stdout, stderr: "", status: 0 });
});

test("a schema can be configured", async () => {
  const files = { ".jsonlintrc": '{"validate":["a,b"]}', "a,b": '{"type":"array"}' };
  expect(await lint("", files)).toMatchObject({
    stderr: expect.stringContaining("must be an array"),
    status: 1,
  });
});

test("--check overrides a configured --in-place", async () => {
  const cwd = folderWith({ ".jsonlintrc": '{"inPlace":true}', "a.json": "[1]" });
  expect((await toks(["jsonlint", "-k", "a.json"], { cwd })).status).toBe(1);
  expect(readFileSync(join(cwd, "a.json"), "utf8")).toBe("[1]");
});

test.each([
  [".jsonlintrc", "duplicate-keys: false", "it is not JSON (line 1, col 1"],
  [".jsonlintrc.yml", "quiet: true", "it is not JSON"],
  [".config/jsonlintrc.yaml", "quiet: true", "it is not JSON"],
  [".jsonlintrc.cjs", "throw 1", "it is a program"],
  ["jsonlint.config.js", "{}", "it is a program"],
  ["package.json", '{"jsonlint":{', "it is not JSON"],
  [".jsonlintrc", "[]", "it is not an object"],
  [".jsonlintrc", '{"duplicate-key":false}', 'did you mean "duplicate-keys"?'],
  [".jsonlintrc", '{"$import":"base.json"}', "it is no flag"],
])("%s with %s gets a warning", async (file, content, reason) => {
  const { stderr, status } = await lint("-q", { [file]: content });
  expect([stderr.split("\n").length, status]).toEqual([2, 0]);
  expect(stderr).toMatch(/^toks jsonlint: warning: /);
  expect(stderr).toContain(`in ${file} is not applied: ${reason}`);
});

test("a slip in a JSON .jsonlintrc fails the run, and does not weaken it", async () => {
  expect(await lint("", { ".jsonlintrc": '{\n  "duplicate-keys": false\n  "quiet": true\n}' })).toEqual({
    stdout: "",
    stderr: expect.stringContaining("cannot load .jsonlintrc: line 3, col 3"),
    status: 1,
  });
});

test("a configuration that is passed over still hides the later ones", async () => {
  expect((await lint("", { ".jsonlintrc": "quiet: true", ".jsonlintrc.json": STRICT })).status).toBe(0);
});

test.each([
  ["-f gone", "{}", "cannot read gone: there is no such file", 1],
  ["", "{", "cannot load .jsonlintrc.json: line 1, col 2", 1],
  ["", '{"mode":"yaml"}', "with the configuration in .jsonlintrc.json: --mode takes", 2],
  ["-M yaml", "{}", "toks jsonlint: --mode takes", 2],
  ["", '{"validate":[1]}', '"validate" in .jsonlintrc.json takes a list of strings', 2],
  ["", '{"indent":[]}', '"indent" in .jsonlintrc.json takes one string or number', 2],
])("%s with %s fails", async (args, content, words, status) => {
  expect(await lint(args, { ".jsonlintrc.json": content })).toEqual({
    stdout: "",
    stderr: expect.stringContaining(words),
    status,
  });
});
