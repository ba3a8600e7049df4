// The ready-made grammars, as the package exports them.

import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { filesIn, root } from "./workspace.mjs";

/** The file of each, by name. */
export const grammarFiles = new Map(
  filesIn(join(root, "grammars"), ".json").map((file) => [basename(file, ".json"), file]),
);

/** A grammar file, with the files that it embeds or extends in place of their paths, and with no path of a schema. */
export function definitionIn(file) {
  const inline = (value) => (typeof value === "string" ? definitionIn(resolve(dirname(file), value)) : value);
  return JSON.parse(readFileSync(file, "utf8"), (key, value) => {
    if (key === "$schema") return undefined;
    if (key !== "language" && key !== "extends") return value;
    return Array.isArray(value) ? value.map(inline) : inline(value);
  });
}

/**
 * A map from output path to text. TypeScript would read each string of a JSON file as any string, which `defineLanguage`
 * does not take, so a declaration gives the same text as a type.
 */
export function exportedGrammars() {
  return new Map(
    [...grammarFiles].flatMap(([name, file]) => {
      const text = JSON.stringify(definitionIn(file), null, 2);
      return [
        [`grammars/${name}.json`, `${text}\n`],
        [`grammars/${name}.d.cts`, `declare const grammar: ${text};\nexport = grammar;\n`],
      ];
    }),
  );
}
