import { type CharSet, singleChar } from "./char-set.js";

/** A pattern as a tree. Groups leave no node, and `^`, `$` and `\b` are written as lookarounds. */
export type Syntax =
  | { readonly kind: "set"; readonly set: CharSet }
  | { readonly kind: "sequence"; readonly items: readonly Syntax[] }
  | { readonly kind: "choice"; readonly items: readonly Syntax[] }
  | Repeat
  | Look
  | { readonly kind: "opaque"; readonly what: string };

/** A quantifier. `max` may be infinite. */
export interface Repeat {
  readonly kind: "repeat";
  readonly body: Syntax;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

/** A lookahead or lookbehind. */
export interface Look {
  readonly kind: "look";
  readonly direction: "ahead" | "behind";
  readonly negated: boolean;
  readonly body: Syntax;
}

/** One character of `set`. */
export function oneOf(set: CharSet): Syntax {
  return { kind: "set", set };
}

/** Each item in turn. */
export function sequence(items: readonly Syntax[]): Syntax {
  return items.length === 1 ? items[0] : { kind: "sequence", items };
}

/** The first item that leads to a match. */
export function choice(items: readonly Syntax[]): Syntax {
  return items.length === 1 ? items[0] : { kind: "choice", items };
}

/** Exact text, as a regex without the `u` flag matches it. */
export function literal(text: string, ignoreCase = false): Syntax {
  const flags = ignoreCase ? "i" : "";
  return sequence(text.split("").map((unit) => oneOf(singleChar(unit.charCodeAt(0), flags))));
}

/** A lookaround, split over its alternatives so that as many as possible test just one character. */
export function look(direction: Look["direction"], negated: boolean, body: Syntax): Syntax {
  if (body.kind === "look") return { ...body, negated: negated !== body.negated };
  if (body.kind !== "choice") return { kind: "look", direction, negated, body };
  const parts = body.items.map((item) => look(direction, negated, item));
  return negated ? sequence(parts) : choice(parts);
}
