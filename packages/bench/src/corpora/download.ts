import { execFileSync, execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import { cached } from "../harness/cache.js";

interface Published {
  /** A name and an exact version. */
  package: string;
  /** The tarball's hash, so that every machine measures the same bytes. */
  integrity: string;
}

/** A file inside a published package. */
export interface PackedFile extends Published {
  path: string;
}

/** The files of a published package whose paths match. */
export interface PackedFiles extends Published {
  files: RegExp;
}

/** Puts one file of a package, or else all, into the empty folder `cwd`. Nothing from it is installed or run. */
function unpack({ package: name, integrity }: Published, cwd: string, path?: string): void {
  console.error(`Fetching ${name}`);
  // Through a shell, because npm is a batch file on Windows.
  execSync(`npm pack ${name} --ignore-scripts --loglevel=error`, { cwd, stdio: "pipe" });
  const [tarball] = readdirSync(cwd);
  const hash = createHash("sha512")
    .update(readFileSync(join(cwd, tarball)))
    .digest("base64");
  if (`sha512-${hash}` !== integrity) {
    throw new Error(`The tarball of ${name} has the hash sha512-${hash}, not ${integrity}`);
  }
  const [depth, members] = path ? [path.split("/").length, [`package/${path}`]] : [1, []];
  execFileSync("tar", ["-xzf", tarball, `--strip-components=${depth}`, ...members], { cwd });
  rmSync(join(cwd, tarball));
}

/** The path of the file in the cache, fetched on first use. */
export function download(file: PackedFile): string {
  const name = file.package.replace(/[^\w.-]+/g, "-").replace(/^-/, "");
  const folder = cached(`corpora/${name}`, (cwd) => unpack(file, cwd, file.path));
  return join(folder, basename(file.path));
}

/** The files under a folder whose paths match, in the order of their paths, each ending with a line break. */
export function joinFiles(folder: string, files: RegExp): string {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(folder, join(parentPath, name)).replaceAll(sep, "/"))
    .filter((path) => files.test(path))
    .sort();
  if (paths.length === 0) throw new Error(`No file in ${folder} matches ${files}`);
  return paths.map((path) => readFileSync(join(folder, path), "utf8").replace(/\n?$/, "\n")).join("");
}

/** The path of one text in the cache that holds all these files, fetched on first use. */
export function downloadJoined(name: string, parts: readonly PackedFiles[]): string {
  const key = createHash("sha256").update(parts.flatMap(Object.values).join()).digest("hex").slice(0, 8);
  const folder = cached(`corpora/${name}-${key}`, (draft) => {
    const unpacked = join(draft, "package");
    const texts = parts.map((part) => {
      mkdirSync(unpacked);
      unpack(part, unpacked);
      const text = joinFiles(unpacked, part.files);
      rmSync(unpacked, { recursive: true });
      return text;
    });
    writeFileSync(join(draft, `${name}.txt`), texts.join(""));
  });
  return join(folder, `${name}.txt`);
}
