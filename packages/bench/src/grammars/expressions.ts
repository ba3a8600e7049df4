// The tokens of the generated texts.

import { type Grammar, whitespaceRule, words } from "./grammar.js";

function expressions(name: RegExp): Grammar {
  return {
    rules: [
      { type: "name", regex: name },
      { type: "integer", regex: /\d+/ },
      { type: "string", regex: /"[^"\n]*"/ },
      whitespaceRule(/[ \n]+/),
    ],
    symbols: words("( ) = + , ;"),
  };
}

export const ascii = expressions(/[A-Za-z_]\w*/);

/** chevrotain cannot optimize the u flag, so letters are given as ranges. */
export const wide = expressions(/[A-Za-z_\u00c0-\u1fff\u3040-\u9fff][\w\u00c0-\u1fff\u3040-\u9fff]*/);

/** What a template holds between its substitutions. */
export const templateText = /[^`$]+/;

/** What follows the `#` of a tag. */
export const word = /\w+/;
