import { StreamLanguage } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import { defineLanguage } from "@toks/language";
import { StandardToks } from "@toks/parsers";
import { createToken, type ILexingResult, type TokenType, type TokenVocabulary } from "chevrotain";
import type { Lexer } from "nearley";
import { assertType, expectTypeOf, test } from "vitest";
import {
  type NearleyLexer,
  toChevrotain,
  toCodeMirrorParser,
  toNearleyLexer,
} from "../../src/adapters/index.js";

const toks = new StandardToks().addNumber("number", { value: Number });

test("a nearley lexer fits nearley's types, and those that nearleyc writes", () => {
  assertType<Lexer>(toNearleyLexer(toks));
  assertType<NearleyLexer["next"]>(() => defineLanguage({}).cursor("").next());
  expectTypeOf(toNearleyLexer(defineLanguage({}))).toExtend<{ formatError: (token: never) => string }>();
});

test("a stream parser fits CodeMirror's types, with tags and without", () => {
  expectTypeOf(StreamLanguage.define(toCodeMirrorParser(toks))).toExtend<StreamLanguage<unknown>>();
  const mixed = toCodeMirrorParser(toks, { a: tags.atom, b: [tags.strong], c: "keyword", d: null });
  expectTypeOf(StreamLanguage.define({ ...mixed, name: "mixed" })).toExtend<StreamLanguage<unknown>>();
});

test("a chevrotain lexer fits chevrotain's types, and knows the tokenizer's", () => {
  const lexer = toChevrotain(toks, createToken);
  assertType<ILexingResult>(lexer.tokenize(""));
  assertType<TokenVocabulary>(lexer.vocabulary);
  expectTypeOf(lexer.types.number).toEqualTypeOf<TokenType>();
  expectTypeOf(lexer.types).not.toHaveProperty("numbre");
  const number = createToken({ name: "number" });
  assertType<ILexingResult>(toChevrotain(toks, [number]).tokenize(""));
  assertType<ILexingResult>(toChevrotain(toks, { number }).tokenize(""));
  const labelled = toChevrotain(toks, (config) => createToken({ ...config, label: config.name }));
  expectTypeOf(labelled.types.number).toEqualTypeOf<TokenType>();
});
