import { GrammarError, type Parser, quote } from "@toks/core";

/** The way to a place in a definition or in options: names of fields, and indexes. */
export type Path = readonly (string | number)[];

/** A {@link GrammarError} about what is at `path`. */
export function mistake(message: string, path: Path, code?: GrammarError["code"]): GrammarError {
  const error = new GrammarError(message, code);
  error.path = path;
  return error;
}

/** Whether a value is an opener and a closer: two texts, of which neither is empty. */
export function isTextPair(value: unknown): boolean {
  return (
    Array.isArray(value) &&
    value.length === 2 &&
    [...value].every((text) => typeof text === "string" && text !== "")
  );
}

/** How a message about its options names a parser. */
export function ownerOf({ label }: Pick<typeof Parser, "label">, type: string): string {
  return `${label} (type ${quote(String(type))})`;
}
