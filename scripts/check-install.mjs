// `check-install.mjs git|pack` installs a clean copy of the working tree into an empty folder, from a git URL
// or from a tarball, and uses every entry point there through `import`, `require` and its types, and the command.
// The tarball must also pass publint and attw, hold what its manual links to, and work under users' tools and
// beside a plugin.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { tryPlugin } from "./consumers/plugin.mjs";
import { programs } from "./consumers/programs.mjs";
import { TOOLS, tryWithNode, tryWithTools } from "./consumers/tools.mjs";
import { ensureInstalled } from "./install.mjs";
import { toolScript } from "./run.mjs";
import { filesIn, manifest, root } from "./workspace.mjs";

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: "inherit" });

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
    run(folder, process.execPath, toolScript("attw"), "--format", "ascii", tarball);
    return tarball;
  },
};

function checkLinks(installed) {
  for (const page of [join(installed, "README.md"), ...filesIn(join(installed, "docs"), ".md")]) {
    const prose = readFileSync(page, "utf8").replace(/```[\s\S]*?```|`[^`\n]*`/g, "");
    for (const [, path] of prose.matchAll(/\]\((?!\w+:)([^)#]+)/g)) {
      assert.ok(
        existsSync(join(dirname(page), path)),
        `${basename(page)} links to ${path}, which is not installed`,
      );
    }
  }
}

function useCommand(folder) {
  writeFileSync(join(folder, "a file.c"), "int x;");
  const command = join(folder, "node_modules", ".bin", manifest.name);
  const output = (...args) => execFileSync(command, args, { cwd: folder, encoding: "utf8" });
  assert.deepEqual(
    JSON.parse(output("--format", "json", "a file.c")).map(({ text }) => text),
    ["int", "x", ";"],
  );
  writeFileSync(join(folder, "page.HTML"), "<script>if</script>");
  assert.equal(JSON.parse(output("--format", "json", "page.HTML"))[3].type, "if");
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
  const installable = routes[route](copy);
  run(project, "npm", "install", "--no-audit", "--no-fund", installable, ...(route === "pack" ? TOOLS : []));
  for (const [file, text] of Object.entries(programs)) writeFileSync(join(project, file), text);
  checkLinks(join(project, "node_modules", manifest.name));
  useCommand(project);
  tryWithNode(project);
  if (route === "pack") await tryWithTools(project);
  if (route === "pack") tryPlugin(scratch, installable);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
