import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";

/** As many as Linux follows. */
const MAX_LINKS = 40;

/** Whether a real path is what `/dev/stdout` and its like lead to: a file that is already open. */
export function isDescriptor(path: string): boolean {
  return /^\/(?:dev|proc\/\d+)\/fd\/\d+$/.test(path);
}

/**
 * The real path of a file, or of the descriptor on the way to it. Neither the file nor its folders need exist: it is
 * the path that the file will have once they do.
 */
export function realPathOf(path: string): string {
  let links = 0;

  function follow(name: string): string {
    // `realpathSync` without `native`, like `join` on a whole path, takes `link/..` for `.`, which may be another folder.
    if (dirname(name) === name) return realpathSync.native(name);
    const folder = follow(dirname(name));
    const file = join(folder, basename(name));
    if (isDescriptor(file) || !lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
    if (++links > MAX_LINKS) throw Object.assign(new Error(), { code: "ELOOP" });
    const next = readlinkSync(file);
    return follow(isAbsolute(next) ? next : folder + sep + next);
  }

  if (path === "" || path.endsWith("/") || path.endsWith(sep)) throw new Error("it is a folder");
  return follow(path);
}
