// The real files of a language.

import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const LARGEST_FILE = 2e6;

/** Links are not followed: pnpm's lead in circles. */
function* filesUnder(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) yield* filesUnder(join(folder, entry.name));
    else if (entry.isFile()) yield join(folder, entry.name);
  }
}

/**
 * Each distinct source with the first file that has it, and how many files are `copies` or `unfit`: empty, over 2 MB
 * or not UTF-8. A folder gives its files that have the extension.
 */
export function sourcesOf(paths, extension) {
  const files = paths.flatMap((path) =>
    statSync(path).isDirectory() ? [...filesUnder(path)].filter((file) => extension.test(file)).sort() : path,
  );
  const sources = new Map();
  let [copies, unfit] = [0, 0];
  for (const file of files) {
    const bytes = readFileSync(file);
    const source = bytes.toString().replace(/^\uFEFF/, "");
    if (!source.trim() || bytes.length > LARGEST_FILE || !isUtf8(bytes)) unfit++;
    else if (sources.has(source)) copies++;
    else sources.set(source, file);
  }
  return { sources: [...sources], copies, unfit };
}
