import { errorAt, TokenizeError } from "@toks/core";
import type { Source } from "../io/source.js";

/** What `parse` makes of a JSON file. An error takes the form of the command's others: `file:line:column: reason`. */
export function parseJson({ name, text }: Source, parse: (text: string) => unknown): unknown {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TokenizeError)) throw error;
    throw errorAt(text, error.span, error.reason, { code: error.code, filename: name });
  }
}
