import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * The path of a folder in this package's `.cache`. If it is not there yet, `fill` is given an empty one to make it in,
 * which takes its place only once it is complete.
 */
export function cached(name: string, fill: (folder: string) => void): string {
  const folder = fileURLToPath(new URL(`../../.cache/${name}`, import.meta.url));
  if (existsSync(folder)) return folder;
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-draft-`);
  try {
    fill(draft);
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}
