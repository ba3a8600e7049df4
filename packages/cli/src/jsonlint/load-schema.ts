import { dirname, relative, sep } from "node:path";
import { compile, parse, SchemaError, type Validator } from "@toks/languages/json";
import { ONLY_UTF8 } from "../io/encoding.js";
import { readSource } from "../io/source.js";
import type { Reporter } from "./reporter.js";
import { type Settings, syntaxFor } from "./settings.js";

/**
 * The validator of the first schema, which may refer to the others by their ids or by their paths from its folder.
 * `undefined` if a fault has been reported.
 */
export async function loadSchema(settings: Settings, reporter: Reporter): Promise<Validator | undefined> {
  const { schemas: files, environment, format, flags } = settings;
  const uris = files.map((file, index) =>
    index === 0 ? "" : relative(dirname(files[0]), file).replaceAll(sep, "/"),
  );
  const texts: string[] = [];
  for (const file of files) {
    try {
      const { text } = await readSource(file, ONLY_UTF8);
      parse(text, syntaxFor(file, format));
      texts.push(text);
    } catch (error) {
      reporter.failure(file, error);
      return undefined;
    }
  }
  try {
    const schemas = Object.fromEntries(texts.map((text, index) => [uris[index], text]).slice(1));
    // Each text has been checked in its own dialect. `compile` takes one, which must read them all.
    const mode = files.some((file) => syntaxFor(file, format).mode === "json5") ? "json5" : "cjson";
    return compile(texts[0], { ...format.syntax, mode, environment, schemas, strict: flags.strict ?? true });
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    reporter.failure(files[Math.max(uris.indexOf(error.document), 0)], error);
    return undefined;
  }
}
