import { extname } from "node:path";
import type { Toks } from "@toks/core";
import type { Mode } from "@toks/languages/json";
import { oneOf } from "../io/arguments.js";
import { UsageError } from "../io/failure.js";

/** The extensions of each language that `--lang` knows. */
export const EXTENSIONS = {
  c: [".c", ".h", ".i", ".ii"],
  json: [".json"],
  cjson: [".jsonc", ".cjson"],
  json5: [".json5"],
  lisp: [".lisp", ".lsp", ".sexp", ".sexpr"],
  wat: [".wat", ".wast"],
  generic: [],
} as const satisfies Record<string, readonly string[]>;

export type Language = keyof typeof EXTENSIONS;

const LANGUAGES = Object.keys(EXTENSIONS) as Language[];
const JSON_DIALECTS = ["json", "cjson", "json5"] as const;

/** The options that choose and adjust a built-in language. */
export interface LanguageChoice {
  readonly lang?: string;
  readonly comment?: string;
}

/** The language that `--lang` names, by its name or an extension, or else that of the file's extension, if it has a known one. */
export function languageOf(file: string, { lang, comment }: LanguageChoice): Language | undefined {
  const language =
    lang === undefined
      ? byExtension(extname(file))
      : (byExtension(`.${lang}`) ?? oneOf("--lang", lang, LANGUAGES));
  if (comment !== undefined && language !== "lisp") throw new UsageError("--comment is only for --lang lisp");
  return language;
}

/** The dialect of JSON that a file's extension names, in any letter case. */
export function jsonDialectOf(file: string): Mode | undefined {
  const language = languageOf(file, {});
  return JSON_DIALECTS.find((dialect) => dialect === language);
}

function byExtension(extension: string): Language | undefined {
  return LANGUAGES.find((name) => EXTENSIONS[name].some((known) => known === extension.toLowerCase()));
}

/** Loads only the language that is asked for. */
export async function tokenizerOf(language: Language, { comment }: LanguageChoice): Promise<Toks> {
  switch (language) {
    case "c":
      return (await import("@toks/languages/c")).tokenizer;
    case "lisp":
    case "wat":
      return (await import("@toks/languages/sexpr")).createTokenizer({ dialect: language, comment });
    case "generic":
      return (await import("./generic.js")).genericTokenizer();
    default:
      return (await import("@toks/languages/json")).createTokenizer({ mode: language });
  }
}
