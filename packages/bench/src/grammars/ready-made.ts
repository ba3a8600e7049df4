import { readFileSync } from "node:fs";
import type { LanguageSpec } from "toks";

/** One of the grammar files that come with Toks. */
export function readyMade(name: string): LanguageSpec {
  return JSON.parse(readFileSync(new URL(import.meta.resolve(`toks/grammars/${name}.json`)), "utf8"));
}
