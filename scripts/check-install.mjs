// `check-install.mjs git|pack` installs a clean copy of the working tree into an empty folder, from a git URL
// or from a tarball, and uses every entry point there through `import`, `require` and its types, and the command.
// The tarball must also pass publint and attw.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { ensureInstalled } from "./install.mjs";
import { toolScript } from "./run.mjs";
import { entryPoints, manifest, root } from "./workspace.mjs";

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: "inherit" });
const names = entryPoints.map(({ name }) => name);

/** Each makes what to give `npm install` out of a folder of sources. */
const routes = {
  git(folder) {
    const settings = ["user.name=Toks", "user.email=toks@example.invalid", "commit.gpgSign=false"];
    run(folder, "git", "init", "--quiet");
    run(folder, "git", "add", ".");
    run(folder, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "--quiet", "-m", "Copy");
    return `git+file://${folder}`;
  },
  pack(folder) {
    run(folder, "npm", "pack", "--loglevel=error");
    const tarball = join(folder, `${manifest.name}-${manifest.version}.tgz`);
    run(folder, process.execPath, toolScript("publint"), "run", "--strict", tarball);
    // One ES-module build serves `require` too, which attw's model of Node 16 lacks. `useInstalled` tries that.
    run(folder, process.execPath, toolScript("attw"), "--profile", "esm-only", "--format", "ascii", tarball);
    return tarball;
  },
};

const tokenize = 'new Toks().addKeyword("==", "eq").tokenize("a ==")';

const runtimeCheck = `
import assert from "node:assert/strict";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
for (const name of ${JSON.stringify(names)}) {
  const required = require(name);
  const imported = await import(name);
  assert.notDeepEqual(Object.keys(imported), [], name + " exports nothing");
  if ("module.exports" in imported) assert.equal(required, imported["module.exports"], name);
  else for (const key of Object.keys(imported)) assert.equal(required[key], imported[key], name + ": " + key);
}
const { Toks } = require("toks");
assert.deepEqual(${tokenize}.map((token) => token.type), ["default", "eq"]);
`;

/** Compiles as an ES module and as CommonJS, and only if the declarations are real types. */
const typeCheck = `
import { Toks } from "toks";
${names.map((name, index) => `import * as entry${index} from "${name}";`).join("\n")}

export const entries = [${names.map((_, index) => `entry${index}`).join(", ")}];
export const line: number = ${tokenize}[0].line;
// @ts-expect-error
export const notText: string = ${tokenize}[0].line;
`;

const compilerOptions = {
  lib: ["ES2022"],
  module: "NodeNext",
  noEmit: true,
  strict: true,
  typeRoots: [join(root, "node_modules", "@types")],
  types: ["node"],
};

function useInstalled(folder) {
  writeFileSync(join(folder, "use.mjs"), runtimeCheck);
  writeFileSync(join(folder, "types.mts"), typeCheck);
  writeFileSync(join(folder, "types.cts"), typeCheck);
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  run(folder, process.execPath, "use.mjs");
  run(folder, process.execPath, toolScript("tsc"));
  writeFileSync(join(folder, "a file.c"), "int x;");
  const command = join(folder, "node_modules", ".bin", manifest.name);
  const output = (...args) => execFileSync(command, args, { cwd: folder, encoding: "utf8" });
  assert.deepEqual(
    JSON.parse(output("--format", "json", "a file.c")).map(({ text }) => text),
    ["int", "x", ";"],
  );
  assert.ok(output("--version").includes(manifest.version));
}

const route = process.argv[2];
if (!Object.hasOwn(routes, route)) {
  console.error("Usage: check-install.mjs git|pack");
  process.exit(2);
}

await ensureInstalled();
const scratch = mkdtempSync(join(tmpdir(), "toks-install-"));
try {
  const generated = new Set([".cache", ".git", "dist", "node_modules", "site"]);
  const copy = join(scratch, "source");
  const project = join(scratch, "a project");
  cpSync(root, copy, { recursive: true, filter: (path) => path === root || !generated.has(basename(path)) });
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  run(project, "npm", "install", "--no-audit", "--no-fund", routes[route](copy));
  useInstalled(project);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
