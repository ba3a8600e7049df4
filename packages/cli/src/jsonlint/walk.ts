import { lstatSync, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import { FileError } from "../io/failure.js";
import { STDIN } from "../io/source.js";

/** A file to read, or why a folder could not be. */
export type Found = string | FileError;

/** What to take from a folder. */
export interface Filter {
  wantsFile(path: string): boolean;
  /** `depth` is 1 for a folder right inside the first one. */
  wantsFolder(name: string, depth: number): boolean;
  /** Whether a file or folder is out of bounds, for links too. */
  forbids(path: string, name: string): boolean;
}

/**
 * The wanted files in a folder, at any depth, in the order of their names. A link is followed only to a place that
 * the search may reach by itself: one inside the folder that is not forbidden.
 */
export function* walk(top: string, filter: Filter): Generator<Found> {
  // The folders that have been entered, so that links cannot lead in a circle.
  const seen = new Set<string>();

  function* visit(folder: string, depth: number): Generator<Found> {
    let names: string[];
    try {
      const real = realpathSync.native(folder || ".");
      if (seen.has(real)) return;
      seen.add(real);
      names = readdirSync(real).sort();
    } catch (error) {
      yield new FileError("read", folder || ".", error);
      return;
    }
    for (const name of names) {
      const path = inside(folder, name);
      const stats = statsOf(path);
      if (filter.forbids(path, name) || (stats && leadsAstray(path, top, filter))) continue;
      if (stats?.isDirectory()) {
        if (filter.wantsFolder(name, depth)) yield* visit(path, depth + 1);
      } else if ((!stats || stats.isFile()) && filter.wantsFile(path)) {
        yield path;
      }
    }
  }

  yield* visit(top, 1);
}

/** What a path leads to, or `undefined` if that cannot be found out. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function leadsAstray(path: string, top: string, filter: Filter): boolean {
  if (!lstatSync(path).isSymbolicLink()) return false;
  const route = relative(realpathSync.native(top || "."), realpathSync.native(path));
  const names = route.split(sep);
  if (names[0] === ".." || isAbsolute(route)) return true;
  return names.some((name, index) => filter.forbids(inside(top, names.slice(0, index + 1).join("/")), name));
}

function inside(folder: string, name: string): string {
  // A file named "-" is not standard input.
  if (folder === "." || folder === "") return name === STDIN ? `./${name}` : name;
  return folder.endsWith("/") || folder.endsWith(sep) ? folder + name : `${folder}/${name}`;
}
