// The guard of `toks lex` and `toks generate`. No input is ever an output, and only what they wrote, unedited, is
// replaced without `--force`.

import { type BigIntStats, fstatSync, readFileSync, statSync } from "node:fs";
import { isStamped } from "@toks/generate/internal";
import { FileError } from "./failure.js";
import { print } from "./output.js";
import { isDescriptor, realPathOf } from "./real-path.js";
import { readSource, type Source, STDIN } from "./source.js";
import { writeFiles, writing } from "./write-file.js";

/** The name of an output that stands for standard output. */
export const STDOUT = "-";

/** A file that an output is made from. */
export interface Input {
  /** Its path, or `"-"`. */
  readonly file: string;
  /** What was read, unless Node loaded it as a module. */
  readonly source?: Source;
}

/** Writes stamped texts, by path. If any file is in the way, none is written. */
export async function writeGenerated(
  outputs: ReadonlyMap<string, string>,
  inputs: readonly Input[],
  force = false,
): Promise<void> {
  const printed = outputs.get(STDOUT);
  if (printed !== undefined) {
    const stats = writing("the output", () => statsOf(process.stdout));
    if (inputs.some((input) => isSameFile(stats, input))) throw inputInTheWay("the output");
    return print(printed);
  }
  const paths = new Map<string, string>();
  for (const path of outputs.keys()) {
    const target = writing(path, () => realPathOf(path));
    if (paths.has(target)) throw new FileError("write", path, `it is the same file as ${paths.get(target)}`);
    paths.set(target, path);
    await guard(path, target, inputs, force);
  }
  await writeFiles(outputs);
}

async function guard(path: string, target: string, inputs: readonly Input[], force: boolean): Promise<void> {
  const stats = writing(path, () => statsOf(target));
  if (stats?.isDirectory()) throw new FileError("write", path, "it is a folder");
  if (!stats?.isFile()) return;
  for (const input of inputs) {
    if (isSameFile(stats, input) || (await wasPipedFrom(target, input))) throw inputInTheWay(path);
  }
  // A descriptor is appended to, which replaces nothing.
  if (force || stats.size === 0n || isDescriptor(target)) return;
  if (!writing(path, () => isStamped(readFileSync(target, "utf8")))) {
    const reason = "it has no checksum from toks, or it has been edited since. Use --force to replace it";
    throw new FileError("write", path, reason);
  }
}

function inputInTheWay(path: string): FileError {
  return new FileError("write", path, "it is the grammar, or a part of it. Name another output with -o");
}

function isSameFile(output: BigIntStats | undefined, input: Input): boolean {
  if (!output?.isFile()) return false;
  const stats = statsOfInput(input);
  return output.ino === stats?.ino && output.dev === stats.dev;
}

/** A pipe does not tell which file fills it, so any file with the same text counts. */
async function wasPipedFrom(target: string, input: Input): Promise<boolean> {
  const { source } = input;
  if (!source || statsOfInput(input)?.isFile()) return false;
  return readSource(target, source.encoding).then(
    ({ text }) => text === source.text,
    () => false,
  );
}

function statsOfInput({ file }: Input): BigIntStats | undefined {
  return writing(file, () => statsOf(file === STDIN ? process.stdin : file));
}

function statsOf(file: string | { readonly fd?: number }): BigIntStats | undefined {
  if (typeof file === "string") return statSync(file, { bigint: true, throwIfNoEntry: false });
  return file.fd === undefined ? undefined : fstatSync(file.fd, { bigint: true });
}
