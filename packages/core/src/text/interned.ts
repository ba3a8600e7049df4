/**
 * The copy of a string that the engine shares between all names of properties and literals in code. Comparing two
 * such copies compares only their addresses, and V8 keeps them among its old objects.
 */
export function interned(text: string): string {
  return Object.keys({ __proto__: null, [text]: 0 })[0];
}
