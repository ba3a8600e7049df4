import type { Toks } from "@toks/core";
import { stamped } from "../stamp.js";
import { toTextMate } from "../textmate/to-textmate.js";
import { languageConfiguration } from "./configuration.js";

/** The options of {@link toVsCodeExtension}. */
export interface ExtensionOptions {
  readonly name: string;
  /** The endings of the language's files, each with its dot. */
  readonly extensions: readonly string[];
}

/** An extension for VS Code: the data of its JSON files by path, and the warnings of its grammar. */
export function toVsCodeExtension(
  toks: Toks,
  { name, extensions }: ExtensionOptions,
): { files: Map<string, object>; warnings: string[] } {
  const { grammar, warnings } = toTextMate(toks, { name });
  const id = name.toLowerCase();
  const slug = slugOf(id);
  const [grammarPath, configurationPath] = [
    `syntaxes/${slug}.tmLanguage.json`,
    "language-configuration.json",
  ];
  const manifest = {
    name: slug,
    displayName: name,
    description: `Syntax highlighting for ${name}.`,
    version: "0.0.1",
    publisher: "local",
    engines: { vscode: "^1.75.0" },
    categories: ["Programming Languages"],
    contributes: {
      languages: [{ id, aliases: [name], extensions, configuration: `./${configurationPath}` }],
      grammars: [{ language: id, scopeName: grammar.scopeName, path: `./${grammarPath}` }],
    },
  };
  const files = new Map<string, object>([
    [grammarPath, grammar],
    [configurationPath, stamped(languageConfiguration(toks))],
    ["package.json", stamped(manifest)],
  ]);
  return { files, warnings };
}

/** An extension's own name has only small ASCII letters, digits and hyphens. */
function slugOf(id: string): string {
  const spelled = id.replaceAll("+", "p").replaceAll("#", "sharp").normalize("NFD").replace(/\p{M}/gu, "");
  return spelled.match(/[a-z\d]+/g)?.join("-") ?? "language";
}
