import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { GrammarError, TokenizeError, type Toks } from "@toks/core";
import { type Encoding, encodingNamed, ONLY_UTF8 } from "../io/encoding.js";
import { FileError, UsageError } from "../io/failure.js";
import { readSource } from "../io/source.js";
import { blameGrammar } from "./blame.js";
import { defineFromFile, type OnRead } from "./definition-files.js";

const MODULE = /\.[cm]?[jt]s$/i;

/**
 * The tokenizer that a JSON grammar describes, or that a module exports as its default. The module is run.
 *
 * @param encoding - That of a JSON grammar and of the files that it names.
 */
export async function loadGrammar(file: string, encoding?: Encoding, onRead?: OnRead): Promise<Toks> {
  if (encodingNamed(encoding) !== "utf-8" && MODULE.test(file))
    throw new UsageError("--encoding is not for a module, which Node reads as UTF-8");
  if (/\.(l|lex|jisonlex)$/i.test(file)) {
    throw new FileError("load", file, 'a grammar is JSON or a module; this looks like a file for "toks lex"');
  }
  try {
    const toks = MODULE.test(file) ? await fromModule(file) : await defineFromFile(file, encoding, onRead);
    // Some mistakes show only when the grammar is compiled. Unlike `compile`, this takes one of any version.
    toks.typeNames();
    return toks;
  } catch (error) {
    if (error instanceof FileError) throw error;
    if (error instanceof TokenizeError) throw new GrammarError(error.message);
    throw blameGrammar(file, error);
  }
}

async function fromModule(file: string): Promise<Toks> {
  // Node would read bad bytes as U+FFFD, and its message for a missing module names the importer.
  await readSource(file, ONLY_UTF8);
  const { default: exported } = await import(pathToFileURL(resolve(file)).href);
  // A module that was compiled to CommonJS has its default export one level down.
  const toks = [exported, exported?.default].find(isTokenizer);
  if (toks) return toks;
  const fault = exported === undefined ? "it has no default export" : "its default export is not a tokenizer";
  throw new FileError("load", file, `${fault}; export default what new Toks() or defineLanguage() gives`);
}

/** By its methods, since the module may import another copy of the library. */
function isTokenizer(value: Partial<Toks> | undefined): value is Toks {
  return [value?.feed, value?.typeNames, value?.check].every((method) => typeof method === "function");
}
