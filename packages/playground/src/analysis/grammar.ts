import { defineLanguage, type LanguageSpec, type Toks } from "toks";
import { ParseError, type Path, parse, tokenize } from "toks/json";
import type { Problem } from "./messages.js";

/** The tokenizer that a grammar's JSON describes, or the first mistake in it. */
export function readGrammar(json: string): { toks: Toks } | { problem: Problem } {
  try {
    return { toks: defineLanguage(parse(json, { allowDuplicateObjectKeys: false }) as LanguageSpec) };
  } catch (error) {
    if (error instanceof ParseError) {
      const range = { from: error.offset, to: Math.min(json.length, error.offset + 1) };
      return { problem: { message: error.reason, range } };
    }
    const { message, path = [] } = error as Error & { path?: Path };
    return { problem: { message, range: locate(json, path, message) } };
  }
}

/** The part of the JSON at a path: the value, or its key if the message names that as an option. */
function locate(json: string, path: Path, message: string): Problem["range"] {
  if (path.length === 0) return undefined;
  const tokens = tokenize(json, { tokenLocations: true, tokenPaths: true }).filter(
    ({ type }) => type !== "whitespace",
  );
  const inside = tokens.filter((token) => path.every((step, index) => step === token.path?.[index]));
  const key =
    message.includes(`option ${JSON.stringify(path.at(-1))}`) && tokens[tokens.indexOf(inside[0]) - 2];
  const [first, last] = key ? [key, key] : [inside[0], inside.at(-1)];
  return (
    first?.location && last?.location && { from: first.location.start.offset, to: last.location.end.offset }
  );
}
