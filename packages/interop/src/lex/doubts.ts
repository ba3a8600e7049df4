import { quote } from "@toks/core";
import type { Grammar } from "./format/grammar.js";
import { STRING } from "./format/pattern.js";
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

  function warn(at: number, here: string, inFlex: string): void {
    reader.warn(at, `${here}, as in jison-lex, and not ${inFlex} as in flex`);
  }

  for (const { landmarks } of [...patterns.values(), ...rules.map(({ pattern }) => pattern)]) {
    for (const at of landmarks) {
      reader.stream.seek(at);
      const char = reader.stream.peek();
      if (char in UNLIKE_FLEX) warn(at, ...UNLIKE_FLEX[char]);
      const escapes = [...(reader.take(STRING) ?? "").matchAll(/\\(.)/g)];
      const kept = escapes.find(([, escaped]) => !`${char}\\u`.includes(escaped));
      if (kept) warn(at + kept.index, `in a string, ${kept[0]} is two characters`, "one");
    }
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
