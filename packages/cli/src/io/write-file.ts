// The one way in which the command writes files: whole or not at all, with nothing left beside them.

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
  mkdirSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { FileError } from "./failure.js";
import { withoutInterrupts } from "./interrupts.js";
import { print } from "./output.js";
import { isDescriptor, realPathOf } from "./real-path.js";

const STANDARD_OUTPUT = ["/dev/fd/1", `/proc/${process.pid}/fd/1`];

/** How the system says that a name cannot be given to another file: its folder is closed, or it is a mount. */
const FIXED_NAME = ["EACCES", "EPERM", "EROFS", "EBUSY"];

/** What is to be written to one file. */
interface Change {
  /** The file's name in messages. */
  readonly path: string;
  /** Its real path. */
  readonly target: string;
  readonly data: string | Uint8Array;
  readonly old: Stats | undefined;
  /** What it must still hold at the last moment. */
  readonly expected?: Uint8Array;
}

/**
 * Writes files by path, or those that links lead to, and makes the folders that they need. A file that exists keeps its
 * mode and owner. After a `FileError` or an interrupt they are whole, and all old or all new. A device, a pipe or an
 * open descriptor is simply written to, before the others.
 */
export async function writeFiles(files: ReadonlyMap<string, string>): Promise<void> {
  const changes = Array.from(files, ([path, data]) =>
    writing(path, (): Change => {
      const target = realPathOf(path);
      return { path, target, data, old: statSync(target, { throwIfNoEntry: false }) };
    }),
  );
  for (const { path, target, data } of changes.filter(isStream)) {
    if (STANDARD_OUTPUT.includes(target)) await print(data);
    else writing(path, () => appendFileSync(target, data));
  }
  await withoutInterrupts(() => apply(changes.filter((change) => !isStream(change))));
}

/** Like {@link writeFiles}, for one regular file that was read. If it no longer holds `before`, it is left alone. */
export async function rewriteFile(path: string, before: Uint8Array, after: Uint8Array): Promise<void> {
  const change = writing(path, (): Change => {
    const old = statSync(path);
    if (!old.isFile()) throw new Error("it is not a regular file");
    return { path, target: realpathSync.native(path), data: after, old, expected: before };
  });
  await withoutInterrupts(() => apply([change]));
}

/** What `work` gives. Whatever it throws is the reason why this file cannot be written. */
export function writing<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new FileError("write", path, error);
  }
}

function isStream({ target, old }: Change): boolean {
  return isDescriptor(target) || old?.isFile() === false;
}

/** No file changes until every draft is on the disk. If one then cannot be replaced, those before it are put back. */
function apply(changes: readonly Change[]): void {
  const drafts: (string | undefined)[] = [];
  const undoings: (() => void)[] = [];
  try {
    for (const change of changes) drafts.push(writing(change.path, () => writeDraft(change)));
    for (const [index, change] of changes.entries()) {
      writing(change.path, () => {
        const undo = index < changes.length - 1 && undoingOf(change);
        replace(change, drafts[index]);
        if (undo) undoings.push(undo);
      });
    }
  } catch (error) {
    for (const undo of undoings) undo();
    throw error;
  } finally {
    for (const draft of drafts) if (draft) rmSync(draft, { force: true });
  }
}

function undoingOf({ path, target, old }: Change): () => void {
  if (!old) return () => writing(path, () => rmSync(target));
  const data = readFileSync(target);
  return () => apply([{ path, target, old, data }]);
}

/** The path of a new file with the data, beside the target. There is none if only the target itself can be written. */
function writeDraft({ target, data, old }: Change): string | undefined {
  // Renaming asks only the folder's permission.
  if (old) accessSync(target, constants.W_OK);
  else mkdirSync(dirname(target), { recursive: true });
  const draft = join(dirname(target), `.toks-${randomUUID()}.tmp`);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(draft, "wx", old ? 0o600 : 0o666);
    fill(descriptor, data, old);
    return draft;
  } catch (error) {
    if (descriptor !== undefined) rmSync(draft, { force: true });
    if (old && hasFixedName(error)) return undefined;
    throw error;
  }
}

function replace({ target, data, old, expected }: Change, draft: string | undefined): void {
  if (expected && !readFileSync(target).equals(expected)) throw new Error("it has changed since it was read");
  try {
    if (draft) {
      renameSync(draft, target);
      return;
    }
  } catch (error) {
    if (!old || !hasFixedName(error)) throw error;
  }
  overwrite(target, data);
}

function hasFixedName(error: unknown): boolean {
  return FIXED_NAME.includes((error as NodeJS.ErrnoException).code ?? "");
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
