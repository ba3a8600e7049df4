import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { GrammarError } from "@toks/core";
import { PreprocessError, type PreprocessOptions, parse, preprocess, tokenize } from "@toks/languages/c";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { thrown } from "../../../core/test/runs.js";
import { codeOf } from "./trees.js";

const folder = mkdtempSync(join(tmpdir(), "toks-c-"));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name: string, content: string | Uint8Array): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

const failure = (file: string, options?: PreprocessOptions) =>
  thrown(PreprocessError, () => preprocess(file, options));

describe("a ready file", () => {
  const GCC = `# 0 "a b.c"
# 0 "<built-in>"
#define __STDC__ 1
# 1 "a b.c"
# 1 "/usr/include/h.h" 1 3 4
# 1 "/usr/include/inner.h" 1 3 4
typedef int T;
# 2 "/usr/include/h.h" 2 3 4
T fromHeader;
# 2 "a b.c" 2

int f() { return
# 3 "a b.c" 3 4
                 0
# 3 "a b.c"
                     ; }
# 7 "a b.c"
int a;
# 7 "a b.c"
#pragma once
# 7 "a b.c"
  int b;
# 900 "grammar.y"
int c;
`;
  const MAIN = "\n\nint f() { return 0; }\n\n\n\nint a;\n#pragma once\n  int b;\nint c;\n";
  const main = (name: string, content: string | Uint8Array, options?: PreprocessOptions) =>
    preprocess(save(name, content), { command: "never-run", keep: "main", ...options });

  test("is given whole, or as the main file's lines at their numbers", () => {
    expect(preprocess(save("whole.i", GCC))).toBe(GCC);
    expect(main("a.ii", GCC)).toBe(MAIN);
    expect(main("a.txt", GCC, { preprocessed: true })).toBe(MAIN);
  });

  test("reads alike however it was saved", () => {
    const utf16 = Buffer.from(`\uFEFF${GCC}`, "utf16le");
    for (const content of [GCC.replaceAll("\n", "\r\n"), `\uFEFF${GCC}`])
      expect(main("A B.I", content)).toBe(MAIN);
    expect(main("A B.I", utf16, { encoding: "utf-16le" })).toBe(MAIN);
    expect(main("A B.I", Buffer.from(utf16).swap16(), { encoding: "utf-16be" })).toBe(MAIN);
    expect(failure(save("wide.i", utf16)).message).toMatch(/is not UTF-8.*"encoding"/);
  });

  test.each([
    ["no markers", "int a;\n\nint b;", "int a;\n\nint b;\n"],
    ["no flags", '#line 1 "c:\\\\a.c"\n#line 1 "h.h"\nint h;\n#line 2 "c:\\\\a.c"\nint a;', "\nint a;\n"],
    ["a name spelt two ways", '# 1 "é.c"\n# 2 "\\303\\251.c"\nint a;', "\nint a;\n"],
    ["a huge line number", '# 2000000000 "a.c"\nint a;', "int a;\n"],
    ["nothing", "", ""],
  ])("with %s", (_, content, expected) => {
    expect(main("other.i", content)).toBe(expected);
  });

  test("in another encoding needs it named", () => {
    const file = save("latin.i", Buffer.from('"é"', "latin1"));
    expect(failure(file)).toMatchObject({
      code: "encoding",
      message: expect.stringContaining("is not UTF-8"),
    });
    expect(preprocess(file, { encoding: "latin1" })).toBe('"é"');
    expect(preprocess(save("euro.i", Uint8Array.of(0x80)), { encoding: "windows-1252" })).toBe("€");
  });
});

test("bad bytes are told from other failures when Node's errors are of another realm", () => {
  const file = save("realm.i", Buffer.from('"é"', "latin1"));
  vi.stubGlobal("TypeError", runInNewContext("TypeError"));
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(failure(file).code).toBe("encoding");
});

describe("failures", { timeout: 60_000 }, () => {
  const source = save("plain.c", "int a;");

  test("a file that cannot be read", () => {
    const missing = join(folder, "missing.c");
    expect(failure(missing)).toMatchObject({
      code: "unreadable",
      message: `Cannot read ${missing}: it was not found.`,
    });
    expect(failure(folder).message).toContain("it is a folder");
  });

  test("a source in UTF-16", () => {
    const file = save("wide.c", Buffer.from("\uFEFFint a;", "utf16le"));
    expect(failure(file, { encoding: "utf-16le" }).message).toContain("is UTF-16");
  });

  test("a missing preprocessor", () => {
    const { code, message } = failure(source, { command: join(folder, "no-cpp") });
    expect(code).toBe("unavailable");
    expect(message).toMatch(
      /^Cannot run the preprocessor ".*no-cpp": it was not found\. Install a C compiler/,
    );
  });

  test("no Node.js", () => {
    const lookUp = vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
    const { code } = failure(source);
    lookUp.mockRestore();
    expect(code).toBe("unavailable");
  });

  test.each([
    { defines: { "A=B": 1 } },
    { defines: { A: "1\n2" } },
    { defines: { A: null } },
    { includePaths: "include" },
    { includePaths: [1] },
    { encoding: "klingon" },
    { command: "" },
  ])("the options %j", (options) => {
    expect(() => preprocess(source, options as never)).toThrow(GrammarError);
  });
});

describe.skipIf(process.platform === "win32")("with a fake preprocessor", { timeout: 60_000 }, () => {
  function fake(name: string, script: string): string {
    const path = join(folder, name);
    writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return path;
  }

  test("each argument arrives as it is", () => {
    const file = save("a b; $(c) 'd'.c", "");
    const output = preprocess(file, {
      command: fake("echo", 'printf "%s\\n" "$@"'),
      includePaths: ["my headers", "-", "@list"],
      defines: { A: true, B: false, C: 0, "D(x)": "x > `y`" },
      args: ["-O2"],
    });
    expect(output.trimEnd().split("\n")).toEqual([
      ...["-xc", "-Imy headers", "-I./-", "-I./@list"],
      ...["-DA", "-UB", "-DC=0", "-DD(x)=x > `y`", "-O2", file],
    ]);
  });

  test("its complaint is in the message, safe to print", () => {
    const file = save("b.c", "");
    const command = fake("fail", "printf 'b.c:1: \\033[2Jbad\\n' >&2; exit 3");
    expect(failure(file, { command })).toMatchObject({
      code: "failed",
      stderr: "b.c:1: \x1b[2Jbad\n",
      message: `${command} failed on ${file} with status 3.\nb.c:1: \\u001b[2Jbad`,
    });
  });
});

describe.skipIf(spawnSync("cpp", ["--version"]).status !== 0)(
  "with the system's cpp",
  { timeout: 60_000 },
  () => {
    save("my headers/size.h", "typedef int Size;\n#define TWICE(x) (2 * (x))\n");
    const text = '#include <stdio.h>\n#include "size.h"\n\nSize a = TWICE(N);\nvoid *b = NULL, *c;\n';
    const options = { includePaths: [join(folder, "my headers")], defines: { N: 4 } };

    test("the whole output parses", () => {
      const tree = parse(preprocess(save("real/é $x.c", text), options));
      expect(codeOf(tree, "declaration")).toContain("Size a = ( 2 * ( 4 ) ) ;");
      expect(codeOf(tree, "direct_declarator").some((code) => code.startsWith("printf ("))).toBe(true);
      expect(readdirSync(join(folder, "real"))).toHaveLength(1);
    });

    test.each(["\n", "\r\n"])("the main file keeps its lines, ended by %j", (end) => {
      const file = save("MAIN FILE.C", `\uFEFF${text.replaceAll("\n", end)}`);
      const tokens = tokenize(preprocess(file, { ...options, keep: "main" }));
      expect(
        tokens.filter(({ type }) => type === "identifier").map(({ value, line }) => `${value} ${line}`),
      ).toEqual(["Size 4", "a 4", "b 5", "c 5"]);
    });

    test("a missing header is named", () => {
      expect(failure(save("lost.c", '#include "nowhere.h"\n')).message).toContain("nowhere.h");
    });
  },
);
