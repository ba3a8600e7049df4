// Where things are. `exports` in the root package.json lists the entry points, and `paths` in tsconfig.base.json says
// where their sources are.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const { paths } = JSON.parse(readFileSync(join(root, "tsconfig.base.json"), "utf8")).compilerOptions;

function sourceOf(subpath) {
  const candidates = paths[subpath === "." ? "toks" : "toks/*"];
  return candidates.map((path) => join(root, path.replace("*", subpath.slice(2)))).find(existsSync);
}

/** What users can import: `{ name: "toks/c", stem: "c", source: "/….ts" }`. Its built files are `dist/STEM.*`. */
export const entryPoints = Object.keys(manifest.exports)
  .filter((subpath) => !subpath.endsWith(".json"))
  .map((subpath) => ({
    name: manifest.name + subpath.slice(1),
    stem: subpath.slice(2) || "index",
    source: sourceOf(subpath),
  }));

/** The source of an entry point or of a package of the workspace, such as `toks/c` or `@toks/core/internal`. */
export function sourceOfModule(name) {
  const [, owner, part = ""] = name.match(/^@toks\/([^/]+)(\/.+)?$/) ?? [];
  if (owner) return join(root, "packages", owner, "src", part, "index.ts");
  return entryPoints.find((entry) => entry.name === name)?.source;
}

/** What users can run. */
export const command = { stem: "bin", source: join(root, "packages", "cli", "src", "bin.ts") };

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
