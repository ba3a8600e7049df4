import moo from "moo";
import { collect } from "../../contestants/moo-helpers.js";
import * as json from "../../grammars/json.js";
import { type Runner, type Runners, regexes } from "./cases.js";

function runner(main: moo.Rules, inside?: moo.Rules): Runner {
  const lexer = moo.states(inside ? { main, inside } : { main });
  return (source) => () => {
    const tokens = collect(lexer, source);
    const { text, offset } = tokens[tokens.length - 1];
    return { tokens: tokens.length, errors: 0, lastLength: text.length, end: offset + text.length };
  };
}

/** moo has no pairs and no chunked input, and its error token takes the rest of the text. */
export const runners: Runners = {
  "string-pair": () => runner({ string: json.string }),
  "string-regex": () => runner({ string: { match: regexes.string, lineBreaks: true } }),
  "unclosed-regex": () =>
    runner({ star: "*", skipped: " ", comment: { match: regexes.comment, lineBreaks: true }, slash: "/" }),
  "repeat-short": () => runner({ run: regexes.nestedRepeat, letter: "a" }),
  "repeat-long": () => runner({ run: regexes.nestedRepeat, letter: "a" }),
  overshoot: () => runner({ run: regexes.overshoot, letter: "a" }),
  "nested-comments": () =>
    runner(
      { word: "x", skipped: [{ match: "(*", push: "inside" }] },
      {
        skipped: [
          { match: "(*", push: "inside" },
          { match: "*)", pop: 1 },
          { match: /[^(*]+|[(*]/, lineBreaks: true },
        ],
      },
    ),
  "nested-modes": () => {
    const open = { match: "(", push: "inside" };
    return runner({ open }, { open, close: { match: ")", pop: 1 } });
  },
};
