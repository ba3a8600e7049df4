import moo from "moo";
import * as c from "../grammars/c.js";
import * as json from "../grammars/json.js";
import type { Language, Tokenizer } from "./contestant.js";

/** Rules or keywords whose type is their own text. */
export function namedByText(texts: string[]): Record<string, string> {
  return Object.fromEntries(texts.map((text) => [text, text]));
}

function rulesOfC(): moo.Rules {
  // moo looks up single characters in a table, without its regex, but only those ahead of all other rules.
  const alone = c.punctuators.filter(
    (text) => text.length === 1 && !c.punctuators.some((other) => other !== text && other.startsWith(text)),
  );
  return {
    ...namedByText(alone),
    skipped: [
      { match: c.whitespace, lineBreaks: true },
      { match: c.blockComment, lineBreaks: true },
      { match: c.lineComment },
      { match: c.lineSplice, lineBreaks: true },
    ],
    identifier: { match: c.identifier, type: moo.keywords(namedByText(c.keywords)) },
    number: c.number,
    string: { match: c.string, lineBreaks: true },
    character: { match: c.character, lineBreaks: true },
    ...namedByText(c.punctuators.filter((text) => !alone.includes(text))),
  };
}

function rulesOfJson(): moo.Rules {
  return {
    ...namedByText(json.punctuators),
    string: json.string,
    number: json.number,
    ...namedByText(json.literals),
    skipped: { match: json.whitespace, lineBreaks: true },
  };
}

/** Every token but those of type `skipped`: moo has no way to drop them itself. */
export function collect(lexer: moo.Lexer, source: string): moo.Token[] {
  const tokens: moo.Token[] = [];
  lexer.reset(source);
  for (let token = lexer.next(); token !== undefined; token = lexer.next()) {
    if (token.type !== "skipped") tokens.push(token);
  }
  return tokens;
}

const grammars: Record<Language, () => moo.Rules> = { c: rulesOfC, json: rulesOfJson };

export function withMoo(language: Language): Tokenizer<moo.Token[]> {
  return running(moo.compile(grammars[language]()));
}

export function running(lexer: moo.Lexer): Tokenizer<moo.Token[]> {
  return {
    run: (source) => collect(lexer, source),
    visit(tokens, visitor) {
      for (const token of tokens) visitor(token.type ?? "", token.offset);
    },
  };
}
