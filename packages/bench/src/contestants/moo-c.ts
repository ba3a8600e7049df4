// The token types of `toks/c` in moo. It takes less care than `toks/c` does: no splice inside a word, no Unicode
// names, no check of escapes, and little of suffixes.

import moo from "moo";
import * as c from "../grammars/c.js";

const C23_KEYWORDS =
  `alignas alignof bool constexpr false nullptr static_assert thread_local true typeof typeof_unqual
  _BitInt _Decimal32 _Decimal64 _Decimal128`.split(/\s+/);

/** moo looks up single characters in a table, without its regex, but only those ahead of all other rules. */
const ALONE = "( ) [ ] { } , ;".split(" ");
const PUNCTUATION = "<: :> <% %> :: : ...".split(" ");
const OPERATORS = c.punctuators.filter((text) => ![...ALONE, ...PUNCTUATION, "$"].includes(text));

const code: moo.Rules = {
  alone: ALONE.map((match) => ({ match, type: () => "punctuation" })),
  skipped: [
    { match: c.whitespace, lineBreaks: true },
    { match: c.blockComment, lineBreaks: true },
    { match: c.lineComment },
    { match: c.lineSplice, lineBreaks: true },
  ],
  string: { match: new RegExp(`(?:u8|[uUL])?${c.string.source}`), lineBreaks: true },
  character: { match: new RegExp(`(?:u8|[uUL])?${c.character.source}`), lineBreaks: true },
  identifier: {
    match: /[A-Za-z_$][\w$]*/,
    type: moo.keywords({ keyword: [...c.keywords, ...C23_KEYWORDS] }),
  },
  float: /(?:0[xX][\dA-Fa-f.]+[pP][+-]?|(?:\d+\.?\d*|\.\d+)[eE][+-]?|\d+\.|\.\d)\w*/,
  integer: /(?:0[xX][\dA-Fa-f]+|\d+)[uUlL]*\b/,
  unknown: /\d\w*/,
  directive: { match: /#(?<=(?<!\\\n)^[ \t]*#)/, next: "name" },
  punctuation: PUNCTUATION,
  operator: OPERATORS,
};

const name: moo.Rules = {
  skipped: [{ match: /[ \t]+/ }, { match: "\n", lineBreaks: true, next: "code" }],
  "directive-name": [
    { match: /include(?=[ \t]*[<"])/, next: "header" },
    { match: /\w+/, next: "code" },
  ],
};

const header: moo.Rules = {
  skipped: /[ \t]+/,
  "header-name": { match: /<[^>\n]*>|"[^"\n]*"/, next: "code" },
};

export const states = { code, name, header };
