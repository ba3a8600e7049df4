import {
  type BadEscape,
  checkEscapes,
  checkOptions,
  type Decoder,
  decoderOf,
  type Escapes,
  errorAt,
  quote,
} from "@toks/core";
import { mistake, type Path } from "./mistake.js";

export const BAD_ESCAPE_KIND = { oneOf: ["drop", "keep", "error"] };

/** The source of a regex for one line end. It never takes just the `\r` of `\r\n`. */
export const LINE_END = "\\r\\n|\\r(?!\\n)|\\n";

/** Throws a `GrammarError` with the place of the first entry that is wrong. */
export function refuseBadEscapes(owner: string, escapes: Escapes, escaper: string): void {
  const check = (part: Escapes, path: Path): void => {
    try {
      checkEscapes(owner, [part] as Escapes);
    } catch (error) {
      throw mistake((error as Error).message, path);
    }
  };
  for (const [index, table] of [escapes].flat().entries()) {
    const path = Array.isArray(escapes) ? ["escapes", index] : ["escapes"];
    for (const [key, entry] of typeof table === "object" && !Array.isArray(table)
      ? Object.entries(table ?? {})
      : []) {
      if (key === "" ? typeof entry === "string" : key.length > 1 && key.startsWith(escaper))
        throw mistake(
          `${owner}: a key of "escapes" is what follows the escape, as "n" is, not ${quote(key)}.`,
          path,
        );
      check({ [key]: entry }, [...path, key]);
    }
    check(table, path);
  }
}

const decoders: Partial<Record<BadEscape, Decoder>> = {};

/**
 * What text stands for, if it is written with JavaScript's backslash escapes. Every line end becomes `\n`. An unknown or
 * malformed escape throws a `TokenizeError`, unless `badEscape` says to `"drop"` its backslash or to `"keep"` it.
 */
export function decodeEscapes(text: string, options?: { readonly badEscape?: BadEscape }): string {
  const badEscape = options?.badEscape ?? "error";
  if (!Object.hasOwn(decoders, badEscape)) {
    checkOptions("decodeEscapes", { badEscape }, { badEscape: BAD_ESCAPE_KIND });
    decoders[badEscape] = decoderOf({ as: "string", escape: "\\", badEscape });
  }
  const decoder = decoders[badEscape] as Decoder;
  const fault = decoder.check?.(text);
  if (!fault) return decoder.decode(text) as string;
  const { index = 0, length = text.length, reason } = fault;
  const written = { offset: index, line: 1, column: 1, text: text.slice(index, index + length) };
  throw Object.defineProperty(errorAt(text, written, reason), "within", { value: text });
}
