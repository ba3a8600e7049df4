// The tokens of C17.

import { type Grammar, whitespaceRule, words } from "./grammar.js";

export const keywords = words(`
  auto break case char const continue default do double else enum extern float for goto if inline int long
  register restrict return short signed sizeof static struct switch typedef union unsigned void volatile while
  _Alignas _Alignof _Atomic _Bool _Complex _Generic _Imaginary _Noreturn _Static_assert _Thread_local`);

/** Longest first. `$` is not C, but sqlite3.c has a Tcl script under an `#if 0`. */
export const punctuators = words(`
  %:%: ... <<= >>= -> ++ -- << >> <= >= == != && || *= /= %= += -= &= ^= |= ## <: :> <% %> %:
  [ ] ( ) { } . & * + - ~ ! / % < > ^ | ? : ; = , # $`);

export const whitespace = /[ \t\n\r\f\v]+/;
export const lineSplice = /\\\n/;
export const blockComment = /\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\//;
export const lineComment = /\/\/[^\n]*/;
export const identifier = /[A-Za-z_]\w*/;
/** The standard's preprocessing number: every integer and floating constant, with its suffix. */
export const number = /\.?\d(?:[eEpP][+-]|[\w.])*/;
export const string = /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"/;
export const character = /'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'/;

export const grammar: Grammar = {
  rules: [
    whitespaceRule(whitespace),
    { type: "blockComment", regex: blockComment, skip: true, lineBreaks: true },
    { type: "lineComment", regex: lineComment, skip: true },
    { type: "splice", regex: lineSplice, skip: true, lineBreaks: true },
    { type: "identifier", regex: identifier, keywords },
    { type: "number", regex: number },
    { type: "string", regex: string, lineBreaks: true },
    { type: "character", regex: character, lineBreaks: true },
  ],
  symbols: punctuators,
};
