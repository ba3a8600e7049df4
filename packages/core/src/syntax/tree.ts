import { type CharSet, singleChar } from "./char-set.js";

/**
 * A pattern as a tree, in which `^`, `$` and `\b` are written as lookarounds. Groups leave no node, unless they are
 * asked for: one that captures is then a sequence whose `group` has its number and any name.
 */
export type Syntax =
  | { readonly shape: "set"; readonly set: CharSet }
  | { readonly shape: "sequence"; readonly items: readonly Syntax[]; readonly group?: readonly string[] }
  | { readonly shape: "choice"; readonly items: readonly Syntax[] }
  | Repeat
  | Look
  | { readonly shape: "opaque"; readonly what: string; readonly refersTo?: string };

/** A quantifier. `max` may be infinite. */
export interface Repeat {
  readonly shape: "repeat";
  readonly body: Syntax;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

/** A lookahead or lookbehind. */
export interface Look {
  readonly shape: "look";
  readonly direction: "ahead" | "behind";
  readonly negated: boolean;
  readonly body: Syntax;
}

/** One character of `set`. */
export function oneOf(set: CharSet): Syntax {
  return { shape: "set", set };
}

/** Each item in turn. */
export function sequence(items: readonly Syntax[]): Syntax {
  return items.length === 1 ? items[0] : { shape: "sequence", items };
}

/** The first item that leads to a match. */
export function choice(items: readonly Syntax[]): Syntax {
  return items.length === 1 ? items[0] : { shape: "choice", items };
}

/** The trees of ASCII's characters, which all literals share. */
const exactUnits: Syntax[] = [];
const foldedUnits: Syntax[] = [];

/** Exact text, as a regex without the `u` flag matches it. */
export function literal(text: string, ignoreCase = false): Syntax {
  const known = ignoreCase ? foldedUnits : exactUnits;
  const items: Syntax[] = [];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    const item = known[unit] ?? oneOf(singleChar(unit, ignoreCase ? "i" : ""));
    if (unit < 0x80) known[unit] = item;
    items.push(item);
  }
  return sequence(items);
}

/** A lookaround, split over its alternatives so that as many as possible test just one character. */
export function look(direction: Look["direction"], negated: boolean, body: Syntax): Syntax {
  if (body.shape === "look") return { ...body, negated: negated !== body.negated };
  if (body.shape !== "choice") return { shape: "look", direction, negated, body };
  const parts = body.items.map((item) => look(direction, negated, item));
  return negated ? sequence(parts) : choice(parts);
}
