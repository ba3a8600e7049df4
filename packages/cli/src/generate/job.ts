// What every target of `toks generate` does before and after its own work.

import { basename } from "node:path";
import type { Toks } from "@toks/core";
import { faultInName } from "@toks/generate/internal";
import { ENCODING_OPTION } from "../io/encoding.js";
import { printError, UsageError } from "../io/failure.js";
import { nameOf, STDIN } from "../io/source.js";
import type { Input } from "../io/write-generated.js";
import { loadGrammar } from "../languages/grammar-file.js";

export const COMMON_OPTIONS = {
  output: { type: "string", short: "o" },
  name: { type: "string" },
  ...ENCODING_OPTION,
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

/** A grammar's tokenizer, and every file that it is made from. */
export async function readGrammar(
  file: string,
  encoding: string | undefined,
): Promise<{ toks: Toks; inputs: Input[] }> {
  const inputs: Input[] = [];
  const toks = await loadGrammar(file, encoding, (read, source) => inputs.push({ file: read, source }));
  if (inputs.length > 0) return { toks, inputs };
  // Nothing was read as data, so the grammar is a module.
  const { loadedModules } = await import("./loaded-modules.js");
  return { toks, inputs: [file, ...loadedModules()].map((module) => ({ file: module })) };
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
