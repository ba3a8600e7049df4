// What was written for a release keeps working. The fixtures stand for users' files: never edit one to make a test
// pass. Only a result that was wrong may be corrected in results.json.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineLanguage } from "toks";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { filesIn, root } from "../../../../scripts/workspace.mjs";
import { readLink } from "../../../playground/src/link.js";
import { show } from "./fixtures/program/show.js";
import { importedNames, unextendedClasses } from "./usage.js";

const fixtures = fileURLToPath(new URL("fixtures", import.meta.url));
const read = (...path: string[]) => readFileSync(join(fixtures, ...path), "utf8").replaceAll("\r\n", "\n");
const results = JSON.parse(read("results.json"));
const tokensOf = (grammar: string, text: string) => show(defineLanguage(JSON.parse(grammar)).tokenize(text));

test.each(["tokenizers", "subclasses", "parts", "languages", "interop"])(
  "the program gives the same results: %s",
  async (name) => {
    const { default: run } = await import(`./fixtures/program/${name}.ts`);
    expect(JSON.parse(JSON.stringify(await run()))).toEqual(results[name]);
  },
);

test.each(readdirSync(join(fixtures, "grammars")).filter((name) => name.endsWith(".json")))(
  "the grammar file %s gives the same tokens",
  (name) => {
    const text = read("grammars", name.replace(/json$/, "txt"));
    expect(tokensOf(read("grammars", name), text)).toEqual(results[name]);
  },
);

test("a playground link gives the same tokens", async () => {
  const { grammar, text } = await readLink(read("link.txt").trim());
  expect(tokensOf(grammar, text)).toEqual(results.link);
});

describe("against the built declarations, the program", { timeout: 120_000 }, () => {
  const released: Record<string, string[]> = JSON.parse(read("exports.json"));
  const files = filesIn(join(fixtures, "program"), ".ts");
  let program: ts.Program;

  beforeAll(() => {
    execFileSync(process.execPath, [join(root, "scripts", "build.mjs")], { stdio: "pipe" });
    program = ts.createProgram(files, {
      strict: true,
      noUnusedLocals: true,
      target: ts.ScriptTarget.ES2022,
      lib: ["lib.es2022.d.ts"],
      module: ts.ModuleKind.NodeNext,
      typeRoots: [join(root, "node_modules", "@types")],
      types: ["node"],
    });
  }, 300_000);

  test("compiles", () => {
    const host = {
      getCanonicalFileName: String,
      getCurrentDirectory: () => fixtures,
      getNewLine: () => "\n",
    };
    const errors = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
    expect(ts.formatDiagnostics(errors, host)).toBe("");
  });

  test("names every released export", () => {
    expect(importedNames(program)).toEqual(released);
  });

  test("extends every released class", () => {
    expect(unextendedClasses(program)).toEqual([]);
  });
});
