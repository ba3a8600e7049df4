import { type FirstToken, keywords, patterns, source, symbols } from "./grammar.js";

export const firstToken: FirstToken = ({ Toks }, options) => {
  const toks = new Toks({ ...options, fallback: "error" });
  for (const pattern of patterns) toks.addRegex(new RegExp(pattern.source), pattern.type);
  // A rule for each word, rather than the identifier's keyword table: the harder case for the compiler.
  for (const word of keywords) toks.addKeyword(word, word, { wholeWord: true });
  toks.addIdentifier("identifier", { unicode: true });
  for (const text of symbols) toks.addKeyword(text, text);
  return toks.tokenize(source)[0].text;
};
