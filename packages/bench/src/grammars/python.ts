// The tokens of Python 3.11, in which an f-string is one token.

import { type Grammar, type Rule, whitespaceRule, words } from "./grammar.js";

const keywords = words(`
  False None True and as assert async await break class continue def del elif else except finally for from global
  if import in is lambda nonlocal not or pass raise return try while with yield`);

const symbols = words(`
  **= //= <<= >>= ... -> := ** // << >> += -= *= /= %= @= &= |= ^= <= >= == !=
  ( ) [ ] { } , : ; . = + - * / % @ & | ^ ~ < >`);

function strings(quote: string): string[] {
  const [long, short] = [`[^${quote}\\\\]*`, `[^${quote}\\\\\\n]*`];
  const escaped = String.raw`\\[\s\S]`;
  return [
    `${quote}{3}${long}(?:(?:${escaped}|${quote}{1,2}(?:[^${quote}\\\\]|${escaped}))${long})*${quote}{3}`,
    `${quote}${short}(?:${escaped}${short})*${quote}`,
  ];
}

const string = new RegExp(`[bfruBFRU]{0,2}(?:${['"', "'"].flatMap(strings).join("|")})`);

const rules: Rule[] = [
  { type: "comment", regex: /#[^\n]*/, skip: true },
  { type: "string", regex: string, lineBreaks: true },
  { type: "identifier", regex: /[A-Za-z_]\w*/, keywords },
  { type: "number", regex: /\.?\d(?:[eE][+-]|[\w.])*/ },
];

/** For Toks, whose `IndentationParser` reads the line breaks. */
export const grammar: Grammar = { rules: [whitespaceRule(/[ \t\n]+/), ...rules], symbols };

/** For the peers, whose tokens then go through `withLayout`. A line break takes the next line's indentation along. */
export const withLineBreaks: Grammar = {
  rules: [
    { type: "whitespace", regex: /[ \t]+/, skip: true },
    { type: "lineBreak", regex: /\n */, lineBreaks: true },
    { type: "continuation", regex: /\\\n/, skip: true, lineBreaks: true },
    ...rules,
  ],
  symbols,
};
