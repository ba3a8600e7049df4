import { open } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { compile, GrammarError, TokenizeError, type Toks } from "@toks/core";
import { FileError } from "../io/failure.js";
import { blameGrammar } from "./blame.js";
import { defineFromFile } from "./definition-files.js";

const MODULE = /\.[cm]?[jt]s$/i;

/** The tokenizer that a JSON grammar describes, or that a module exports as its default. The module is run. */
export async function loadGrammar(file: string): Promise<Toks> {
  if (/\.(l|lex|jisonlex)$/i.test(file)) {
    throw new FileError("load", file, 'a grammar is JSON or a module; this looks like a file for "toks lex"');
  }
  try {
    // Some mistakes, such as an unknown mode, show only when the grammar is compiled.
    return compile(MODULE.test(file) ? await fromModule(file) : await defineFromFile(file));
  } catch (error) {
    if (error instanceof FileError) throw error;
    if (error instanceof TokenizeError) throw new GrammarError(error.message);
    throw blameGrammar(file, error);
  }
}

async function fromModule(file: string): Promise<Toks> {
  await requireReadable(file);
  const { default: exported } = await import(pathToFileURL(resolve(file)).href);
  // A module that was compiled to CommonJS has its default export one level down.
  const toks = [exported, exported?.default].find(isTokenizer);
  if (toks) return toks;
  const fault = exported === undefined ? "it has no default export" : "its default export is not a tokenizer";
  throw new FileError("load", file, `${fault}; export default what new Toks() or defineLanguage() gives`);
}

/** Node's own message for a missing module names the importer, which would be this file. */
async function requireReadable(file: string): Promise<void> {
  try {
    const handle = await open(file);
    await handle.read(Buffer.alloc(1)).finally(() => handle.close());
  } catch (error) {
    throw new FileError("read", file, error);
  }
}

/** By its methods, since the module may import another copy of the library. */
function isTokenizer(value: Partial<Toks> | undefined): value is Toks {
  return [value?.feed, value?.typeNames, value?.check].every((method) => typeof method === "function");
}
