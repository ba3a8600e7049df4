import { createToken, createTokenInstance, type IToken, Lexer, type TokenType } from "chevrotain";
import { ascii, templateText, word } from "../grammars/expressions.js";
import type { Grammar } from "../grammars/grammar.js";
import { type GrammarId, grammars, isShared } from "../grammars/grammar-list.js";
import * as json from "../grammars/json.js";
import * as python from "../grammars/python.js";
import type { Task, Tokenizer } from "./contestant.js";
import { type TokenShape, withLayout } from "./layout.js";

/** A token whose type is its own text. */
export function literal(text: string): TokenType {
  return createToken({ name: text, pattern: text, line_breaks: false });
}

/** Longest first, because `do` would take the start of `double`. */
export function keywords(words: readonly string[], identifier: TokenType): TokenType[] {
  return [...words]
    .sort((left, right) => right.length - left.length)
    .map((word) => createToken({ name: word, pattern: word, longer_alt: identifier, line_breaks: false }));
}

function tokensOf({ rules, symbols }: Grammar): TokenType[] {
  const tokens = rules.flatMap(({ type, regex, skip, lineBreaks = false, keywords: words = [] }) => {
    const group = skip ? { group: Lexer.SKIPPED } : {};
    const token = createToken({ name: type, pattern: regex, line_breaks: lineBreaks, ...group });
    return [...keywords(words, token), token];
  });
  return [...tokens, ...symbols.map(literal)];
}

function templates(): Record<string, TokenType[]> {
  // A complement has no first characters that chevrotain can work out, so it is told those that occur.
  const start_chars_hint = Array.from({ length: 128 }, (_, code) => code).filter((code) =>
    templateText.test(String.fromCharCode(code)),
  );
  return {
    main: [
      ...tokensOf(ascii),
      createToken({ name: "open", pattern: "`", push_mode: "template" }),
      createToken({ name: "}", pattern: "}", pop_mode: true }),
    ],
    template: [
      createToken({ name: "text", pattern: templateText, line_breaks: true, start_chars_hint }),
      createToken({ name: "${", pattern: "${", push_mode: "main" }),
      createToken({ name: "close", pattern: "`", pop_mode: true }),
    ],
  };
}

function tag(): TokenType {
  const sticky = new RegExp(word, "y");
  const pattern = (text: string, offset: number): [string] | null => {
    sticky.lastIndex = offset + 1;
    return text[offset] === "#" && sticky.test(text) ? [text.slice(offset, sticky.lastIndex)] : null;
  };
  return createToken({ name: "tag", pattern, line_breaks: false, start_chars_hint: ["#"] });
}

function definitionOf(id: GrammarId): ConstructorParameters<typeof Lexer>[0] {
  if (isShared(id)) return tokensOf(grammars[id]);
  if (id === "python") return tokensOf(python.withLineBreaks);
  if (id === "string") return tokensOf({ rules: [{ type: "string", regex: json.string }], symbols: [] });
  if (id === "hand-written") return [...tokensOf(ascii), tag()];
  if (id === "modes") return { modes: templates(), defaultMode: "main" };
  throw new Error(`chevrotain has no grammar "${id}"`);
}

function shapeOfTokens(): TokenShape<IToken> {
  const types = Object.fromEntries(
    ["newline", "indent", "dedent"].map((name) => [name, createToken({ name })]),
  );
  return {
    typeOf: ({ tokenType }) => tokenType.name,
    textOf: ({ image }) => image,
    offsetOf: ({ startOffset }) => startOffset,
    make: (type, text, offset, { startLine = NaN, startColumn = NaN }) =>
      createTokenInstance(types[type], text, offset, NaN, startLine, NaN, startColumn, NaN),
  };
}

export function load({ grammar }: Task, positionTracking: "onlyStart" | "onlyOffset"): Tokenizer<IToken[]> {
  const lexer = new Lexer(definitionOf(grammar), { positionTracking, ensureOptimizations: true });
  const shape = grammar === "python" && shapeOfTokens();
  return {
    run(source) {
      const { tokens, errors } = lexer.tokenize(source);
      if (errors.length > 0) throw new Error(errors[0].message);
      return shape ? withLayout(tokens, shape) : tokens;
    },
    visit(tokens, visitor) {
      for (const { tokenType, startOffset, image } of tokens)
        visitor(tokenType.name, startOffset, startOffset + image.length);
    },
  };
}
