import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateLexer, toTextMate } from "@toks/generate";
import { defineLanguage } from "@toks/language";
import { describe, expect, test } from "vitest";
import { folderWith, toks } from "../run-toks.js";

const TOY = {
  keywords: ["if"],
  symbols: ["(", ")", "{", "}", "["],
  strings: ['"', { begin: "<<", end: ">>" }, { begin: "'", prefix: "r" }],
  comments: ["///", "//", { begin: "/*", end: "*/", nested: true }],
};
const QUIET = { stdout: "", stderr: "", status: 0 };

const project = (files = {}) => folderWith({ "toy.json": JSON.stringify(TOY), ...files });
const read = (...path: string[]) => readFileSync(join(...path), "utf8");
const json = (...path: string[]) => JSON.parse(read(...path));
const generate = (args: string, cwd = project()) =>
  toks(["generate", ...args.split(" ").filter(Boolean)], { cwd });

describe("toks generate lexer", () => {
  const lexer = (format) => generateLexer(defineLanguage(TOY), { format });

  test.each([
    ["", {}, "toy.lexer.mjs", "toy.lexer.d.mts", "esm"],
    ["--format cjs", {}, "toy.lexer.cjs", "toy.lexer.d.cts", "cjs"],
    ["-o out/a.cjs", {}, "out/a.cjs", "out/a.d.cts", "cjs"],
    ["-o a.js", { "package.json": "{}" }, "a.js", "a.d.ts", "cjs"],
    ["-o a.js", { "package.json": '{ "type": "module" }' }, "a.js", "a.d.ts", "esm"],
  ])("%j beside %j writes %s and %s", async (args, files, module, declarations, format) => {
    const cwd = project(files);
    expect(await generate(`lexer toy.json ${args}`, cwd)).toEqual(QUIET);
    expect({ code: read(cwd, module), types: read(cwd, declarations) }).toEqual(lexer(format));
    expect(await generate(`lexer toy.json ${args}`, cwd)).toEqual(QUIET);
  });

  test("prints the module alone for -o -", async () => {
    expect(await generate("lexer toy.json -o -")).toEqual({ ...QUIET, stdout: lexer("esm").code });
  });

  test("writes neither file if the declarations are another's", async () => {
    const cwd = project({ "a.d.mts": "export {};" });
    expect((await generate("lexer toy.json -o a.mjs", cwd)).stderr).toContain("--force");
    expect(readdirSync(cwd).sort()).toEqual(["a.d.mts", "toy.json"]);
  });

  test("takes a module, and names its rule with a function", async () => {
    const library = JSON.stringify(new URL("../../../language/src/index.ts", import.meta.url).href);
    const module = (spec) =>
      `import { defineLanguage } from ${library};\nexport default defineLanguage(${spec});`;
    const cwd = project({
      "toy.mjs": module(JSON.stringify(TOY)),
      "odd.mjs": module('{ rules: [{ type: "n", regex: /1/, value: Number }] }'),
    });
    expect((await generate("lexer toy.mjs -o -", cwd)).stdout).toBe(lexer("esm").code);
    expect(await generate("lexer odd.mjs", cwd)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('odd.mjs: Regex /1/ (type "n") has a function as "value".'),
    });
  });
});

describe("toks generate textmate", () => {
  test("writes what toTextMate gives, named after the grammar", async () => {
    const cwd = project();
    const { grammar } = toTextMate(defineLanguage(TOY), { name: "toy" });
    expect(await generate("textmate toy.json", cwd)).toEqual(QUIET);
    expect(json(cwd, "toy.tmLanguage.json")).toEqual(grammar);
    expect(JSON.parse((await generate("textmate toy.json -o -")).stdout)).toEqual(grammar);
  });

  test("prints warnings, with control characters escaped, and still writes", async () => {
    const cwd = project({ "odd.json": JSON.stringify({ rules: [{ type: "\x1b[2J", regex: "a$" }] }) });
    const { stderr, status } = await generate("textmate odd.json --name C++ -o out/a.json", cwd);
    expect(stderr).toMatch(/^odd\.json: warning: Regex \/a\$\/ \(type "\P{Cc}+\n$/u);
    expect([status, json(cwd, "out/a.json").scopeName]).toEqual([0, "source.C++"]);
  });

  test("replaces its own file, even with other line ends and a byte-order mark", async () => {
    const cwd = project();
    await generate("textmate toy.json -o a.json", cwd);
    writeFileSync(join(cwd, "a.json"), `\uFEFF${read(cwd, "a.json").replaceAll("\n", "\r\n")}`);
    expect(await generate("textmate toy.json -o a.json --name new", cwd)).toEqual(QUIET);
    expect(json(cwd, "a.json").name).toBe("new");
  });

  test.each(["{}", "null", "notes"])("replaces a file with %s only under --force", async (text) => {
    const cwd = project({ "a.json": text });
    expect(await generate("textmate toy.json -o a.json", cwd)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--force"),
    });
    expect(read(cwd, "a.json")).toBe(text);
    expect(await generate("textmate toy.json -o a.json --force", cwd)).toEqual(QUIET);
    expect(json(cwd, "a.json").name).toBe("toy");
  });
});

describe("toks generate vscode", () => {
  test("writes a manifest with the fields that VS Code requires, and the files that it names", async () => {
    const cwd = project();
    expect(
      await generate("vscode toy.json --name Toy++ --extension .toy --extension *.t,tt -o out", cwd),
    ).toEqual(QUIET);
    const manifest = json(cwd, "out/package.json");
    expect(manifest).toMatchObject({
      name: "toypp",
      version: "0.0.1",
      publisher: "local",
      engines: { vscode: "^1.75.0" },
      contributes: {
        languages: [{ id: "toy++", aliases: ["Toy++"], extensions: [".toy", ".t", ".tt"] }],
        grammars: [{ language: "toy++", scopeName: "source.Toy++" }],
      },
    });
    const { languages, grammars } = manifest.contributes;
    expect(json(cwd, "out", grammars[0].path).scopeName).toBe("source.Toy++");
    expect(json(cwd, "out", languages[0].configuration)).toEqual({
      comments: { lineComment: "//", blockComment: ["/*", "*/"] },
      brackets: [
        ["{", "}"],
        ["(", ")"],
      ],
      autoClosingPairs: [
        { open: "{", close: "}" },
        { open: "(", close: ")" },
        { open: '"', close: '"', notIn: ["string", "comment"] },
        { open: "<<", close: ">>", notIn: ["string", "comment"] },
      ],
      surroundingPairs: [
        ["{", "}"],
        ["(", ")"],
        ['"', '"'],
      ],
      generatedBy: expect.any(String),
    });
  });

  test("finds a comment that is a word in any case", async () => {
    const cwd = project({ "basic.json": '{ "ignoreCase": true, "comments": ["rem"] }' });
    await generate("vscode basic.json", cwd);
    expect(json(cwd, "basic-vscode/language-configuration.json").comments).toEqual({ lineComment: "REM" });
  });

  test("takes --encoding", async () => {
    const cwd = folderWith({ "a.json": Buffer.from('{ "comments": ["§"] }', "latin1") });
    expect(await generate("vscode a.json -e latin1", cwd)).toEqual(QUIET);
    expect(json(cwd, "a-vscode/language-configuration.json").comments).toEqual({ lineComment: "§" });
  });

  test("writes nothing into a folder with another's manifest", async () => {
    const cwd = project({ "package.json": '{ "name": "mine" }' });
    expect((await generate("vscode toy.json -o .", cwd)).status).toBe(2);
    expect(readdirSync(cwd)).toEqual(["package.json", "toy.json"]);
  });

  test("runs again, but keeps an edit until --force", async () => {
    const cwd = project({ "out/README.md": "mine" });
    await generate("vscode toy.json -o out", cwd);
    expect(await generate("vscode toy.json -o out", cwd)).toEqual(QUIET);
    writeFileSync(join(cwd, "out/package.json"), read(cwd, "out/package.json").replace("local", "me"));
    expect((await generate("vscode toy.json -o out", cwd)).stderr).toMatch(/package\.json: .*edited since/);
    expect(json(cwd, "out/package.json").publisher).toBe("me");
    expect(await generate("vscode toy.json -o out --force", cwd)).toEqual(QUIET);
    expect([json(cwd, "out/package.json").publisher, read(cwd, "out/README.md")]).toEqual(["local", "mine"]);
  });
});

test.each(["lexer", "textmate"])(
  "toks generate %s takes --encoding, for each file that it reads",
  async (target) => {
    const files = { "top.json": '{ "extends": "base.json" } // é', "base.json": '{ "keywords": ["été"] }' };
    const inLatin1 = Object.entries(files).map(([name, text]) => [name, Buffer.from(text, "latin1")]);
    const cwd = folderWith(Object.fromEntries(inLatin1));
    const { stdout } = await generate(`${target} top.json -o -`, folderWith(files));
    expect(await generate(`${target} top.json -o - --encoding latin1`, cwd)).toEqual({ ...QUIET, stdout });
    expect(await generate(`${target} top.json -o -`, cwd)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/top\.json:1:\d+: .*--encoding/),
    });
  },
);

test.each([
  ["", "first say what to generate"],
  ["toy.json", "first say what to generate"],
  ["textmat toy.json", "did you mean textmate?"],
  ["lexer toy.json -o a.ts", "must end in .mjs, .cjs or .js"],
  ["lexer toy.json -o a.mjs --format cjs", "cannot go in a .mjs file"],
  ["lexer toy.json --format umd", "--format is esm or cjs"],
  ["textmate", "give one grammar file"],
  ["textmate none.json", "there is no such file"],
  ["textmate toy.json -o .", "it is a folder"],
  ["textmate toy.json --extension .toy", "unknown option"],
  ["vscode toy.json --name ../up", "a language's name has letters"],
  ["vscode toy.json --extension a/b", "--extension takes"],
  ["vscode toy.json -o -", "an extension is a folder"],
  ["vscode toy.json -o toy.json", "a part of its path is not a folder"],
])("toks generate %s is refused", async (args, message) => {
  const cwd = project();
  expect(await generate(args, cwd)).toEqual({
    stdout: "",
    stderr: expect.stringContaining(message),
    status: 2,
  });
  expect(readdirSync(cwd)).toEqual(["toy.json"]);
});

test.each(["", "lexer", "textmate", "vscode"])("toks generate %s has a help", async (target) => {
  expect((await generate(`${target} --help`)).stdout).toContain(`Usage: toks generate ${target}`);
});
