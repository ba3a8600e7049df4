/**
 * Compiles `.l` files, in the format of jison-lex, into lexers that run without Toks.
 *
 * @module
 */

export { compileLex } from "./compile-lex.js";
export type { Lexer, LexerErrorDetails, LexerLocation, LexerToken } from "./lexer.js";
export type { LexOptions, SyntaxFault } from "./options.js";
