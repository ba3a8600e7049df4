import { Toks } from "toks";
import * as c from "../grammars/c.js";
import * as json from "../grammars/json.js";
import type { Language, Tokenizer } from "./contestant.js";

function buildC(): Toks {
  const toks = new Toks({ fallback: "error", whitespace: " \t\n\r\f\v" });
  toks.addBeginEndPair("/*", "*/", "comment", { skip: true });
  toks.addRegex(c.lineComment, "comment", { skip: true });
  toks.addRegex(c.lineSplice, "splice", { skip: true });
  toks.addIdentifier("identifier", { keywords: c.keywords, unicode: false });
  toks.addRegex(c.number, "number");
  toks.addRegex(c.string, "string");
  toks.addRegex(c.character, "character");
  for (const text of c.punctuators) toks.addKeyword(text, text);
  return toks;
}

function buildJson(): Toks {
  const toks = new Toks({ fallback: "error", whitespace: " \t\n\r" });
  toks.addRegex(json.string, "string");
  toks.addRegex(json.number, "number");
  for (const text of [...json.punctuators, ...json.literals]) toks.addKeyword(text, text);
  return toks;
}

export const grammars: Record<Language, () => Toks> = { c: buildC, json: buildJson };

type Tokens = { length: number } & Iterable<{ type: string; offset: number }>;

const visit: Tokenizer<Tokens>["visit"] = (tokens, visitor) => {
  for (const token of tokens) visitor(token.type, token.offset);
};

export function tokenizing(toks: Toks): Tokenizer<Tokens> {
  return { run: (source) => toks.tokenize(source), visit };
}

export function withTokenize(language: Language): Tokenizer<Tokens> {
  return tokenizing(grammars[language]());
}

export function withScan(language: Language): Tokenizer<Tokens> {
  const toks = grammars[language]();
  return { run: (source) => toks.scan(source), visit };
}
