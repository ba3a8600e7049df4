import { GrammarError, type Toks } from "@toks/core";

/** Refuses at once what is no tokenizer, such as the rules that one could be made from. */
export function checkTokenizer(owner: string, toks: Toks): void {
  if (typeof toks?.cursor === "function") return;
  throw new GrammarError(`${owner} takes a tokenizer. Make one with new Toks() or defineLanguage().`);
}
