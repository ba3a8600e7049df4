/// <reference types="vite/client" />

import type { Content } from "./link.js";

const files = import.meta.glob<string>(["./samples/*", "../../../grammars/*.json"], {
  query: "?raw",
  import: "default",
  eager: true,
});

/** A checkout may have other line ends than an editor gives back. Paths mean nothing here, so their files stand in. */
function read(name: string): string {
  const file = files[`./samples/${name}`] ?? files[`../../../grammars/${name}`];
  return file
    .replaceAll("\r\n", "\n")
    .replace(/^ *"\$schema".*\n/m, "")
    .replace(
      /^( *)(.*)"\.\/(\w+\.json)"/gm,
      (_, indent, before, other) => indent + before + read(other).trimEnd().replaceAll("\n", `\n${indent}`),
    );
}

/** Each grammar with its sample. The first is shown when the address holds nothing. */
export const presets: readonly (Content & { readonly id: string; readonly name: string })[] = Object.entries({
  toy: "Toy language",
  python: "Python",
  javascript: "JavaScript",
  sql: "SQL",
  template: "Template",
  html: "HTML",
  c: "C",
  json5: "JSON5",
  lisp: "Lisp",
  indented: "Indented language",
}).map(([id, name]) => ({ id, name, grammar: read(`${id}.json`), text: read(`${id}.txt`) }));
