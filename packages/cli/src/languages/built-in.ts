import { extname } from "node:path";
import type { Toks } from "@toks/core";
import type { Mode } from "@toks/languages/json";
import type { DialectOptions } from "@toks/languages/sexpr";
import { oneOf } from "../io/arguments.js";
import { UsageError } from "../io/failure.js";
import { packageFile } from "../io/package.js";

/** The extensions of each language that is a file in the package's folder `grammars`. */
const GRAMMARS = {
  css: [".css"],
  go: [".go"],
  html: [".html", ".htm"],
  javascript: [".js", ".mjs", ".cjs"],
  lua: [".lua"],
  python: [".py", ".pyi", ".pyw"],
  rust: [".rs"],
  shell: [".sh", ".bash"],
  sql: [".sql"],
  template: [".jinja", ".jinja2", ".j2"],
  yaml: [".yaml", ".yml"],
} as const;

/** The extensions of each language that `--lang` knows. */
export const EXTENSIONS = {
  c: [".c", ".h", ".i", ".ii"],
  json: [".json"],
  cjson: [".jsonc", ".cjson"],
  json5: [".json5"],
  lisp: [".lisp", ".lsp", ".sexp", ".sexpr"],
  wat: [".wat", ".wast"],
  ...GRAMMARS,
  generic: [],
} as const satisfies Record<string, readonly string[]>;

export type Language = keyof typeof EXTENSIONS;

const LANGUAGES = Object.keys(EXTENSIONS) as Language[];
/** In these files `#` is code, as in `#'car`. */
const COMMON_LISP = /^\.li?sp$/i;
const JSON_DIALECTS = ["json", "cjson", "json5"] as const;

/** The lines of `--comment` in a command's help. */
export const COMMENT_HELP = `      --comment TEXT   what starts a comment in lisp; the default is ; in .lisp
                       and .lsp files, and # in others`;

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

/** How to read a file of S-expressions. */
export function sexprOptionsOf(
  file: string,
  language: "lisp" | "wat",
  { comment }: LanguageChoice,
): DialectOptions {
  if (language === "wat") return { dialect: "wat" };
  if (COMMON_LISP.test(extname(file)) && (comment ?? ";") === ";") return { dialect: "common-lisp" };
  // Another marker means another Lisp, whose escapes are not known.
  return { comment, badEscape: (comment ?? "#") === "#" ? "error" : "keep" };
}

/** The dialect of JSON that a file's extension names, in any letter case. */
export function jsonDialectOf(file: string): Mode | undefined {
  const language = languageOf(file, {});
  return JSON_DIALECTS.find((dialect) => dialect === language);
}

function byExtension(extension: string): Language | undefined {
  return LANGUAGES.find((name) => EXTENSIONS[name].some((known) => known === extension.toLowerCase()));
}

/** The tokenizer for a file. Only its language is loaded. */
export async function tokenizerOf(file: string, choice: LanguageChoice): Promise<Toks> {
  const language = languageOf(file, choice) ?? "generic";
  switch (language) {
    case "c":
      return (await import("@toks/languages/c")).tokenizer;
    case "lisp":
    case "wat":
      return (await import("@toks/languages/sexpr")).createTokenizer(sexprOptionsOf(file, language, choice));
    case "generic":
      return (await import("./generic.js")).genericTokenizer();
    case "json":
    case "cjson":
    case "json5":
      return (await import("@toks/languages/json")).createTokenizer({ mode: language });
    default:
      return (await import("./on-demand.js")).definedBy(packageFile(`grammars/${language}.json`));
  }
}
