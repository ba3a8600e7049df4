import { extname } from "node:path";
import type { Toks } from "@toks/core";
import { UsageError } from "../io/failure.js";
import { STDIN } from "../io/source.js";
import { type LanguageChoice, tokenizerOf } from "./built-in.js";

/** The options by which a command is told the language of its input. */
export const LANGUAGE_OPTIONS = {
  lang: { type: "string", short: "l" },
  grammar: { type: "string", short: "g" },
  comment: { type: "string" },
} as const;

/** One for each file. All are made before any file is read, so that a wrong call prints no tokens. */
export async function tokenizersFor(
  files: readonly string[],
  values: LanguageChoice & { readonly grammar?: string },
): Promise<Toks[]> {
  if (values.grammar !== undefined) {
    const rival = (["lang", "comment"] as const).find((name) => values[name] !== undefined);
    if (rival) throw new UsageError(`--grammar cannot be used with --${rival}`);
    if (values.grammar === STDIN && files.includes(STDIN)) {
      throw new UsageError("the grammar and the input cannot both be standard input");
    }
    const toks = await (await import("./on-demand.js")).definedBy(values.grammar);
    return files.map(() => toks);
  }
  const byExtension = new Map<string, Toks>();
  const tokenizers: Toks[] = [];
  for (const file of files) {
    const toks = byExtension.get(extname(file)) ?? (await tokenizerOf(file, values));
    byExtension.set(extname(file), toks);
    tokenizers.push(toks);
  }
  return tokenizers;
}
