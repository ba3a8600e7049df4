import { createToken, type IToken, Lexer, type TokenType } from "chevrotain";
import * as c from "../grammars/c.js";
import * as json from "../grammars/json.js";
import type { Language, Tokenizer } from "./contestant.js";

/** A token whose type is its own text. */
export function literal(text: string): TokenType {
  return createToken({ name: text, pattern: text, line_breaks: false });
}

/** Longest first, because `do` would take the start of `double`. */
export function keywords(words: string[], identifier: TokenType): TokenType[] {
  return [...words]
    .sort((left, right) => right.length - left.length)
    .map((word) => createToken({ name: word, pattern: word, longer_alt: identifier, line_breaks: false }));
}

function tokensOfC(): TokenType[] {
  const group = Lexer.SKIPPED;
  const identifier = createToken({ name: "identifier", pattern: c.identifier, line_breaks: false });
  return [
    createToken({ name: "whitespace", pattern: c.whitespace, group, line_breaks: true }),
    createToken({ name: "blockComment", pattern: c.blockComment, group, line_breaks: true }),
    createToken({ name: "lineComment", pattern: c.lineComment, group, line_breaks: false }),
    createToken({ name: "splice", pattern: c.lineSplice, group, line_breaks: true }),
    ...keywords(c.keywords, identifier),
    identifier,
    createToken({ name: "number", pattern: c.number, line_breaks: false }),
    createToken({ name: "string", pattern: c.string, line_breaks: true }),
    createToken({ name: "character", pattern: c.character, line_breaks: true }),
    ...c.punctuators.map(literal),
  ];
}

function tokensOfJson(): TokenType[] {
  return [
    createToken({ name: "whitespace", pattern: json.whitespace, group: Lexer.SKIPPED, line_breaks: true }),
    createToken({ name: "string", pattern: json.string, line_breaks: false }),
    createToken({ name: "number", pattern: json.number, line_breaks: false }),
    ...[...json.punctuators, ...json.literals].map(literal),
  ];
}

const grammars: Record<Language, () => TokenType[]> = { c: tokensOfC, json: tokensOfJson };

export function withChevrotain(
  language: Language,
  positionTracking: "onlyStart" | "onlyOffset",
): Tokenizer<IToken[]> {
  return running(grammars[language](), positionTracking);
}

export function running(
  definition: ConstructorParameters<typeof Lexer>[0],
  positionTracking: "onlyStart" | "onlyOffset",
): Tokenizer<IToken[]> {
  const lexer = new Lexer(definition, { positionTracking, ensureOptimizations: true });
  return {
    run(source) {
      const { tokens, errors } = lexer.tokenize(source);
      if (errors.length > 0) throw new Error(errors[0].message);
      return tokens;
    },
    visit(tokens, visitor) {
      for (const token of tokens) visitor(token.tokenType.name, token.startOffset);
    },
  };
}
