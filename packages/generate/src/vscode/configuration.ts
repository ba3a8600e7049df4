// What VS Code needs in order to toggle comments, match brackets and close quotes.

import type { Toks } from "@toks/core";
import { MAIN, type Rule } from "@toks/core/internal";
import { mayMatch } from "../oniguruma/match.js";
import { readTree } from "../oniguruma/read.js";
import { IGNORE, type Regex } from "../oniguruma/regex.js";
import { type Delimiters, delimitersOf } from "./delimiters.js";

const USUAL_BRACKETS: readonly Delimiters[] = [
  ["{", "}"],
  ["[", "]"],
  ["(", ")"],
];

/** The data of a `language-configuration.json`, from the rules of the main mode. */
export function languageConfiguration(toks: Toks): object {
  const grammar = toks.compiled();
  const { rules, brackets: declared } = grammar.mode(MAIN).program;
  const pairsOf = (category: string): Delimiters[] =>
    rules
      .filter(({ type }) => grammar.program.categories.get(type) === category)
      .flatMap((rule) => delimitersOf(rule, grammar))
      .sort(([a], [b]) => a.length - b.length);
  const comments = pairsOf("comment");
  const quotes = distinct(pairsOf("string").filter(([, close]) => !close.includes("\n")));
  const symbols = rules.filter(
    ({ type }) => !["string", "comment"].includes(grammar.program.categories.get(type) ?? ""),
  );
  const isToken = (text: string): boolean =>
    symbols.some((rule) => regexesOf(rule).some((regex) => mayMatch(regex, text)));
  const brackets = distinct([
    ...USUAL_BRACKETS.filter((pair) => pair.every(isToken)),
    ...declared.filter(([open, close]) => open !== close),
  ]);
  const lineComment = comments.find(([, close]) => close === "\n")?.[0];
  // A closer of one character is more likely to be in the text that is to be commented out.
  const blocks = comments.filter(([, close]) => !close.includes("\n"));
  const blockComment = blocks.find(([, close]) => close.length > 1) ?? blocks[0];
  return {
    comments: { lineComment, blockComment },
    brackets,
    autoClosingPairs: [
      ...brackets.map(([open, close]) => ({ open, close })),
      ...quotes.map(([open, close]) => ({ open, close, notIn: ["string", "comment"] })),
    ],
    surroundingPairs: [...brackets, ...quotes].filter(([open]) => open.length === 1),
  };
}

function regexesOf({ cases }: Rule): Regex[] {
  return cases.filter(({ opener }) => !opener).map(({ tree }) => readTree(tree, IGNORE));
}

function distinct(pairs: readonly Delimiters[]): Delimiters[] {
  return pairs.filter(([open], index) => pairs.findIndex(([other]) => other === open) === index);
}
