import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { large } from "../../../core/test/properties/settings.js";
import { folderWith, toks } from "../run-toks.js";

const lint = (args: string, setting?: Parameters<typeof toks>[1]) =>
  toks(["jsonlint", ...args.split(" ").filter(Boolean)], setting);

describe("output", () => {
  test.each([
    ["", '{"b":1.0,"a":["\\u00e9"],"c":2}', '{\n  "b": 1,\n  "a": [\n    "é"\n  ],\n  "c": 2\n}\n'],
    ["-t0", '{"a":1,"a":2}', '{"a":1,"a":2}\n'],
    ["-t0", '{"a":1.0,"a":12345678901234567890}', '{"a":1,"a":12345678901234567890}\n'],
    ["-t0", '{"b":0,"1":0}', '{"b":0,"1":0}\n'],
    ["-t0", '{"b":0,"\\u0031":0}', '{"b":0,"1":0}\n'],
    ["-ps -M json5", "{b:0xFF, // last\na:'x',}", "{\n  a: 'x',\n  b: 0xFF, // last\n}\n"],
    ["-p", '["\\u00e9",1.0]', '[\n  "\\u00e9",\n  1.0\n]\n'],
    ["-t0", "[12345678901234567890, -0, 1e999]", "[12345678901234567890,-0,1e999]\n"],
    ["-t0 -M json5", "{a:'b',/**/c:[.5,0x10,],}", '{"a":"b","c":[0.5,16]}\n'],
    ["-t0 -M json5", "[0x20000000000001,/**/NaN]", "[9007199254740993,NaN]\n"],
    ["-t0 -CST", "['a',/**/]", '["a"]\n'],
    [
      "-t0 -s",
      '{"b":{"d":1,"__proto__":2},"B":0,"a":0,"10":0,"9":0}',
      '{"9":0,"10":0,"B":0,"a":0,"b":{"__proto__":2,"d":1}}\n',
    ],
    ["-t0 --sort-keys-ignore-case", '{"B":0,"a":0}', '{"a":0,"B":0}\n'],
    ["-t0 --sort-keys-numeric", '{"a10":0,"a9":0}', '{"a9":0,"a10":0}\n'],
    [
      "-t0 --sort-keys-locale en --sort-keys-case-first upper",
      '{"a":0,"B":0,"A":0}',
      '{"A":0,"a":0,"B":0}\n',
    ],
    ["-t \\t", "[1]", "[\n\t1\n]\n"],
    ["--indent=12 -R", "[1]", `[\n${" ".repeat(12)}1\n]`],
    ["--force-crlf", "[1]", "[\r\n  1\r\n]\r\n"],
    ["-pC", "[1/*\r\n*/]\r\n", "[\n  1 /*\n*/\n]\n"],
    ["-pC --prune-comments --trim-trailing-commas", "[1,/**/]", "[\n  1\n]\n"],
    ["-p --strip-object-keys --enforce-single-quotes", '{"a":"b"}', "{\n  a: 'b'\n}\n"],
    ["-pS --enforce-double-quotes", "'a'", '"a"\n'],
    ["-q -B -F --no-strict --no-color", "\uFEFF1", ""],
    ["-l", "1", "<stdin>\n"],
  ])("%s on %j", async (args, stdin, stdout) => {
    expect(await lint(args, { stdin })).toEqual({ stdout, stderr: "", status: 0 });
  });

  test("a terminal is not sent the control characters of a comment", async () => {
    expect((await lint("-pC", { stdin: "1//\u001b[2J", terminal: ["stdout"] })).stdout).toBe(
      "1 //\\u001b[2J\n",
    );
  });

  test("-p sorts too, so --check fails on keys that are out of order", async () => {
    expect((await lint("-kps", { stdin: '{\n  "b": 1,\n  "a": 2\n}\n' })).status).toBe(1);
    expect((await lint("-kps", { stdin: '{\n  "a": 2,\n  "b": 1\n}\n' })).status).toBe(0);
  });

  test("-P lays out invalid text, and reports the place in the source", async () => {
    const { stdout, stderr, status } = await lint("-Pc", { stdin: '{"a":[01 x,"]"]' });
    expect([stdout, status]).toEqual(['{\n  "a": [\n    01 x,\n    "]"\n  ]\n', 1]);
    expect(stderr).toMatch(/^<stdin>: line 1, col 8, Bad number/);
  });

  test("-P leaves the inside of a bad string as it is", async () => {
    expect((await lint("-P", { stdin: '["C:\\x,  y",1]' })).stdout).toBe('[\n  "C:\\x,  y",\n  1\n]\n');
  });

  test("very many levels are checked and sorted, and refused where they would be indented", {
    timeout: 60_000,
  }, async () => {
    const depth = large(100_000);
    const stdin = `${'{"b":0,"a":'.repeat(depth)}0${"}".repeat(depth)}`;
    expect(
      (await lint("-st0", { stdin })).stdout === `${'{"a":'.repeat(depth)}0${',"b":0}'.repeat(depth)}\n`,
    ).toBe(true);
    expect(await lint("", { stdin })).toEqual({
      stdout: "",
      stderr: expect.stringContaining("limit of 10000"),
      status: 1,
    });
  });

  test("--help and --version", async () => {
    expect((await lint("-h")).stdout).toMatch(/^Usage: toks jsonlint/);
    expect((await lint("-v")).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });
});

describe("failures", () => {
  const files = {
    "bad.json": '{"a":?}',
    "good.json": "1",
    "twice.json": '{"a":1,"a":2}',
    "latin.json": Buffer.from('"é"', "latin1"),
  };

  test("the full form", async () => {
    const stderr =
      'File: bad.json\nParse error on line 1, column 6:\n{"a":?}\n-----^\nUnexpected token "?"\n';
    expect(await lint("bad.json good.json", { files })).toEqual({ stdout: "", stderr, status: 1 });
  });

  test("-n goes on, and -c gives a line each", async () => {
    const { stdout, stderr, status } = await lint("-ncD bad.json gone.json twice.json latin.json good.json", {
      files,
    });
    expect([stdout, status]).toEqual(["1\n", 1]);
    expect(stderr.split("\n")).toEqual([
      'bad.json: line 1, col 6, Unexpected token "?".',
      "toks jsonlint: cannot read gone.json: there is no such file or folder",
      'twice.json: line 1, col 8, Duplicate key: "a".',
      expect.stringMatching(/^latin.json: line 1, col 2, the input is not UTF-8.*--encoding/),
      "",
    ]);
  });

  test.each([
    ["-M yaml", "--mode takes json, cjson or json5"],
    ["-e draft-2020-12", "--environment takes"],
    ["--encoding klingon", "unknown encoding"],
    ["-t 1.5", "whole number"],
    ["-x many", "--context takes a number"],
    ["-ik a.json", "choose one of --in-place and --check"],
    ["-it x a.json", "would spoil the files"],
    ["--sort-keys-locale ?", "takes a locale"],
    ["[z-a].json", "not a valid pattern"],
    ["**/*.@(json|txt)", '"@(json|txt)" in a pattern is not supported'],
    [". !**/(a|b)", '"(a|b)" in a pattern is not supported'],
    ["*{1..9}.json", '"{1..9}" in a pattern is not supported'],
    ["[[:digit:]].json", '"[:digit:]" in a pattern is not supported'],
  ])("%s is a wrong call", async (args, words) => {
    expect(await lint(args)).toEqual({ stdout: "", stderr: expect.stringContaining(words), status: 2 });
  });
});

describe("files", () => {
  const names = [
    "a.json",
    "[id].json",
    "d/B.JSON",
    "d/c.jsonc",
    "d/e/f.json",
    "d/.g.json",
    ".h/i.json",
    "node_modules/j.json",
    ".git/k.json",
  ];
  const files = Object.fromEntries(names.map((name) => [name, "1"]));

  test.each([
    ["d", "d/.g.json d/B.JSON d/c.jsonc d/e/f.json"],
    ["-E .jsonc,txt d/ a.json a.json", "d/c.jsonc a.json"],
    ["[id].json", "[id].json"],
    ["**/*.json !**/node_modules", "[id].json a.json d/e/f.json"],
    ["./d/*.{JSON,jsonc}", "./d/B.JSON ./d/c.jsonc"],
    ["?/[!a]/* .h/*", "d/e/f.json .h/i.json"],
    [". !d !*.json", ".h/i.json"],
    ["**/j.json */j.json .*/*.json", ".h/i.json"],
    ["node_modules .git/k.json", "node_modules/j.json .git/k.json"],
    ["**/node_modules/*.json", "node_modules/j.json"],
    ["node_modules/**/*.json", "node_modules/j.json"],
  ])("%s", async (args, found) => {
    expect((await lint(`-l ${args}`, { files })).stdout.trim().split("\n")).toEqual(found.split(" "));
  });

  test.each(["*.json", "."])(
    "a search that finds nothing fails, unless that is allowed: %s",
    async (input) => {
      expect(await lint(input)).toEqual({
        stdout: "",
        stderr: "toks jsonlint: no files found; to allow that, pass --succeed-with-no-files\n",
        status: 1,
      });
      expect((await lint(`${input} --succeed-with-no-files`)).status).toBe(0);
    },
  );

  test("parentheses in a name are plain text", async () => {
    const setting = { files: { "(a)/b.json": "1", "@(c).json": "1" } };
    expect((await lint("-l (a)/*.json @(c).json", setting)).stdout).toBe("(a)/b.json\n@(c).json\n");
  });

  test("links in a circle are walked once", async () => {
    const cwd = folderWith({ "d/a.json": "1" });
    symlinkSync(cwd, join(cwd, "d/up"), "junction");
    expect(await lint("-l .", { cwd })).toEqual({ stdout: "d/a.json\n", stderr: "", status: 0 });
  });
});

describe("dialects", () => {
  const files = { "a.JSON5": "{a: 0xFF}", "a.jsonc": "[1] // one", "a.cjson": "/**/2", "a.txt": "/**/3" };

  test.each([
    ["a.JSON5 a.jsonc a.cjson", '{"a":255}\n[1]\n2\n', 0],
    [".", '{"a":255}\n2\n[1]\n', 0],
    ["a.txt", "", 1],
    ["-M json a.jsonc", "", 1],
    ["-M cjson a.txt", "3\n", 0],
  ])("the extension chooses one, unless --mode does: %s", async (args, stdout, status) => {
    expect(await lint(`-t0 ${args}`, { files })).toMatchObject({ stdout, status });
  });

  test.each(["d/a.jsonc", "d/a.json5"])("a folder with a broken %s fails", async (name) => {
    expect(await lint("-c d", { files: { [name]: "[1 2]" } })).toMatchObject({
      stderr: expect.stringContaining(`${name}: line 1, col 4`),
      status: 1,
    });
  });

  test("each schema has its own", async () => {
    const schemas = {
      "s.jsonc": '{"$ref": "t.json5"} // all',
      "t.json5": "{type: 'array'}",
      "u.json": "{}//",
    };
    const setting = { files: { ...files, ...schemas } };
    expect((await lint("-V s.jsonc,t.json5 a.jsonc", setting)).status).toBe(0);
    expect((await lint("-V s.jsonc,t.json5 a.JSON5", setting)).stderr).toContain("must be an array");
    expect((await lint("-cV t.json5,u.json a.jsonc", setting)).stderr).toMatch(/^u\.json: line 1, col 3/);
  });
});

test("--encoding is for the data, and a schema is UTF-8", async () => {
  const files = { "a.json": Buffer.from('"é"', "latin1"), "s.json": '{"const": "é"}' };
  expect(await lint("--encoding latin1 -V s.json a.json", { files })).toEqual({
    stdout: '"é"\n',
    stderr: "",
    status: 0,
  });
});

describe("--validate", () => {
  const files = {
    "s/main.json": '{"items": {"$ref": "parts/n.json"}}',
    "s/parts/n.json": '{"const": 1}',
    "s/wrong.json": '{\n"type": 5}',
    "a.json": "[1,\n 2, 3]",
  };

  test("reports every failure with its place", async () => {
    const { stderr, status } = await lint("-c -V s/main.json,s/parts/n.json a.json", { files });
    expect([status, ...stderr.split("\n")]).toEqual([
      1,
      "a.json: line 2, col 2, /1 must be 1, not 2; see parts/n.json#/const.",
      "a.json: line 2, col 5, /2 must be 1, not 3; see parts/n.json#/const.",
      "",
    ]);
    expect((await lint("-V s/main.json -V s/parts/n.json a.json", { files })).stderr).toContain(
      "\nAlso on line 2, col 5, /2",
    );
  });

  test("-e chooses the draft", async () => {
    const args = "-q -e json-schema-draft-04 -V s/parts/n.json a.json";
    expect((await lint(args, { files })).stderr).toContain(
      '"const" is a keyword of draft 06, not of draft 04',
    );
    expect((await lint(`--no-strict ${args}`, { files })).status).toBe(0);
  });

  test.each([
    ["s/main.json", /^s\/main.json: line 1, col 20, Invalid schema: .* pass it to --validate too\.\n$/],
    ["s/parts/n.json,s/wrong.json", /^s\/wrong.json: line 2, col 9, Invalid schema: must be/],
    ["gone.json", /cannot read gone.json/],
  ])("a schema that cannot be used: %s", async (schemas, message) => {
    expect(await lint(`-c -V ${schemas} a.json`, { files })).toEqual({
      stdout: "",
      stderr: expect.stringMatching(message),
      status: 1,
    });
  });
});

describe("--check and --diff", () => {
  const files = { "a.json": "[\n1,\n  2\n]\n", "fine.json": "\uFEFF[\r\n  1.0\r\n]" };
  const diff = "--- a.json.orig\n+++ a.json\n@@ -1,3 +1,3 @@\n [\n-1,\n+  1,\n   2\n";

  test.each([
    ["-kx1 a.json", diff, "File: a.json\n1 hunk differs\n", 1],
    ["-kqc a.json", "", "a.json: 1 hunk differs\n", 1],
    ["-jx1 a.json", diff, "", 0],
    ["-jc a.json fine.json", "a.json: 1 hunk differs\nfine.json: no difference\n", "", 0],
    ["-kl fine.json", "fine.json\n", "", 0],
    ["-kqcr fine.json", "", "fine.json: 1 hunk differs\n", 1],
  ])("%s", async (args, stdout, stderr, status) => {
    expect(await lint(args, { files })).toEqual({ stdout, stderr, status });
  });
});
