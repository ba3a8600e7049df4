/// <reference types="vite/client" />

import type { Content } from "./link.js";

const files = import.meta.glob<string>("./samples/*", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** A checkout may have other line ends than an editor gives back. */
const read = (name: string): string => files[`./samples/${name}`].replaceAll("\r\n", "\n");

/** Each grammar with its sample. The first is shown when the address holds nothing. */
export const presets: readonly (Content & { readonly name: string })[] = Object.entries({
  toy: "Toy language",
  c: "C",
  json5: "JSON5",
  lisp: "Lisp",
  indented: "Indented language",
}).map(([file, name]) => ({ name, grammar: read(`${file}.json`), text: read(`${file}.txt`) }));
