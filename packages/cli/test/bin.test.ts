// What only a process of its own can show: real pipes, and modules that Node itself loads.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, openSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { pathToFileURL } from "node:url";
import { withBanner } from "@toks/generate/internal";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { manifest, root } from "../../../scripts/workspace.mjs";
import { folderWith, rows } from "./run-toks.js";

vi.setConfig({ testTimeout: 60_000, hookTimeout: 300_000 });

const bin = join(root, manifest.bin.toks);
const library = manifest.exports["."];
const IMPORT = `import { Toks } from ${JSON.stringify(pathToFileURL(join(root, library.node)))};\n`;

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

test("text that was held for a closer which never comes is tokenized a little at a time", () => {
  const cwd = folderWith({ "held.txt": `x /* never closed\n${"a b\n".repeat(250_000)}` });
  const args = ["--max-old-space-size=32", bin, "-c", "held.txt"];
  const { stdout, status } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  expect([status, rows(stdout)]).toEqual([0, expect.arrayContaining(["500003 word"])]);
});

test.runIf(existsSync("/dev/full"))("a full disk is a failure", () => {
  const { status, stderr } = spawnSync(process.execPath, [bin], {
    input: "a",
    stdio: ["pipe", openSync("/dev/full", "w"), "pipe"],
  });
  expect([status, `${stderr}`]).toEqual([2, "toks: cannot write the output: the disk is full\n"]);
});

describe.skipIf(process.platform === "win32")("writing a file", () => {
  const OLD = withBanner("".padEnd(6000, "/"));
  const FILES = {
    "a.json": `[${"1,".repeat(2000)}1]`,
    "b.json": "[1]",
    "g.json": "{}",
    "s.d.ts": OLD,
    "s.js": OLD,
    "s.l": "%%\na return 1;",
  };

  /** Runs a shell script in which `toks` is the command, after `patch` has changed `fs` in its process. */
  function shell(script: string, patch = "") {
    const hook = `const fs = require("fs"); ${patch}; require("module").syncBuiltinESMExports();`;
    const cwd = folderWith(FILES);
    const env = {
      ...process.env,
      NODE: process.execPath,
      BIN: bin,
      HOOK: join(folderWith({ "h.cjs": hook }), "h.cjs"),
    };
    const program = `toks() { exec "$NODE" -r "$HOOK" "$BIN" "$@"; }; ${script}`;
    const outcome = spawnSync("sh", ["-c", program], { cwd, env, encoding: "utf8" });
    const files = Object.fromEntries(
      readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), "utf8")]),
    );
    return { ...outcome, files };
  }

  const MOUNTED = 'fs.renameSync = () => { throw Object.assign(new Error(), { code: "EBUSY" }); }';
  const CLOSED = `const { openSync } = fs;
    fs.openSync = (path, flag, mode) => {
      if (flag === "wx") throw Object.assign(new Error(), { code: "EACCES" });
      return openSync(path, flag, mode);
    }`;

  test.each([
    ["lex s.l", ""],
    ["lex s.l -o new.js", ""],
    ["jsonlint -i a.json", ""],
    ["lex s.l", CLOSED],
  ])("%s past a limit on size changes nothing (%#)", (command, patch) => {
    const { stderr, status, files } = shell(`ulimit -f 4; toks ${command}`, patch);
    expect([stderr, status !== 0, files]).toEqual([expect.stringContaining("file too large"), true, FILES]);
  });

  test.each([MOUNTED, CLOSED])("a file that cannot be replaced is overwritten (%#)", (patch) => {
    const { status, files } = shell("echo '[   1   ]' > b.json; toks jsonlint -it0 b.json", patch);
    expect([status, files]).toEqual([0, { ...FILES, "b.json": "[1]\n" }]);
  });

  test.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s ends the command once the file is whole", (name) => {
    const patch = `fs.fsyncSync = () => process.kill(process.pid, "${name}")`;
    const { signal, files } = shell("toks jsonlint -i b.json a.json", patch);
    expect([signal, files]).toEqual([name, { ...FILES, "b.json": "[\n  1\n]" }]);
  });

  test("an interrupt leaves a lexer and its declarations both new", () => {
    const command = "toks generate lexer g.json -o s.js";
    const { signal, files } = shell(command, 'fs.fsyncSync = () => process.kill(process.pid, "SIGINT")');
    expect([signal, files]).toEqual(["SIGINT", shell(command).files]);
    expect([files["s.js"], files["s.d.ts"]]).not.toContain(OLD);
  });

  test.each([
    ["fsyncSync", "s.js"],
    ["renameSync", "s.js"],
    ["renameSync", "new.js"],
  ])("if %s fails for the declarations, %s stays as it was", (call, output) => {
    const patch = `const { ${call} } = fs; let calls = 0;
      fs.${call} = (...args) => { if (++calls === 2) throw new Error("broken"); ${call}(...args); }`;
    const { stderr, files } = shell(`toks generate lexer g.json -o ${output}`, patch);
    expect([stderr, files]).toEqual([expect.stringContaining(".d.ts: broken"), FILES]);
  });

  test.each([
    "toks lex - -o s.l --force < s.l",
    "toks lex /dev/stdin -o s.l --force < s.l",
    "cat s.l | toks lex /dev/stdin -o s.l --force",
    "toks lex s.l -o - >> s.l",
    "toks lex s.l -o /dev/fd/3 3>> s.l",
    "toks generate textmate - --name g -o g.json --force < g.json",
  ])("%s is refused", (script) => {
    const { stderr, status, files } = shell(script);
    expect([stderr, status, files]).toEqual([expect.stringContaining("it is the grammar"), 2, FILES]);
  });

  test.each([
    "toks lex s.l -o /dev/stdout >> s.js",
    "toks lex s.l -o /dev/fd/3 3>> s.js",
    "toks lex s.l -o /dev/stdout | cat >> s.js",
    "mkfifo p; (toks lex s.l -o p) & cat p >> s.js; test -p p && rm p",
  ])("%s goes to the stream", (script) => {
    const { status, files } = shell(script);
    expect([status, Object.keys(files), files["s.js"].slice(0, OLD.length)]).toEqual([
      0,
      Object.keys(FILES),
      OLD,
    ]);
    expect(files["s.js"]).toContain("module.exports =");
  });
});

describe("a grammar module", () => {
  test("may import another copy of the library, whose errors are still bad input", () => {
    const copy = folderWith();
    cpSync(join(root, "dist"), join(copy, "dist"), { recursive: true });
    const module = `import { Toks } from ${JSON.stringify(pathToFileURL(join(copy, library.node)))};
      export default new Toks({ fallback: "error" }).addKeyword("a", "a");`;
    const { stdout, stderr, status } = run(bin, ["-g", "g.mjs"], { "g.mjs": module }, "a ?");
    expect([rows(stdout), status]).toEqual([["1:1 a a"], 1]);
    expect(stderr).toMatch(/^<stdin>:1:3: unexpected character/);
  });

  const chain = 'new Toks({ fallback: "error" }).addRegex(/a/, "letter")';
  const required = `const { Toks } = require(${JSON.stringify(join(root, library.require))});\n`;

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

  test.each(["g.mjs", "my #1.mjs", "b.cjs", "c.json"])("and its imports are no outputs: %s", (output) => {
    const files = {
      "g.mjs": `${IMPORT}import "./my %231.mjs"; export default ${chain};`,
      "my #1.mjs": 'import "./b.cjs";',
      "b.cjs": 'require("./c.json");',
      "c.json": "1",
    };
    const { stderr, status } = run(bin, ["generate", "textmate", "g.mjs", "-o", output, "--force"], files);
    expect([stderr, status]).toEqual([expect.stringContaining("it is the grammar"), 2]);
  });

  test("that is missing is an unreadable file", () => {
    expect(run(bin, ["check", "g.mjs"]).stderr).toBe(
      "toks check: cannot read g.mjs: there is no such file or folder\n",
    );
  });
});
