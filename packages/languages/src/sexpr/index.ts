/**
 * S-expressions: a small Lisp, and the WebAssembly text format.
 *
 * @module
 */

export type { Annotation, Atom, Form, List, Quote } from "./forms.js";
export type { LispToken } from "./lisp.js";
export { type ParseOptions, parse } from "./parse.js";
export {
  createTokenizer,
  type Dialect,
  type DialectOptions,
  type DialectToken,
  tokenize,
} from "./tokenize.js";
export type { WatToken } from "./wat.js";
