import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { GrammarError } from "@toks/core";
import { nameOf } from "../io/source.js";

/** What the code of a user's grammar threw, as a message that has the place in that code and no stack trace. */
export function blameGrammar(file: string, error: unknown): GrammarError {
  if (!(error instanceof Error)) return new GrammarError(`${nameOf(file)}: it threw ${String(error)}`);
  if ((error as NodeJS.ErrnoException).code === "ERR_UNKNOWN_FILE_EXTENSION") {
    return new GrammarError(`${file}: this version of Node cannot load it; give a .js or .mjs file`);
  }
  const kind = error.name === "GrammarError" || error.name === "Error" ? "" : `${error.name}: `;
  return new GrammarError(`${nameOf(file)}${placeIn(file, error)}: ${kind}${error.message}`);
}

function placeIn(file: string, { stack = "" }: Error): string {
  for (const [, where, place] of stack.matchAll(/^ +at (?:.*? \()?(.+?)(:\d+:\d+)\)?$/gm)) {
    if ((where.startsWith("file:") ? fileURLToPath(where) : where) === resolve(file)) return place;
  }
  return "";
}
