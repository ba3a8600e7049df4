import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { PreprocessError, type PreprocessOptions, preprocess } from "@toks/languages/c";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { thrown } from "../../../core/test/runs.js";

const folder = mkdtempSync(join(tmpdir(), "toks-c-names-"));
const before = process.cwd();

function save(path: string, content: string): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

beforeAll(() => {
  process.chdir(folder);
  // What a compiler would obey if it took "@a.c" for a file of options.
  save("a.c", "x -o victim.txt");
  save("victim.txt", "kept");
  save("h.h", "int wrong;\n");
  save("sub/h.h", "int near;\n");
  save("sub/bad.h", "#error in a header\n");
});

afterAll(() => {
  process.chdir(before);
  rmSync(folder, { recursive: true });
});

describe.each<PreprocessOptions>([{ command: "cpp" }, { command: "clang", args: ["-E"] }])(
  "$command",
  (program) => {
    const isMissing =
      process.platform === "win32" || spawnSync(`${program.command}`, ["--version"]).status !== 0;
    const run = test.skipIf(isMissing);
    const slow = { timeout: 60_000 };
    /** Clang puts "./" before the path of an included file. */
    const plain = (text: string, name: string) => text.replaceAll("./sub/", "sub/").replaceAll(name, "NAME");

    run.each(["@a.c", "sub/@a.c", "-ovictim.txt", "sub/-ovictim.txt", "-", "x @a.c", "=a.c", "@a.c.d/@a.c"])(
      "the file %j is only read",
      slow,
      (name) => {
        save(name, "\nint a = __LINE__;\n");
        const files = readdirSync(".");
        expect(preprocess(name, { ...program, keep: "main" })).toBe("\nint a = 2;\n");
        expect([readFileSync("victim.txt", "utf8"), readdirSync(".")]).toEqual(["kept", files]);
      },
    );

    run("folders and macros are only that", slow, () => {
      const includePaths = ["@a.c.d", "-ovictim.d", "=d", "$SYSROOT", "sub/@a.c.d"];
      const includes = includePaths.map((path, index) => {
        save(`${path}/${index}.h`, `#define H${index} ${index}\n`);
        return `#include <${index}.h>\n`;
      });
      const file = save("all.c", `${includes.join("")}H0 H1 H2 H3 H4 A $B\n`);
      const defines = { A: "@a.c", $B: "-o victim.txt" };
      const output = preprocess(file, {
        ...program,
        includePaths: [...includePaths, "@a.c"],
        defines,
        keep: "main",
      });
      expect([output.trim(), readFileSync("victim.txt", "utf8")]).toEqual([
        "0 1 2 3 4 @a.c -o victim.txt",
        "kept",
      ]);
      for (const name of ["@a.c", "-ovictim.txt"]) {
        expect(() => preprocess(file, { ...program, defines: { [name]: 1 } })).toThrow(
          "not the name of a macro",
        );
      }
    });

    run.each([
      '\uFEFF#include "h.h"\r\n\r\nchar *f = __FILE__;\r\nint n = __LINE__;',
      '#include <stddef.h>\nint a;\n#line 7 "other.y"\nint b;\n#include "h.h"\n',
    ])("a name with @ gives the output of any other, for %j", slow, (text) => {
      const [odd, usual] = ["@é $&.c", "é $&.c"].map((name) =>
        preprocess(save(`sub/${name}`, text), program)
          .replaceAll("./sub/", "sub/")
          .replaceAll("sub/@", "sub/"),
      );
      expect(odd).toContain("int near;");
      expect(odd.trimEnd()).toBe(usual.trimEnd());
    });

    run.each(["\n#error here\n", '\n#include "bad.h"\n'])("and its messages, for %j", slow, (text) => {
      const [odd, usual] = ["@b.c", "b.c"].map((name) =>
        plain(thrown(PreprocessError, () => preprocess(save(`sub/${name}`, text), program)).message, name),
      );
      expect(odd).toContain("sub/NAME:2:");
      expect(odd).toBe(usual);
    });
  },
);

test.skipIf(process.platform === "win32").each(['@a".c', "@a\n#error", "@a??-.c", "@a\\"])(
  "%j, which no #include can spell, is refused",
  (name) => {
    expect(() => preprocess(save(name, ""))).toThrow("Rename it.");
  },
);
