import { StreamLanguage } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import { defineLanguage, StandardToks } from "@toks/parsers";
import type { Lexer } from "nearley";
import { assertType, expectTypeOf, test } from "vitest";
import { toCodeMirrorParser, toNearleyLexer } from "../../src/adapters/index.js";

const toks = new StandardToks().addNumber("number", { value: Number });

test("a nearley lexer fits nearley's types, and those that nearleyc writes", () => {
  assertType<Lexer>(toNearleyLexer(toks));
  expectTypeOf(toNearleyLexer(defineLanguage({}))).toExtend<{ formatError: (token: never) => string }>();
});

test("a stream parser fits CodeMirror's types, with tags and without", () => {
  expectTypeOf(StreamLanguage.define(toCodeMirrorParser(toks))).toExtend<StreamLanguage<unknown>>();
  const mixed = toCodeMirrorParser(toks, { a: tags.atom, b: [tags.strong], c: "keyword", d: null });
  expectTypeOf(StreamLanguage.define({ ...mixed, name: "mixed" })).toExtend<StreamLanguage<unknown>>();
});
