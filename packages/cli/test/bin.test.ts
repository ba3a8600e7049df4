// What only a process of its own can show: real pipes, and modules that Node itself loads.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, openSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { manifest, root } from "../../../scripts/workspace.mjs";
import { folderWith, rows } from "./run-toks.js";

vi.setConfig({ testTimeout: 60_000, hookTimeout: 300_000 });

const bin = join(root, manifest.bin.toks);
const library = join(root, manifest.exports["."]);
const IMPORT = `import { Toks } from ${JSON.stringify(pathToFileURL(library))};\n`;

function run(script: string, args: string[], files: Record<string, string> = {}, input = "") {
  const cwd = folderWith(files);
  const env = { ...process.env, INIT_CWD: cwd };
  return spawnSync(process.execPath, [script, ...args], { cwd, env, input, encoding: "utf8" });
}

beforeAll(() => {
  const { status, stderr } = spawnSync(process.execPath, [join(root, "scripts", "build.mjs")]);
  if (status !== 0) throw new Error(`${stderr}`);
});

test("npm start prints the tokens of a sample, or runs the command in the user's folder", () => {
  const start = join(root, "scripts", "start.mjs");
  expect(rows(run(start, []).stdout)).toContain("4:5 identifier main");
  expect(rows(run(start, ["a b.txt"], { "a b.txt": "hi" }).stdout)).toEqual(["1:1 word hi"]);
  expect(run(start, ["none.txt"]).status).toBe(2);
});

test("the built command finds its version", () => {
  expect(run(bin, ["--version"]).stdout).toBe(`${manifest.version}\n`);
});

test("endless input is read no faster than the output is, and a closed pipe ends the command quietly", async () => {
  const child = spawn(process.execPath, [bin, "--lang", "json"]);
  const chunk = "1,".repeat(8192);
  let sent = 0;
  function* endless() {
    for (; ; sent += chunk.length) yield chunk;
  }
  const feeding = pipeline(Readable.from(endless(), { objectMode: false }), child.stdin).catch(() => {});
  const [errors, closed] = [text(child.stderr), once(child, "close")];
  let received = 0;
  for await (const output of child.stdout) {
    received += output.length;
    if (received > 1e6) break;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  expect([await closed, await errors]).toEqual([[0, null], ""]);
  await feeding;
  expect(sent).toBeLessThan(2e6);
});

test.runIf(existsSync("/dev/full"))("a full disk is a failure", () => {
  const { status, stderr } = spawnSync(process.execPath, [bin], {
    input: "a",
    stdio: ["pipe", openSync("/dev/full", "w"), "pipe"],
  });
  expect([status, `${stderr}`]).toEqual([2, "toks: cannot write the output: the disk is full\n"]);
});

describe("a grammar module", () => {
  const chain = 'new Toks({ fallback: "error" }).addRegex(/a/, "letter")';
  const required = `const { Toks } = require(${JSON.stringify(library)});\n`;

  test.each([
    ["my #1.mjs", `${IMPORT}export default ${chain};`],
    ["g.cjs", `${required}module.exports = ${chain};`],
    ["g.cjs", `${required}exports.default = ${chain};`],
  ])("%s gives the tokenizer", (name, code) => {
    const { stdout, stderr, status } = run(bin, ["-g", name], { [name]: code }, "a b");
    expect([rows(stdout), status]).toEqual([["1:1 letter a"], 1]);
    expect(stderr).toContain('<stdin>:1:3: unexpected character "b"');
  });

  test.each([
    ["export const a = 1;", /^toks: cannot load g\.mjs: it has no default export/],
    ["export default {};", /^toks: cannot load g\.mjs: its default export is not a tokenizer/],
    ["export default (;", /^toks: g\.mjs: SyntaxError: /],
    ["\nnope();", /^toks: g\.mjs:2:1: ReferenceError: nope is not defined/],
    ["throw null;", /^toks: g\.mjs: it threw null/],
    ['new Toks().addKeyword("", "a");', /^toks: g\.mjs:2:\d+: .*empty/],
    ['export default new Toks().addRegex(/a/, "a", { value: () => nope });', /^toks: g\.mjs:2:\d+: Refer/],
    [
      'export default new Toks().addRegex(/a/, "a", { value: () => globalThis });',
      /^toks: g\.mjs: .*circular/,
    ],
  ])("with %j gets a message and no stack trace", (code, message) => {
    const module = code.includes("Toks") ? IMPORT + code : code;
    const { stderr, status } = run(bin, ["-g", "g.mjs", "-f", "ndjson"], { "g.mjs": module }, "a");
    expect(stderr).toMatch(message);
    expect([status, /^\s+at /m.test(stderr)]).toEqual([2, false]);
  });

  test("that is missing is an unreadable file", () => {
    expect(run(bin, ["check", "g.mjs"]).stderr).toBe(
      "toks check: cannot read g.mjs: there is no such file or folder\n",
    );
  });
});
