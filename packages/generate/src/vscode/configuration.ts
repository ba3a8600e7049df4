// What VS Code needs in order to toggle comments, match brackets and close quotes.

import type { Toks } from "@toks/core";
import { type Grammar, MAIN, type Rule } from "@toks/core/internal";
import { descriptionOf } from "@toks/parsers/internal";
import { mayMatch } from "../oniguruma/analyze.js";
import { readTree } from "../oniguruma/read.js";
import { itemsOf, type Regex } from "../oniguruma/regex.js";

type Pair = readonly [open: string, close: string];

const USUAL_BRACKETS: readonly Pair[] = [
  ["{", "}"],
  ["[", "]"],
  ["(", ")"],
];

/** The data of a `language-configuration.json`, from the rules of the main mode. */
export function languageConfiguration(toks: Toks): object {
  const grammar = toks.compiled();
  const { rules, brackets: declared } = grammar.mode(MAIN).program;
  const pairsOf = (category: string): Pair[] =>
    rules
      .filter(({ type, error }) => grammar.program.categories.get(type) === category && error === undefined)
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
  return {
    comments: { lineComment, blockComment: comments.find(([, close]) => !close.includes("\n")) },
    brackets,
    autoClosingPairs: [
      ...brackets.map(([open, close]) => ({ open, close })),
      ...quotes.map(([open, close]) => ({ open, close, notIn: ["string", "comment"] })),
    ],
    surroundingPairs: [...brackets, ...quotes].filter(([open]) => open.length === 1),
  };
}

/** The opener and closer of a rule's tokens, if both are fixed text. The closer of a line comment is `\n`. */
function delimitersOf(rule: Rule, grammar: Grammar): Pair[] {
  const description = descriptionOf(grammar.callbacks[rule.id].parser);
  if (description?.kind === "pair") {
    const { begin, end, prefix } = description.syntax;
    return typeof begin === "string" && typeof end === "string" && (!prefix || "".search(prefix) === 0)
      ? [[begin, end]]
      : [];
  }
  const [regex] = regexesOf(rule);
  const items = regex ? itemsOf(regex).filter(({ shape }) => shape !== "look") : [];
  const loop = items.findIndex(({ shape }) => shape === "repeat");
  if (loop > 0) return pairOf(items.slice(0, loop), loop === items.length - 1 ? "\n" : items.slice(loop + 1));
  const entered = rule.move?.enter?.at(-1);
  const inside = entered === undefined ? [] : grammar.mode(entered).program.rules;
  const [closer] = inside.filter(({ move }) => move?.leave).flatMap(regexesOf);
  return closer ? pairOf(items, itemsOf(closer)) : [];
}

function pairOf(opener: readonly Regex[], closer: readonly Regex[] | string): Pair[] {
  const [open, close] = [textOf(opener), typeof closer === "string" ? closer : textOf(closer)];
  return open && close ? [[open, close]] : [];
}

/** The text that the items spell, if they spell one in any letter case. */
function textOf(items: readonly Regex[]): string | undefined {
  const letters = items
    .filter(({ shape }) => shape !== "look")
    .map((item) => {
      if (item.shape !== "chars" || item.ranges.some(([first, last]) => first !== last)) return undefined;
      const [char, ...others] = item.ranges.map(([code]) => String.fromCodePoint(code));
      return others.every(
        (other) => other.toUpperCase() === char || other.toLowerCase() === char.toLowerCase(),
      )
        ? char
        : undefined;
    });
  return letters.includes(undefined) ? undefined : letters.join("");
}

function regexesOf({ cases }: Rule): Regex[] {
  return cases.filter(({ opener }) => !opener).map(({ tree }) => readTree(tree, () => {}));
}

function distinct(pairs: readonly Pair[]): Pair[] {
  return pairs.filter(([open], index) => pairs.findIndex(([other]) => other === open) === index);
}
