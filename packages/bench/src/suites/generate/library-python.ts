// Python by the library, which is not bundled.

import { readFileSync } from "node:fs";
import { defineLanguage, type Token } from "toks";

const grammar = new URL("../../../../../grammars/python.json", import.meta.url);
const python = defineLanguage(JSON.parse(readFileSync(grammar, "utf8")));

export const run = (source: string): Token[] => python.tokenize(source);
