import type { Position } from "@toks/core";
import type { Dialect, DialectToken } from "./tokenize.js";

/** A token that is a form by itself. */
export type Atom<Name extends Dialect = Dialect> = Exclude<
  DialectToken<Name>,
  { type: "(" | ")" | "[" | "]" | "{" | "}" | "quote" | "annotation" | "comment" }
>;

/** Forms in brackets. Its position is that of the opening one. */
export interface List<Name extends Dialect = Dialect> extends Position {
  /** Tells it from other forms. */
  type: "list";
  /** The opening bracket. */
  bracket: "(" | "[" | "{";
  /** The offset just past the closing bracket. */
  end: number;
  /** What it holds. */
  children: Form<Name>[];
}

/** In a Lisp, a quote and the form after it: `'(a b)`. */
export interface Quote extends Position {
  /** Tells it from other forms. */
  type: "quote";
  /** The offset just past the form. */
  end: number;
  /** The one form. */
  children: [Form<"lisp">];
}

/** In `"wat"`, `(@name …)`. WebAssembly itself treats it as whitespace. */
export interface Annotation extends Position {
  /** Tells it from other forms. */
  type: "annotation";
  /** What follows the `@`. */
  name: string;
  /** The offset just past the closing bracket. */
  end: number;
  /** What follows the name. */
  children: Form<"wat">[];
}

/** An atom, or something with `children`. */
export type Form<Name extends Dialect = Dialect> =
  Atom<Name> | List<Name> | (Name extends "wat" ? Annotation : Quote);
