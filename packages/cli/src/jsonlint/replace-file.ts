import { randomUUID } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { FileError } from "../io/failure.js";

/**
 * Replaces the bytes `before` of a file, or of the one that a link leads to, with `after`. The file keeps its mode
 * and owner, and is at every moment whole: old or new. If it no longer holds `before`, it is left alone.
 */
export function replaceFile(path: string, before: Buffer, after: Buffer): void {
  let draft: string | undefined;
  try {
    // The other `realpathSync` takes `link/..` for `.`, which may be another folder.
    const target = realpathSync.native(path);
    const stats = statSync(target);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    // Renaming asks only the folder's permission.
    accessSync(target, constants.W_OK);
    const name = join(dirname(target), `.toks-${randomUUID()}.tmp`);
    const descriptor = openSync(name, "wx", 0o600);
    draft = name;
    fill(descriptor, after, stats);
    if (!readFileSync(target).equals(before)) throw new Error("it has changed since it was read");
    renameSync(draft, target);
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw new FileError("write", path, error);
  }
}

function fill(descriptor: number, bytes: Buffer, like: Stats): void {
  try {
    writeFileSync(descriptor, bytes);
    keepOwner(descriptor, like);
    fchmodSync(descriptor, like.mode & 0o7777);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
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
