import { expect, test } from "vitest";
import { toCodeMirrorParser, toJisonLexer, toNearleyLexer } from "../../src/adapters/index.js";

test.each([toCodeMirrorParser, toJisonLexer, toNearleyLexer])("%o refuses what is no tokenizer", (adapt) => {
  for (const wrong of [undefined, { keywords: ["if"] }]) {
    expect(() => adapt(wrong as never)).toThrow(`${adapt.name} takes a tokenizer`);
  }
});
