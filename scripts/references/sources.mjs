// The real files of a language: those in its reference's folders, and in the folders that the script was given.

import { isUtf8 } from "node:buffer";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { userFolder } from "../workspace.mjs";

const LARGEST_FILE = 2e6;

/** Links are not followed: pnpm's lead in circles. */
function* filesUnder(folder) {
  for (const entry of existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
    if (entry.isDirectory()) yield* filesUnder(join(folder, entry.name));
    else if (entry.isFile()) yield join(folder, entry.name);
  }
}

/** Each distinct source, with the first file that has it. */
export function sourcesOf({ folders, extension, ignored }) {
  const own = folders().flatMap((folder) => [...filesUnder(folder)].filter((file) => !ignored?.test(file)));
  const added = process.argv.slice(2).flatMap((folder) => [...filesUnder(resolve(userFolder, folder))]);
  const sources = new Map();
  for (const file of [...own, ...added].filter((file) => extension.test(file))) {
    const bytes = readFileSync(file);
    const source = bytes.toString().replace(/^\uFEFF/, "");
    if (source.trim() && bytes.length <= LARGEST_FILE && isUtf8(bytes) && !sources.has(source))
      sources.set(source, file);
  }
  return [...sources];
}
