import { readFileSync, symlinkSync } from "node:fs";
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
  ["", { ".jsonlintrc": `\uFEFF// Ours\r\n${STRICT}\r\n` }],
  ["", { "package.json": `{"jsonlint":${STRICT}}`, ".jsonlintrc": "{}" }],
  ["", { "package.json": '{"name":"jsonlint"}', ".jsonlintrc": "\n", ".jsonlintrc.json": STRICT }],
  ["", { "package.json": '{"dependencies":{"cosmiconfig":"9","jsonlint":"1"}}', ".jsonlintrc": STRICT }],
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
  ["", '{"indent":0,"quiet":0,"mode":null,"$schema":"x"}', '{"a":1,"a":2}\n'],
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

test.each<[string, string | Buffer, string]>([
  [".jsonlintrc", "duplicate-keys: false", "line 1, col 1"],
  [".jsonlintrc.yml", "quiet: true", "Write it as valid JSON"],
  [".config/jsonlintrc.yaml", "quiet: true", "Write it as valid JSON"],
  [".jsonlintrc", '// Ours\n{\n  "duplicate-keys": false\n  "quiet": true\n}', "line 4, col 3"],
  [".jsonlintrc.json", "{", "line 1, col 2"],
  [".jsonlintrc.cjs", "throw 1", "it is a program"],
  ["jsonlint.config.js", "{}", "it is a program"],
  ["package.json", '{"jsonlint":{', "line 1, col 14"],
  ["package.json", '{"jsonlint":"mine.json"}', "it is not an object"],
  ["package.json", '{"cosmiconfig":{"searchPlaces":["{name}.json"]}}', "--config"],
  [".config/config.yml", "cosmiconfig: {}\njsonlint:\n  quiet: true", "--config"],
  [".jsonlintrc", Buffer.from(`\uFEFF${STRICT}`, "utf16le"), "line 1 is not UTF-8"],
  [".jsonlintrc", "[]", "it is not an object"],
  [".jsonlintrc", '{"valdate":"s.json"}', 'unknown key "valdate" (did you mean "validate"?)'],
  [".jsonlintrc", '{"noDuplicateKeys":true}', 'did you mean "duplicate-keys": false?'],
  [".jsonlintrc", '{"$import":"base.json"}', 'unknown key "$import"'],
  [".jsonlintrc", '{"config":"base.json"}', 'unknown key "config"'],
  [".jsonlintrc", '{"validate":"a","validate":"b"}', 'Duplicate key: "validate"'],
  [".jsonlintrc", '{"sortKeys":true,"sort-keys":false}', 'it sets "sort-keys" twice'],
  [".jsonlintrc", '{"duplicate-keys":"false"}', '"duplicate-keys" takes true or false'],
  [".jsonlintrc", '{"validate":[1]}', '"validate" takes a list of strings'],
  [".jsonlintrc", '{"indent":[]}', '"indent" takes one string or number'],
  [".jsonlintrc", '{"indent":true}', '"indent" takes one string or number'],
])("%s with %s stops the run, unless it has --no-config", async (file, content, reason) => {
  const cwd = folderWith({ [file]: content, "a.json": "[1]" });
  const { stderr, status } = await toks(["jsonlint", "-i", "a.json"], { cwd });
  expect([status, readFileSync(join(cwd, "a.json"), "utf8")]).toEqual([2, "[1]"]);
  for (const words of [`cannot load ${file}: `, reason, "--no-config"]) expect(stderr).toContain(words);
  expect(await toks(["jsonlint", "-qF", "a.json"], { cwd })).toEqual({ stdout: "", stderr: "", status: 0 });
});

test.skipIf(process.platform === "win32")("a link that leads nowhere is not passed over", async () => {
  const cwd = folderWith();
  symlinkSync("gone", join(cwd, ".jsonlintrc"));
  expect(await toks(["jsonlint"], { cwd, stdin: "1" })).toMatchObject({
    stderr: expect.stringContaining("cannot read .jsonlintrc"),
    status: 2,
  });
});

test.each([
  ["-f gone", "{}", "cannot read gone: there is no such file"],
  ["-f package.json", "{}", 'cannot load package.json: it has no key "jsonlint"'],
  ["", '{"mode":"yaml"}', "with the configuration in .jsonlintrc.json: --mode takes"],
  ["-M yaml", "{}", "toks jsonlint: --mode takes"],
])("%s with %s is a wrong call", async (args, content, words) => {
  expect(await lint(args, { ".jsonlintrc.json": content, "package.json": "{}" })).toEqual({
    stdout: "",
    stderr: expect.stringContaining(words),
    status: 2,
  });
});
