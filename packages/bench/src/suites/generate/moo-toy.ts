// The playground's toy language for moo. Importing this module compiles it, as a user's program would.

import moo from "moo";
import { collect, namedByText } from "../../contestants/moo-helpers.js";

const opener = { match: /\/\*/u, push: "comment" };

const lexer = moo.states({
  main: {
    // moo looks up single characters in a table, but only those ahead of all other rules.
    ...namedByText(["<", "+", "-", "(", ")", "{", "}", ",", ";"]),
    skipped: [{ match: /\s+/u, lineBreaks: true }, { match: /\/\/[^\r\n]*/u }, opener],
    colour: /#[0-9a-fA-F]{6}/u,
    annotation: /@\w+/u,
    string: { match: /"(?:[^"\\\r\n]|\\.)*"/u, value: (text) => JSON.parse(text) },
    hex: /0[xX][0-9a-fA-F]+/u,
    float: /\d+(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/u,
    integer: /\d+/u,
    identifier: {
      match: /[\p{ID_Start}_]\p{ID_Continue}*/u,
      type: moo.keywords(namedByText(["fn", "let", "if", "else", "return"])),
    },
    ...namedByText(["==", "="]),
  },
  comment: {
    skipped: [opener, { match: /\*\//u, pop: 1 }, { match: /[^*/]+|[*/]/u, lineBreaks: true }],
  },
});

/** Every token but the skipped ones. */
export function run(source: string): moo.Token[] {
  return collect(lexer, source);
}
