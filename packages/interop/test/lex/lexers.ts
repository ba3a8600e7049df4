import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { compileLex, type Lexer, type LexOptions } from "@toks/interop/lex";

export const require = createRequire(import.meta.url);

export function fixture(name: string): string {
  return readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
}

/** Runs a generated module where there is no `require`. */
export function ours(grammar: string, options?: LexOptions): Lexer {
  const module = { exports: {} };
  compileFunction(compileLex(grammar, options), ["module"])(module);
  return module.exports as Lexer;
}

export function jisonLex(grammar: string): Lexer {
  return compileFunction(`${require("jison-lex").generate(grammar)}\nreturn lexer;`)();
}

/** What `read` makes of each token before the end. */
export function drain<Item>(lexer: Lexer, input: string, read: (token: string | number) => Item): Item[] {
  const items: Item[] = [];
  lexer.setInput(input, {});
  for (let token = lexer.lex(); token !== 1; token = lexer.lex()) items.push(read(token));
  return items;
}

/** Each token as `TYPE text`. */
export function tokens(grammar: string, input: string): string[] {
  const lexer = ours(grammar);
  return drain(lexer, input, (token) => `${token} ${lexer.yytext}`);
}

/** Each token as `text line:column-line:column`. */
export function places(grammar: string, input: string): string[] {
  const lexer = ours(grammar);
  return drain(lexer, input, () => {
    const { first_line, first_column, last_line, last_column } = lexer.yylloc;
    return `${lexer.yytext} ${first_line}:${first_column}-${last_line}:${last_column}`;
  });
}
