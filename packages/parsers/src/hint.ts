import type { ParserHints } from "@toks/core";

/**
 * Gives a class a hint that is worked out when it is read. A getter in the class body would keep subclasses from
 * declaring that hint as a field, or assigning it in their constructors.
 */
export function defineHint<Owner extends ParserHints, Name extends "pattern" | "types">(
  prototype: Owner,
  name: Name,
  read: (parser: Owner) => ParserHints[Name],
): void {
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Owner) {
      return read(this);
    },
    set(this: Owner, value: unknown) {
      Object.defineProperty(this, name, { value, configurable: true, enumerable: true, writable: true });
    },
  });
}
