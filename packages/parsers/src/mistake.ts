import { GrammarError } from "@toks/core";

/** The way to a place in a definition or in options: names of fields, and indexes. */
export type Path = readonly (string | number)[];

/** A {@link GrammarError} about what is at `path`. */
export function mistake(message: string, path: Path, code?: GrammarError["code"]): GrammarError {
  return Object.assign(new GrammarError(message, code), { path });
}
