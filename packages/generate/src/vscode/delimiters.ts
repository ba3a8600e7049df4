// The openers and closers of comments and strings, as far as they are fixed text.

import type { Grammar, ModeProgram, Rule } from "@toks/core/internal";
import { canBeEmpty, widthOf } from "../oniguruma/analyze.js";
import { ALL, isWithin } from "../oniguruma/ranges.js";
import { IGNORE, itemsOf, type Regex } from "../oniguruma/regex.js";
import { type Case, casesOfRule, referencesOf, regexOf } from "../textmate/cases.js";

/** Letters before a quote, as in `r"`, only say what kind of string it opens. */
const PREFIXED = /^\p{L}+["'`]+$/u;

/** The closer of a line comment is `\n`. */
export type Delimiters = readonly [open: string, close: string];

/** The delimiters of a rule's tokens. They are those of its joined tokens if it has any, or else of its first case. */
export function delimitersOf(rule: Rule, grammar: Grammar): Delimiters[] {
  const cases = casesOfRule(rule, grammar).filter(({ given, fails }) => !given.opener && !fails);
  const openers = cases.filter(({ joined }) => joined);
  return (openers.length > 0 ? openers : cases.slice(0, 1)).flatMap((each) => {
    const [open, close] = textsOf(each, grammar);
    const needsPrefix = "regex" in each.given && PREFIXED.test(open ?? "");
    return open && close && !needsPrefix && !startsInput(each) ? [[open, close] as const] : [];
  });
}

/** Whether it matches only at the start of the input, as a `#!` line does. */
function startsInput(each: Case): boolean {
  const [first] = itemsOf(regexOf(each, IGNORE));
  const looksBehind = first?.shape === "look" && first.direction === "behind" && first.negated;
  return looksBehind && first.body.shape === "chars" && isWithin(ALL, first.body.ranges);
}

function textsOf(each: Case, grammar: Grammar): (string | undefined)[] {
  const items = solidItemsOf(each);
  if (each.joined) return [textOf(withoutOptional(items)), closerOf(each.joined, grammar)];
  const loop = items.findIndex(({ shape }) => shape === "repeat");
  if (loop > 0)
    return [textOf(items.slice(0, loop)), loop === items.length - 1 ? "\n" : textOf(items.slice(loop + 1))];
  const entered = each.move?.enter?.at(-1);
  return entered === undefined ? [] : [textOf(items), closerOf(grammar.mode(entered).program, grammar)];
}

/** The text of the first case that leaves the mode. */
function closerOf({ rules }: ModeProgram, grammar: Grammar): string | undefined {
  const closer = rules.flatMap((rule) => casesOfRule(rule, grammar)).find(({ move }) => move?.leave);
  if (!closer || referencesOf(closer).length > 0) return undefined;
  return textOf(withoutOptional(solidItemsOf(closer)));
}

/** What may be left out, as the `r` of `r?"` may, is no part of a delimiter. */
function withoutOptional(items: readonly Regex[]): Regex[] {
  return items.filter((item) => !canBeEmpty(item));
}

/** The parts of a case's regex that may consume text. */
function solidItemsOf(each: Case): Regex[] {
  return itemsOf(regexOf(each, IGNORE)).filter((item) => widthOf(item).max > 0);
}

/** The text that the items spell, if they spell one. It may have other letter cases, or other forms of its accents. */
function textOf(items: readonly Regex[]): string | undefined {
  const parts = items.map((item) => {
    const [first, ...others] = spellingsOf(item);
    const plain = (text: string | undefined): string | undefined =>
      text?.normalize().toUpperCase().toLowerCase();
    return others.every((other) => plain(other) === plain(first)) ? first : undefined;
  });
  return parts.includes(undefined) ? undefined : parts.join("");
}

/** The texts that one item matches. One that is not plain text is `undefined`. */
function spellingsOf(item: Regex): (string | undefined)[] {
  if (item.shape === "choice") return item.items.map((each) => textOf(itemsOf(each)));
  if (item.shape !== "chars") return [];
  return item.ranges.map(([first, last]) => (first === last ? String.fromCodePoint(first) : undefined));
}
