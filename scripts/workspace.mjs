// Where things are. The root package.json is the one table of entry points: `dist` mirrors the source tree,
// so each path in `exports` and `bin` also names its source file.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const sourceOf = (built) => join(root, built.replace(/^(\.\/)?dist\//, "").replace(/\.js$/, ".ts"));

/** What users can import: `{ name: "toks/core", built: "./dist/….js", source: "/….ts" }`. */
export const entryPoints = Object.entries(manifest.exports)
  .filter(([, built]) => built.endsWith(".js"))
  .map(([subpath, built]) => ({ name: manifest.name + subpath.slice(1), built, source: sourceOf(built) }));

/** What users can run, in the same shape. */
export const commands = Object.entries(manifest.bin ?? {}).map(([name, built]) => ({
  name,
  built,
  source: sourceOf(built),
}));

/** Where the user typed the command. npm starts every script in the root instead. */
export const userFolder = process.env.INIT_CWD ?? process.cwd();

/** The absolute path of each package of the workspace. */
export function packageFolders() {
  return readdirSync(join(root, "packages"))
    .sort()
    .map((name) => join(root, "packages", name))
    .filter((folder) => existsSync(join(folder, "package.json")));
}

/** The absolute path of each file at any depth whose name ends so, sorted. A missing folder has none. */
export function filesIn(folder, ending = "") {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((file) => file.endsWith(ending) && statSync(file).isFile())
    .sort();
}

/** A digest that changes when any of the files is edited, renamed, added or removed. */
export function fingerprint(files) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${relative(root, file)}\0`).update(readFileSync(file));
  return hash.digest("hex");
}
