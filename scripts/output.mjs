// Keeps built folders up to date. Builds may overlap with each other and with programs that read the output:
// each file is replaced in one step, and no folder is ever emptied.

import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { commands, entryPoints, filesIn, fingerprint, root } from "./workspace.mjs";

const settings = [
  "package.json",
  "pnpm-lock.yaml",
  "tsconfig.base.json",
  "scripts/compile.mjs",
  "scripts/output.mjs",
].map((name) => join(root, name));

/** Builds every entry point and command into `folder`, unless it already holds a build of these sources. */
export async function buildLibrary(folder = join(root, "dist")) {
  const entryFiles = [...entryPoints, ...commands].map(({ source }) => source);
  const sources = [...new Set(entryFiles.map(sourceFolderOf))].flatMap((source) => filesIn(source, ".ts"));
  await refresh(folder, sources, ({ compileLibrary }) => compileLibrary(entryFiles));
}

/** Builds the `src` of a package that imports `toks` as a user would into its own `dist`, and returns that. */
export async function buildProgram(name) {
  const source = join(root, "packages", name, "src");
  const folder = join(root, "packages", name, "dist");
  const sources = filesIn(source, ".ts").filter((file) => !file.endsWith(".d.ts"));
  await buildLibrary();
  await refresh(folder, sources, ({ stripTypes }) => stripTypes(source, sources));
  return folder;
}

function sourceFolderOf(file) {
  const parts = relative(root, file).split(sep);
  return join(root, ...parts.slice(0, parts.indexOf("src") + 1));
}

/** Removes only files that an earlier build wrote, so a mistaken `folder` loses nothing else. */
async function refresh(folder, sources, produce) {
  const record = join(folder, ".build.json");
  const last = existsSync(record) ? JSON.parse(readFileSync(record, "utf8")) : { files: [] };
  const inputs = fingerprint([...settings, ...sources]);
  if (last.inputs === inputs && last.files.every((file) => existsSync(join(folder, file)))) return;

  console.error(`Building ${folder.startsWith(root) ? relative(root, folder) : folder}…`);
  // Loading TypeScript takes longer than all the rest of an up-to-date run.
  const outputs = produce(await import("./compile.mjs"));
  for (const [file, text] of outputs) replace(join(folder, file), text);
  for (const file of last.files) if (!outputs.has(file)) rmSync(join(folder, file), { force: true });
  replace(record, JSON.stringify({ inputs, files: [...outputs.keys()] }));
}

function replace(file, text) {
  const draft = `${file}.${process.pid}.tmp`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(draft, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  renameSync(draft, file);
}
