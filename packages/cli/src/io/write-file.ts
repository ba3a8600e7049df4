// The one way in which the command writes a file: whole or not at all, with nothing left beside it.

import { randomUUID } from "node:crypto";
import {
  accessSync,
  appendFileSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { FileError } from "./failure.js";
import { withoutInterrupts } from "./interrupts.js";
import { print } from "./output.js";
import { STDIN } from "./source.js";

/** What `/dev/stdout` and its like lead to: a file that is already open, perhaps to be appended to. */
const DESCRIPTOR = /^\/(?:dev|proc\/\d+)\/fd\/\d+$/;
const STANDARD_OUTPUT = ["/dev/fd/1", `/proc/${process.pid}/fd/1`];

/** How the system says that a name cannot be given to another file: its folder is closed, or it is a mount. */
const FIXED_NAME = ["EACCES", "EPERM", "EROFS", "EBUSY"];

/**
 * Writes a file, or the one that a link leads to, and makes the folders that it needs. A file that exists keeps its
 * mode and owner. After a `FileError` or an interrupt it is whole, old or new. A device, a pipe or an open
 * descriptor is simply written to.
 */
export async function writeFile(path: string, data: string | Uint8Array): Promise<void> {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) mkdirSync(dirname(path), { recursive: true });
    const target = followLinks(path);
    // Not awaited: `print` has errors of its own.
    if (STANDARD_OUTPUT.includes(target)) return print(data);
    if (DESCRIPTOR.test(target)) appendFileSync(path, data);
    else if (stats && !stats.isFile()) writeFileSync(path, data);
    else await withoutInterrupts(() => put(target, data, stats));
  } catch (error) {
    throw new FileError("write", path, error);
  }
}

/** Like {@link writeFile}, for a regular file that was read. If it no longer holds `before`, it is left alone. */
export async function rewriteFile(path: string, before: Uint8Array, after: Uint8Array): Promise<void> {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    const target = realpathSync.native(path);
    await withoutInterrupts(() => put(target, after, stats, before));
  } catch (error) {
    throw new FileError("write", path, error);
  }
}

/** Throws if writing to `target` would destroy the grammar from which it is made, under whatever name. */
export function refuseToReplace(target: string, grammar: string): void {
  try {
    const existing = statSync(target, { bigint: true, throwIfNoEntry: false });
    const source = grammar === STDIN ? undefined : statSync(grammar, { bigint: true });
    if (existing?.isFile() && existing.ino === source?.ino && existing.dev === source.dev) {
      throw new Error("it is the grammar");
    }
  } catch (error) {
    throw new FileError("write", target, error);
  }
}

/** The real path of a file that need not exist, or of the descriptor on the way to it. */
function followLinks(path: string): string {
  if (path === "" || path.endsWith("/") || path.endsWith(sep)) throw new Error("it is a folder");
  // The other `realpathSync`, like `join`, takes `link/..` for `.`, which may be another folder.
  const folder = realpathSync.native(dirname(path));
  const file = join(folder, basename(path));
  if (DESCRIPTOR.test(file) || !lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  const next = readlinkSync(file);
  return followLinks(isAbsolute(next) ? next : folder + sep + next);
}

function put(target: string, data: string | Uint8Array, old?: Stats, expected?: Uint8Array): void {
  const checkUnchanged = (): void => {
    if (expected && !readFileSync(target).equals(expected))
      throw new Error("it has changed since it was read");
  };
  // Renaming asks only the folder's permission.
  if (old) accessSync(target, constants.W_OK);
  const draft = join(dirname(target), `.toks-${randomUUID()}.tmp`);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(draft, "wx", old ? 0o600 : 0o666);
    fill(descriptor, data, old);
    checkUnchanged();
    renameSync(draft, target);
  } catch (error) {
    if (descriptor !== undefined) rmSync(draft, { force: true });
    if (!old || !FIXED_NAME.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    checkUnchanged();
    overwrite(target, data);
  }
}

function fill(descriptor: number, data: string | Uint8Array, like: Stats | undefined): void {
  try {
    writeFileSync(descriptor, data);
    if (like) {
      keepOwner(descriptor, like);
      fchmodSync(descriptor, like.mode & 0o7777);
    }
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Nothing is cut off until the end, so after a fault the old bytes fit where they were. */
function overwrite(target: string, data: string | Uint8Array): void {
  const old = readFileSync(target);
  try {
    writeFileSync(target, data, { flag: "r+" });
  } catch (error) {
    truncateSync(target, old.length);
    writeFileSync(target, old, { flag: "r+" });
    throw error;
  }
  truncateSync(target, Buffer.byteLength(data));
}

/** Only a privileged user may give a file away. Others can still keep its group, if they are in it. */
function keepOwner(descriptor: number, { uid, gid }: Stats): void {
  const made = fstatSync(descriptor);
  if (made.uid === uid && made.gid === gid) return;
  for (const owner of [uid, made.uid]) {
    try {
      fchownSync(descriptor, owner, gid);
      return;
    } catch {
      // Not allowed.
    }
  }
}
