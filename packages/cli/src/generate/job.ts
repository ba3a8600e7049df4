// What every target of `toks generate` does before and after its own work.

import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { faultInName, isStamped } from "@toks/generate/internal";
import { FileError, printError, UsageError } from "../io/failure.js";
import { nameOf, STDIN } from "../io/source.js";
import { refuseToReplace, writeFile } from "../io/write-file.js";

export const COMMON_OPTIONS = {
  output: { type: "string", short: "o" },
  name: { type: "string" },
  force: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

export const EXIT_STATUS = `Exit status: 0, also after warnings; 2 for a wrong call, a grammar that cannot
be loaded or a file that cannot be written.
`;

export function grammarFile(positionals: readonly string[]): string {
  if (positionals.length !== 1) throw new UsageError("give one grammar file, and name the output with -o");
  return positionals[0];
}

/** The name that was given, or else the grammar file's up to its first dot. */
export function languageName(given: string | undefined, file: string): string {
  const name = given ?? (file === STDIN ? "" : basename(file).split(".")[0].toLowerCase());
  const fault = faultInName(name);
  if (fault === undefined) return name;
  throw new UsageError(given === undefined ? "give the language a name with --name" : `--name: ${fault}`);
}

export function printWarnings(file: string, warnings: readonly string[]): void {
  for (const warning of warnings) printError(`${nameOf(file)}: warning: ${warning}`);
}

export function jsonOf(data: object): string {
  return `${JSON.stringify(data, null, 2)}\n`;
}

/** Writes the files, by path. If any is in the way, none is written. */
export async function writeFiles(
  files: ReadonlyMap<string, string>,
  grammar: string,
  force = false,
): Promise<void> {
  for (const path of files.keys()) {
    refuseToReplace(path, grammar);
    if (!force && holdsOthersWork(path)) {
      const reason = "toks generate did not write it, or it has been edited since. Use --force to replace it";
      throw new FileError("write", path, reason);
    }
  }
  for (const [path, text] of files) await writeFile(path, text);
}

function holdsOthersWork(path: string): boolean {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) throw new Error("it is a folder");
    return (
      stats?.isFile() === true &&
      stats.size > 0 &&
      !isStamped(readFileSync(path, "utf8").replace(/^\uFEFF/, ""))
    );
  } catch (error) {
    throw new FileError("write", path, error);
  }
}
