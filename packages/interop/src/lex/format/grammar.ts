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

/** Reads a `.l` file, or the `%lex … /lex` section of a Jison grammar. */
export function readGrammar(file: Reader): Grammar {
  const reader = lexSection(file) ?? file;
  const definitions = readDefinitions(reader);
  const rules = readRules(reader, [...definitions.conditions.keys()]);
  reader.stream.eat("%%");
  return { ...definitions, rules, epilogue: { at: reader.at, text: reader.stream.substr(reader.at) } };
}

function lexSection(file: Reader): Reader | undefined {
  const reader = file.until(file.source.length);
  const { stream } = reader;
  for (reader.skipLines(); !reader.sees(/%lex\b/); reader.skipLines()) {
    if (stream.eof() || stream.startsWith("%%")) return undefined;
    if (!stream.startsWith("%{")) reader.take(REST_OF_LINE);
    else if (!reader.take(/[\s\S]*?%\}/)) return undefined;
  }
  const { at } = reader;
  stream.eat("%lex");
  // One at the start of a line comes first, since an action may well hold a path such as "./lex".
  const inside =
    stream.peekMatch(/[\s\S]*?[\r\n][ \t]*(?=\/lex\b)/) ?? stream.peekMatch(/[\s\S]*?(?=\/lex\b)/);
  if (!inside) file.fail(at, 'unclosed "%lex": expected "/lex"', "unclosed");
  return reader.until(reader.at + inside[0].length);
}
