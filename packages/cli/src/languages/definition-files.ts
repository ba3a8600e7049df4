import { realpath } from "node:fs/promises";
import { dirname, isAbsolute, join } from "node:path";
import { GrammarError, type Toks } from "@toks/core";
import { MAX_NESTING } from "@toks/core/internal";
import { defineLanguage, type LanguageSpec } from "@toks/language";
import { parseGrammar } from "@toks/languages/json";
import type { Encoding } from "../io/encoding.js";
import { nameOf, readSource, type Source } from "../io/source.js";
import { parseJson } from "./json-syntax.js";

type Path = readonly (string | number)[];

/** Is told of each file of data that a grammar is made from. */
export type OnRead = (file: string, source: Source) => void;

/** A file that has been read into a definition, and the place where it stands there. */
interface Part {
  readonly file: string;
  readonly path: Path;
}

/** Far more than a language needs. Files that each name the next twice would otherwise be read without end. */
const MAX_FILES = 1000;

/**
 * The tokenizer of a grammar file, which may name others in `extends` and `embed`, relative to itself. They are data
 * too, so nothing is run.
 */
export async function defineFromFile(file: string, encoding: Encoding, onRead?: OnRead): Promise<Toks> {
  const reader = new DefinitionReader(encoding, onRead);
  const spec = await reader.read(file, [], []);
  try {
    return defineLanguage(spec as LanguageSpec);
  } catch (error) {
    throw error instanceof GrammarError ? reader.blame(error) : error;
  }
}

class DefinitionReader {
  /** Each comes after the file that names it. */
  private readonly parts: Part[] = [];
  /** By real path. A file that several others extend is one object, so that it counts once. */
  private readonly definitions = new Map<string, unknown>();

  constructor(
    private readonly encoding: Encoding,
    private readonly onRead?: OnRead,
  ) {}

  /** A file's definition with those that it names in their places. `chain` is the files that lead to it, and `depth` counts the definitions that do. */
  async read(
    file: string,
    path: Path,
    chain: readonly { file: string; real: string }[],
    depth = 0,
  ): Promise<unknown> {
    const real = await realpath(file).catch(() => file);
    const start = chain.findIndex((earlier) => earlier.real === real);
    if (start >= 0) {
      const circle = [...chain.slice(start), { file }].map((link) => nameOf(link.file)).join(" → ");
      throw new GrammarError(`grammars extend or embed each other in a circle: ${circle}`);
    }
    if (this.parts.push({ file, path }) > MAX_FILES)
      throw new GrammarError(`it extends and embeds more than ${MAX_FILES} files`, "limit");
    const source = await readSource(file, this.encoding);
    this.onRead?.(file, source);
    const spec = parseJson(source, parseGrammar);
    const pending = [{ spec, path, depth }];
    for (const definition of pending) {
      // `defineLanguage` refuses what lies deeper.
      if (definition.depth >= MAX_NESTING) continue;
      for (const { holder, field, steps } of referencesOf(definition.spec)) {
        const [given, place] = [holder[field], [...definition.path, ...steps]];
        if (typeof given !== "string") {
          pending.push({ spec: given, path: place, depth: definition.depth + 1 });
          continue;
        }
        // A bare `-` would be standard input.
        const other = (isAbsolute(given) ? given : join(dirname(file), given)).replace(/^-$/, "./-");
        holder[field] = await this.read(other, place, [...chain, { file, real }], definition.depth + 1);
      }
    }
    if (!this.definitions.has(real)) this.definitions.set(real, spec);
    return this.definitions.get(real);
  }

  /** The error, with the name of the file that holds the mistake if that is not the first. */
  blame(error: GrammarError): GrammarError {
    const path: Path = error.path ?? [];
    const holders = this.parts.filter((part) => part.path.every((step, index) => step === path[index]));
    const { file, path: start } = holders.at(-1) as Part;
    return start.length === 0 ? error : new GrammarError(`in ${nameOf(file)}: ${error.message}`, error.code);
  }
}

type Fields = Record<string, unknown>;

/** The places in a definition that hold another. One of the wrong shape is left for `defineLanguage` to refuse. */
function referencesOf(spec: unknown): { holder: Fields; field: string; steps: Path }[] {
  if (!isObject(spec)) return [];
  const modes = Object.entries(isObject(spec.modes) ? spec.modes : {}).map(([name, mode]) => ({
    mode,
    steps: ["modes", name],
  }));
  const embedded = [{ mode: spec, steps: [] }, ...modes].flatMap(({ mode, steps }) =>
    (isObject(mode) && Array.isArray(mode.embed) ? mode.embed : []).flatMap((item, index) =>
      isObject(item)
        ? { holder: item, field: "language", steps: [...steps, "embed", index, "language"] }
        : [],
    ),
  );
  const list = spec.extends;
  const bases =
    isObject(list) && Array.isArray(list)
      ? list.map((_, index) => ({ holder: list, field: String(index), steps: ["extends", index] }))
      : [{ holder: spec, field: "extends", steps: ["extends"] }];
  return [...bases, ...embedded];
}

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}
