// Keeps built folders up to date. Builds may overlap with each other and with programs that read the output:
// each file is replaced in one step, and no folder is ever emptied.

import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { facades } from "./facades.mjs";
import { exportedGrammars, grammarFiles } from "./grammars.mjs";
import { command, entryPoints, filesIn, fingerprint, packageFolders, root } from "./workspace.mjs";

const settings = [
  "package.json",
  "pnpm-lock.yaml",
  "tsconfig.base.json",
  "scripts/bundle.mjs",
  "scripts/compile.mjs",
  "scripts/facades.mjs",
  "scripts/grammars.mjs",
  "scripts/output.mjs",
  "scripts/quick-to-load.mjs",
].map((name) => join(root, name));

const shippedPackages = packageFolders().filter((path) => !/(bench|examples|playground)$/.test(path));

/** Builds every entry point and command into `folder`, unless it already holds a build of these sources. */
export async function buildLibrary(folder = join(root, "dist")) {
  const sourceFolders = [join(root, "src"), ...shippedPackages.map((path) => join(path, "src"))];
  const sources = sourceFolders.flatMap((source) => filesIn(source, ".ts"));
  await refresh(folder, [...sources, ...grammarFiles.values()], async ({ declare }) => {
    const { bundleLibrary } = await import("./bundle.mjs");
    const { declarations, exported } = declare(entryPoints, command);
    return new Map([
      ...declarations,
      ...(await bundleLibrary(exported)),
      ...facades(exported),
      ...exportedGrammars(),
    ]);
  });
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

/** Removes only files that an earlier build wrote, so a mistaken `folder` loses nothing else. */
async function refresh(folder, sources, produce) {
  const record = join(folder, ".build.json");
  const last = existsSync(record) ? JSON.parse(readFileSync(record, "utf8")) : { files: [] };
  const inputs = fingerprint([...settings, ...sources]);
  if (last.inputs === inputs && last.files.every((file) => existsSync(join(folder, file)))) return;

  console.error(`Building ${folder.startsWith(root) ? relative(root, folder) : folder}…`);
  // Loading TypeScript takes longer than all the rest of an up-to-date run.
  const outputs = await produce(await import("./compile.mjs"));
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
