import { quote } from "@toks/core";
import type { Grammar } from "./format/grammar.js";
import type { Reader } from "./format/reader.js";

/** What a character of a pattern means here, and what it means to flex. */
const UNLIKE_FLEX: Readonly<Record<string, readonly [string, string]>> = {
  "^": ['"^" is the start of the token', "of a line"],
  $: ['"$" is the end of the input', "of a line"],
  "/": ['"/" looks ahead over one element', "over the rest of the pattern"],
};

const SETS_OPTION =
  /(?<!\byy\.)\boptions\s*(?:\.\s*|\[\s*["'])(flex|backtrack_lexer|case-insensitive)(?:["']\s*\])?\s*(?:\|\||&&|\?\?)?=(?!=)/g;

/** Under `%options flex`, warns of the parts of patterns that mean one thing here and another to flex itself. */
export function warnOfFlex({ options, patterns, rules }: Grammar, reader: Reader): void {
  if (!options.has("flex")) return;
  for (const { landmarks } of [...patterns.values(), ...rules.map(({ pattern }) => pattern)]) {
    for (const at of landmarks) {
      const [here, inFlex] = UNLIKE_FLEX[reader.source[at]];
      reader.warn(at, `${here}, as in jison-lex, and not ${inFlex} as in flex`);
    }
  }
}

/** Warns of what jison-lex does not read as it is written, unless the file has a form that jison-lex lacks. */
export function warnOfJisonLex({ options, patterns, preludes, rules }: Grammar, reader: Reader): void {
  if (rules.some(({ action, isNested }) => !action || isNested)) return;
  const places = [...options.values()];
  const [first, last] = [Math.min(...places), Math.max(...places)];
  if (reader.source.slice(first, last).includes("%options"))
    reader.warn(first, "jison-lex keeps only the last %options. Put them on one line");
  if (preludes.length > 1)
    reader.warn(
      preludes[1].at,
      "jison-lex runs the %{ … %} blocks from the last to the first. Join them into one",
    );
  // A word is text to jison-lex only in a rule.
  const misread = [
    ...Array.from(patterns.values(), ({ unquoted }) => unquoted.at(0)),
    ...rules.map(({ pattern }) => pattern.unquoted.find(({ text }) => /\W/.test(text))),
  ];
  for (const { at, text } of misread.flatMap((found) => found ?? [])) {
    const reason = text.startsWith("\\")
      ? `jison-lex knows ${text} only with its digits in upper case`
      : `jison-lex does not take an unquoted ${quote(text)} for text, as Toks does. Quote it to get the same in both`;
    reader.warn(at, reason);
  }
}

/** Warns of code that sets an option that the tables were built for. */
export function warnOfSetOptions({ preludes, rules, epilogue }: Grammar, reader: Reader): void {
  for (const code of [...preludes, ...rules.flatMap(({ action }) => action ?? []), epilogue]) {
    for (const { 1: name, index } of code.text.matchAll(SETS_OPTION)) {
      const effect =
        name === "case-insensitive"
          ? "is set by code, which has no effect"
          : "is set by code, after which the rules run as native regexes, which may be slow";
      reader.warn(code.at + index, `the option ${quote(name)} ${effect}. Set it with %options`);
    }
  }
}
