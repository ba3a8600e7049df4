// Runs assignments with a Jison parser over a Toks tokenizer: npm run example jison [FILE]

import { createRequire } from "node:module";
import { errorAt, Toks } from "toks";
import { toJisonLexer } from "toks/adapters";
import { withSource } from "./terminal/with-source.js";

const { Parser } = createRequire(import.meta.url)("jison");

const toks = new Toks({ fallback: "error" })
  .addRegex(/#.*/, "comment", { skip: true })
  .addNumber("NUMBER", { value: Number })
  .addIdentifier("NAME");
for (const symbol of "+-*/()=;") toks.addKeyword(symbol, symbol);

const parser = new Parser(`
%left '+' '-'
%left '*' '/'
%%
program    : statements EOF ;
statements : | statements statement ;
statement  : NAME '=' sum ';'  { yy.names.set($1, $3) } ;
sum        : sum '+' sum       { $$ = $1 + $3 }
           | sum '-' sum       { $$ = $1 - $3 }
           | sum '*' sum       { $$ = $1 * $3 }
           | sum '/' sum       { $$ = $1 / $3 }
           | '(' sum ')'       { $$ = $2 }
           | NAME              { $$ = yy.lookUp($1, @1.range[0]) }
           | NUMBER ;
`);

await withSource("assignments.txt", (source, filename) => {
  const names = new Map<string, number>();
  const lookUp = (name: string, offset: number): number => {
    const value = names.get(name);
    if (value === undefined) throw errorAt(source, offset, `${name} has no value`, { filename });
    return value;
  };
  parser.lexer = toJisonLexer(toks, { filename });
  parser.yy = { names, lookUp };
  parser.parse(source);
  for (const [name, value] of names) console.log(name, "=", value);
});
