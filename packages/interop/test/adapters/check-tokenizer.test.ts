import { expect, test } from "vitest";
import { toChevrotain, toCodeMirrorParser, toJisonLexer, toNearleyLexer } from "../../src/adapters/index.js";

test.each<(toks: never, second: never) => unknown>([
  toChevrotain,
  toCodeMirrorParser,
  toJisonLexer,
  toNearleyLexer,
])("%o refuses what is no tokenizer", (adapt) => {
  for (const wrong of [undefined, { keywords: ["if"] }]) {
    expect(() => adapt(wrong as never, undefined as never)).toThrow(`${adapt.name} takes a tokenizer`);
  }
});
