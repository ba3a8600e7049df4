// A JavaScript-like language of some 130 rules, put in order by hand: npm run example many-rules [FILE]

import { Toks } from "toks";
import { printTokens } from "./terminal/print.js";
import { withSource } from "./terminal/with-source.js";

const KEYWORDS = `
  as async await break case catch class const continue default delete else enum export extends finally for from
  function if implements import in instanceof interface let new package private protected public return static
  super switch this throw try typeof var while yield
  any array boolean byte char double float int long map object set short string void
  false Infinity NaN null true undefined`;

// Longest first, so that none takes the start of another.
const OPERATORS = `
  <<< >>> === !== <<= >>= **=
  ++ -- ** == != <= >= && || << >> += -= *= /= %= &= |= ^= ~= ->
  + - * / % = < > ! & | ^ ~ ? : ; , . ( ) [ ] { }`;

const toks = new Toks({ fallback: "error" });

// Comments go before the operator `/`.
toks.addRegex(/\/\/.*/, "comment");
toks.addRegex(/#.*/, "comment");
toks.addBeginEndPair("/*", "*/", "comment");

for (const quote of "\"'`") {
  toks.addBeginEndPair(quote, quote, "string-literal", { keepBegin: false, keepEnd: false, escape: "\\" });
}

// Integers go last, as every other number starts with one.
toks.addRegex(/0x[\da-f]+/i, "hex-literal");
toks.addRegex(/0b[01]+/i, "binary-literal");
toks.addRegex(/0o[0-7]+/i, "octal-literal");
toks.addRegex(/\d+\.\d+/, "float-literal");
toks.addRegex(/\d+/, "integer-literal");

// As whole words, keywords need no order: `in` leaves `int` and `index` alone.
for (const word of KEYWORDS.trim().split(/\s+/)) toks.addKeyword(word, word, { wholeWord: true });
toks.addRegex(/[A-Za-z_$][\w$]*/, "identifier");

for (const operator of OPERATORS.trim().split(/\s+/)) toks.addKeyword(operator, operator);

await withSource("many-rules.txt", (source, filename) => {
  console.log(`${toks.explain().length} rules`);
  printTokens(toks.tokenize(source, { filename }));
});
