// Tokenizers that come from files. It is loaded on demand, and only so: a module that is also imported in the usual way
// makes the bundler move its helpers to a chunk which every user of the library would load.

import type { Toks } from "@toks/core";
import { ONLY_UTF8 } from "../io/encoding.js";
import { loadGrammar } from "./grammar-file.js";

/** The tokenizer of a grammar file or module. */
export function definedBy(file: string): Promise<Toks> {
  return loadGrammar(file, ONLY_UTF8);
}
