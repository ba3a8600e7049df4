import { defineLanguage, type LanguageSpec, type Toks } from "toks";
import { type JsonToken, ParseError, type Path, parse, tokenize } from "toks/json";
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
    const { message } = error as Error;
    return { problem: { message, range: locate(json, message) } };
  }
}

/** The part of the JSON that a message is about, from the path that it starts with and the option that it names. */
function locate(json: string, message: string): Problem["range"] {
  const tokens = tokenize(json, { tokenLocations: true, tokenPaths: true });
  const inside = tokens.filter(({ path = [] }) => isAbout(message, path));
  const scope = inside.length > 0 ? inside : tokens;
  const name = message.match(/(?:option|no mode) "([^"]*)"/)?.[1];
  const depth = (token: JsonToken): number => token.path?.length ?? 0;
  const [named] = scope
    .filter(({ type, value }) => type === "literal" && value === name)
    .sort((a, b) => depth(a) - depth(b));
  const [first, last] = named ? [named, named] : [inside[0], inside.at(-1)];
  return (
    first?.location && last?.location && { from: first.location.start.offset, to: last.location.end.offset }
  );
}

/** Whether the message starts with this path, or with that of something around it, as in `modes.a.rules[0]: `. */
function isAbout(message: string, path: Path): boolean {
  let label = "";
  for (const step of path) {
    label += typeof step === "number" ? `[${step}]` : `${label && "."}${step}`;
    if (!message.startsWith(label)) return false;
    if (message[label.length] === ":") return true;
  }
  return false;
}
