import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, toks } from "../run-toks.js";

const WORDS = '%%\n\\s+ /* skip */\n[a-zé]+ return "WORD";\n';
const USE = 'lexer.setInput(" été"); console.log(lexer.lex(), lexer.yytext);';
const QUIET = { stdout: "", stderr: "", status: 0 };

/** Runs a program in a folder where nothing is installed, and where code cannot be made from strings. */
function run(cwd: string, type: "commonjs" | "module", program: string): string {
  const flags = ["--disallow-code-generation-from-strings", `--input-type=${type}`];
  return execFileSync(process.execPath, [...flags, "-e", program], { cwd, encoding: "utf8" });
}

describe("toks lex", { timeout: 60_000 }, () => {
  test("writes a CommonJS module beside the grammar, and writes it again", async () => {
    const cwd = folderWith({ "src/words.l": WORDS });
    expect(await toks(["lex", "src/words.l"], { cwd })).toEqual(QUIET);
    expect(await toks(["lex", "src/words.l"], { cwd })).toEqual(QUIET);
    expect(run(cwd, "commonjs", `const lexer = require("./src/words"); ${USE}`)).toBe("WORD été\n");
    expect(run(cwd, "module", `import { lexer } from "./src/words.js"; ${USE}`)).toBe("WORD été\n");
  });

  test("writes an ES module for .mjs, whose last section may import", async () => {
    const grammar = `${WORDS.replace('"WORD"', "posix.sep")}%%\nimport { posix, win32 as Map } from "node:path";`;
    const cwd = folderWith({ "words.l": grammar });
    const { stdout } = await toks(["lex", "words.l", "-v", "-o", "out/words.mjs"], { cwd });
    expect(stdout).toMatch(
      /^Read words\.l: \d+ characters\nWrote out\/words\.mjs: an ES module of \d+ bytes\n$/,
    );
    expect(run(cwd, "module", `import lexer from "./out/words.mjs"; ${USE}`)).toBe("/ été\n");
  });

  test("reads standard input in UTF-16, and writes only the module to standard output", async () => {
    const stdin = Buffer.from(`\ufeff${WORDS.replaceAll("\n", "\r\n")}`, "utf16le");
    const { stdout, stderr } = await toks(["lex", "-", "-v", "--encoding", "utf-16le"], { stdin });
    expect(stderr).toMatch(/^Read <stdin>/);
    expect(stdout).toBe((await toks(["lex", "a.l", "-o", "-"], { files: { "a.l": WORDS } })).stdout);
    expect(stdout).toContain("module.exports =");
  });

  test("names the file and --encoding for bytes that do not fit", async () => {
    const files = { "a.l": Buffer.from(WORDS, "latin1") };
    expect(await toks(["lex", "a.l"], { files })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^a\.l:3:5: .*--encoding/),
    });
  });

  test.each([
    ["a.js", "module"],
    ["new/folder/a.js", "module"],
    ["a.cjs", "commonjs"],
    ["plain/a.js", "commonjs"],
    ["plain/a.mjs", "module"],
    ["link/a.js", "commonjs"],
    ["node_modules/a.js", "commonjs"],
  ])("%s in a package of ES modules loads as %s", async (output, type) => {
    const manifests = {
      "package.json": '\ufeff{ "type": "module" }',
      "plain/package.json": "{}",
      "plain/src/x": "",
    };
    const cwd = folderWith({ "a.l": WORDS, ...manifests });
    symlinkSync("plain/src", join(cwd, "link"));
    expect(await toks(["lex", "a.l", ...(output === "a.js" ? [] : ["-o", output])], { cwd })).toEqual(QUIET);
    expect(run(cwd, "module", `import lexer from "./${output}"; ${USE}`)).toBe("WORD été\n");
    expect(readFileSync(join(cwd, output), "utf8").includes("module.exports =")).toBe(type === "commonjs");
  });

  test("does not guess the format beside a broken package.json", async () => {
    const cwd = folderWith({ "a.l": WORDS, "package.json": '{ "type": "module", }' });
    expect(await toks(["lex", "a.l"], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/package\.json: it is not valid JSON.*\.mjs/),
    });
    expect(await toks(["lex", "a.l", "-o", "a.mjs"], { cwd })).toEqual(QUIET);
  });

  test("names the module after its file, as jison-lex does", async () => {
    const cwd = folderWith({ "a.l": WORDS });
    await toks(["lex", "a.l", "-o", "out/my-words.min.js"], { cwd });
    const program = 'console.log(require("./out/my-words.min.js").options.moduleName)';
    expect(run(cwd, "commonjs", program)).toBe("myWords\n");
  });

  test("prints its help and its version", async () => {
    expect((await toks(["lex", "-h"])).stdout).toMatch(/^Usage: toks lex.*--output.*--verbose/s);
    expect((await toks(["lex", "-V"])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });

  test.each([
    ["%%\n(a return 2;", "a.js", 'a.l:2:1: unclosed "("'],
    ["%%\na\treturn 2 3;", "a.js", "a.l:2:12: invalid JavaScript: Unexpected number"],
    ["%%\r\na {\r\n  f('é', 1 1);\r\n}", "a.js", "a.l:3:10: invalid JavaScript: missing )"],
    ["%{\n#include <stdio.h>\n%}\n%%\na {}", "a.js", "a.l:2:"],
    ["%%\na {}\n%%\nlet x = ;", "a.js", "a.l:4:9: invalid JavaScript"],
    ["%%\na {}\n%%\nimport 'b';\nlet x = ;", "a.mjs", "a.l:5:9: invalid JavaScript: Unexpected token"],
    ["%%\na {}\n%%\nexport default 1;", "a.mjs", "a.l:4:18: invalid JavaScript: Duplicate export"],
    ["%%\na with (yy) {}", "a.mjs", "a.l:2:3: invalid JavaScript: Strict mode"],
    ["%%\na var yytext;", "a.js", "a.l:2:3: this code declares yytext"],
  ])("places the mistake in %j, and writes nothing", async (grammar, output, start) => {
    const cwd = folderWith({ "a.l": grammar });
    const { stderr, status } = await toks(["lex", "a.l", "-o", output], { cwd });
    expect([stderr.slice(0, start.length), status, readdirSync(cwd)]).toEqual([start, 1, ["a.l"]]);
    expect(stderr).toMatch(/\^\n$/);
  });

  test("warns, and still succeeds", async () => {
    const files = { "a.l": '%%\n"ab"+ {}' };
    const { stderr, status } = await toks(["lex", "a.l"], { files });
    expect(stderr).toMatch(/^a\.l:2:1: warning: "\+" repeats only/);
    expect(status).toBe(0);
  });

  test.each([
    [[], "name the grammar"],
    [["a.l", "b.l"], "it takes one grammar"],
    [["missing.l"], "cannot read missing.l"],
    [["a.l"], "cannot write a.js: it has no checksum"],
    [["a.l", "-o", "link.js"], "cannot write link.js: it is the grammar"],
    [["a.l", "-o", "."], "cannot write .: it is a folder"],
  ])("refuses %j and harms no file", async (args, message) => {
    const cwd = folderWith({ "a.l": WORDS, "a.js": "// Mine." });
    symlinkSync("a.l", join(cwd, "link.js"));
    const { stderr, status } = await toks(["lex", ...args], { cwd });
    expect([stderr, status]).toEqual([expect.stringContaining(message), 2]);
    expect(["a.l", "a.js"].map((name) => readFileSync(join(cwd, name), "utf8"))).toEqual([WORDS, "// Mine."]);
  });
});
