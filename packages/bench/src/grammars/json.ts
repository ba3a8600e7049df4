import { type Grammar, whitespaceRule, words } from "./grammar.js";

export const string = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/;

export const grammar: Grammar = {
  rules: [
    { type: "string", regex: string },
    { type: "number", regex: /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/ },
    whitespaceRule(/[ \t\n\r]+/),
  ],
  symbols: words("{ } [ ] : , true false null"),
};
