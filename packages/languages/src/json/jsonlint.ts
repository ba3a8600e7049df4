import { compile } from "./compile.js";
import { parse } from "./parse.js";
import { print } from "./print.js";
import { tokenize } from "./tokenize.js";

/** The functions of jsonlint, for programs that import that package whole. */
export const jsonlint: {
  /** See {@link parse}. */
  readonly parse: typeof parse;
  /** See {@link tokenize}. */
  readonly tokenize: typeof tokenize;
  /** See {@link print}. */
  readonly print: typeof print;
  /** See {@link compile}. */
  readonly compile: typeof compile;
} = { parse, tokenize, print, compile };
