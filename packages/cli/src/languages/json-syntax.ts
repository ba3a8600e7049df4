import { errorAt, TokenizeError } from "@toks/core";
import { parse, type SyntaxOptions } from "@toks/languages/json";
import type { Source } from "../io/source.js";

/** The value of a JSON file. An error takes the form of the command's others: `file:line:column: reason`. */
export function parseJson({ name, text }: Source, options: SyntaxOptions): unknown {
  try {
    return parse(text, options);
  } catch (error) {
    if (!(error instanceof TokenizeError)) throw error;
    throw errorAt(text, error.span, error.reason, { code: error.code, filename: name });
  }
}
