import { type CToken, tokenize } from "toks/c";
import type { Tokenizer } from "../../contestants/contestant.js";

export const tokenizer: Tokenizer<CToken[]> = {
  run: (source) => tokenize(source),
  visit(tokens, visitor) {
    for (const token of tokens) visitor(token.type, token.offset);
  },
};
