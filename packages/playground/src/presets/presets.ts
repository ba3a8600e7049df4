/// <reference types="vite/client" />

import type { Content } from "../link.js";

const files = import.meta.glob<string>(["./*.json", "./samples/*.txt"], {
  query: "?raw",
  import: "default",
  eager: true,
});

/** A checkout may have other line ends than an editor gives back. */
const read = (path: string): string => files[path].replaceAll("\r\n", "\n");

/** Each grammar with its sample. The first is shown when the address holds nothing. */
export const presets: readonly (Content & { readonly name: string })[] = Object.entries({
  toy: "Toy language",
  c: "C",
  json5: "JSON5",
  lisp: "Lisp",
  indented: "Indented language",
}).map(([file, name]) => ({ name, grammar: read(`./${file}.json`), text: read(`./samples/${file}.txt`) }));
