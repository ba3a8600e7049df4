import { defineLanguage } from "toks";
import { highlight, semanticTokens, TokenDocument } from "toks/editor";
import { expectTypeOf, test } from "vitest";

const toy = defineLanguage({ keywords: ["if"], numbers: { type: "number", decode: true } });

test("a document has the tokens of a run with trivia and onError", () => {
  const document = new TokenDocument(toy, "");
  expectTypeOf(document.tokens()).toEqualTypeOf(toy.tokenize("", { trivia: true, onError() {} }));
  expectTypeOf(semanticTokens(document).data).toEqualTypeOf<number[]>();
  expectTypeOf(highlight(toy, "")).toBeString();
});
