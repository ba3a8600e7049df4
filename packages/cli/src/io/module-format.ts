import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { FileError } from "./failure.js";
import { realPathOf } from "./real-path.js";
import { writing } from "./write-file.js";

/** Whether Node will take the file that is written to this path for an ES module, and not for CommonJS. */
export function isModulePath(path: string): boolean {
  const file = writing(path, () => realPathOf(path));
  const extension = extname(file).toLowerCase();
  if (/^\.[cm][jt]s$/.test(extension)) return extension[1] === "m";
  for (let folder = dirname(file); basename(folder) !== "node_modules"; folder = dirname(folder)) {
    const manifest = join(folder, "package.json");
    if (existsSync(manifest)) return typeIn(manifest) === "module";
    if (folder === dirname(folder)) break;
  }
  return false;
}

function typeIn(manifest: string): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(readFileSync(manifest)))?.type;
  } catch (error) {
    const reason = "it is not valid JSON. Mend it, or name an output that ends in .mjs or .cjs";
    throw new FileError("read", manifest, error instanceof SyntaxError ? reason : error);
  }
}
