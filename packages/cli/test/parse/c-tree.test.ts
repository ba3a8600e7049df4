import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "toks/c";
import { describe, expect, test } from "vitest";
import { folderWith, rows, toks } from "../run-toks.js";

const files = {
  "inc/byte.h": "typedef char byte;\n#define EACH(i) for (int i = 0; i < N; i++)\n",
  "a b.c": '#include "byte.h"\n\nint f(void) {\n  EACH(k) { return (byte)-1; }\n}\n',
  "bad.c": '#include "inc/byte.h"\nint x = ;\n',
  "utf16.c": Buffer.from("\uFEFFint x;", "utf16le"),
};

test("a file is read as it is written, and needs no headers", async () => {
  const stdin = "#include <none.h>\nFILE *f;\n";
  const { stdout } = await toks(["parse", "-l", "c"], { stdin });
  expect(stdout).toMatch(/^translation_unit\n {2}directive\n {4}directive # {2}1:1\n/);
  expect(stdout).toMatch(/typedef_name\n +identifier FILE {2}2:1\n/);
  expect(JSON.parse((await toks(["parse", "-l", "c", "-f", "json"], { stdin })).stdout)).toEqual(
    parse(stdin),
  );
});

test("an error offers --preprocess only where there are directives", async () => {
  const { stderr, status } = await toks(["parse", "a b.c"], { files });
  expect([stderr, status]).toEqual([expect.stringMatching(/^a b\.c:4:11: expected.*--preprocess\.\n$/s), 1]);
  expect((await toks(["parse", "-l", "c"], { stdin: "int x = ;" })).stderr).not.toContain("--preprocess");
});

test.each([
  ["bad.c", "utf-8", { PATH: "none" }, "cpp cannot be run; install a C compiler"],
  ["utf16.c", "utf-16le", {}, "cpp cannot read UTF-16; save it as UTF-8"],
])("says why it cannot preprocess %s", async (file, encoding, env, reason) => {
  expect(await toks(["parse", "-p", file, "-e", encoding], { files, env })).toEqual({
    stdout: "",
    stderr: `toks parse: cannot preprocess ${file}: ${reason}\n`,
    status: 2,
  });
});

describe.runIf(spawnSync("cpp", ["--version"]).status === 0)("with cpp", () => {
  test("the tree is of the file's own lines, with the types of its headers", async () => {
    const lines = rows((await toks(["parse", "-I", "inc", "-D", "N=7", "a b.c"], { files })).stdout);
    expect(lines).toEqual(
      expect.arrayContaining(["identifier f 3:5", expect.stringMatching(/^integer 7 4:/), "cast_expr"]),
    );
    expect(lines.filter((line) => line.includes("keyword typedef"))).toEqual([]);
  });

  test("a file's name is never read as a file of options", async () => {
    const cwd = folderWith({ "sub/@a.c": "\nint x;\n", "a.c": "x -o victim.txt", "victim.txt": "kept" });
    const { stdout, status } = await toks(["parse", "-p", "sub/@a.c"], { cwd });
    expect([rows(stdout), status]).toEqual([expect.arrayContaining(["identifier x 2:5"]), 0]);
    expect(readFileSync(join(cwd, "victim.txt"), "utf8")).toBe("kept");
  });

  test("a typedef in a function is not seen outside it", async () => {
    const files = {
      "a.h": "__extension__ typedef int A, *(*B)(int);\nint g(int);\nvoid h(void) { typedef int g; g x; }\n",
      "a.c": '#include "a.h"\nA a; B b;\nvoid f(void) { g(2); }\n',
    };
    const { stdout, status } = await toks(["parse", "-p", "a.c"], { files });
    const types = [...stdout.matchAll(/typedef_name\s+identifier (\w+)/g)].map(([, name]) => name);
    expect([types, status]).toEqual([["A", "B"], 0]);
  });

  test("bad bytes in a header are shown in that header", async () => {
    const files = {
      "a.c": '#include "é.h"\n#include "b.h"\n',
      "é.h": "",
      "b.h": Buffer.from('\nchar *s = "é";', "latin1"),
    };
    const { stderr, status } = await toks(["parse", "-p", "a.c"], { files });
    expect([stderr, status]).toEqual([
      expect.stringMatching(/b\.h:2:12: the input is not UTF-8: .*--encoding/),
      1,
    ]);
  });

  test("UTF-16 on which cpp fails is an error about the encoding", async () => {
    const files = { "a.c": Buffer.from("\uFEFF\n#include <stddef.h>\n", "utf16le") };
    const { stderr, status } = await toks(["parse", "-p", "a.c"], { files });
    expect([stderr, status]).toEqual([
      expect.stringMatching(/^a\.c:1:1: the input is not UTF-8: .*--encoding/),
      1,
    ]);
  });

  test("the file and its headers may end in Ctrl-Z", async () => {
    const files = { "a.h": "typedef int T;\r\n\x1a", "a.c": '#include "a.h"\r\nint a = (T)-1;\r\n\x1a' };
    const { stdout, status } = await toks(["parse", "-p", "a.c"], { files });
    expect([stdout, status]).toEqual([expect.stringMatching(/typedef_name\s+identifier T/), 0]);
  });

  test("bytes that are not UTF-8 need --encoding, in the file or in a header", async () => {
    const files = { "a.h": Buffer.from('char *s = "\xE9\x80";', "latin1"), "a.c": '#include "a.h"\n' };
    const run = (...args: string[]) => toks(["parse", "-p", ...args], { files });
    expect((await run("a.h")).stderr).toMatch(/^a\.h:1:12: the input is not UTF-8: .*--encoding latin1/);
    expect((await run("a.c")).stderr).toMatch(/^a\.h:1:12: the input is not UTF-8: .*--encoding latin1/);
    expect((await run("a.h", "-e", "latin1")).stdout).toContain('"é€"');
    expect((await run("none.c")).stderr).toContain("cannot read none.c: there is no such file");
  });

  test.each([
    ["bad.c", /^bad\.c:2:9: expected an expression/],
    ["a b.c", /^a b\.c:1:.*byte\.h/],
  ])("an error in %s is at its line in the file", async (file, message) => {
    const { stderr, status } = await toks(["parse", "-p", file], { files });
    expect([stderr, status]).toEqual([expect.stringMatching(message), 1]);
  });
});
