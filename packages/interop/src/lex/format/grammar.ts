import type { Code } from "./code.js";
import { type Definitions, readDefinitions } from "./definitions.js";
import { REST_OF_LINE, type Reader } from "./reader.js";
import { type Rule, readRules } from "./rules.js";

/** A `.l` file as it was written. */
export interface Grammar extends Definitions {
  readonly rules: readonly Rule[];
  /** What follows the second `%%`. */
  readonly epilogue: Code;
}

/** Reads a `.l` file. */
export function readGrammar(reader: Reader): Grammar {
  const definitions = readDefinitions(reader);
  const rules = readRules(reader, [...definitions.conditions.keys()]);
  reader.stream.eat("%%");
  return { ...definitions, rules, epilogue: { at: reader.at, text: reader.stream.substr(reader.at) } };
}

/** The `%lex … /lex` section of a Jison grammar, or else the whole file. */
export function lexSection(file: Reader): Reader {
  const reader = file.until(file.source.length);
  const { stream } = reader;
  for (reader.skipLines(); !reader.sees(/%lex\b/); reader.skipLines()) {
    if (stream.eof() || stream.startsWith("%%")) return file;
    if (!stream.startsWith("%{")) reader.take(REST_OF_LINE);
    else if (!reader.take(/[\s\S]*?%\}/)) return file;
  }
  const { at } = reader;
  stream.eat("%lex");
  // One at the start of a line comes first, since an action may well hold a path such as "./lex".
  const inside =
    stream.peekMatch(/[\s\S]*?[\r\n][ \t]*(?=\/lex\b)/) ?? stream.peekMatch(/[\s\S]*?(?=\/lex\b)/);
  if (!inside) file.fail(at, 'unclosed "%lex": expected "/lex"', "unclosed");
  return reader.until(reader.at + inside[0].length);
}
