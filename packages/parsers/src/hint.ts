import type { ParserHints } from "@toks/core";

/**
 * Gives a class a hint that is worked out when it is read. Unlike a getter in the class body, it lets a subclass give
 * that hint as a field too.
 */
export function defineHint<Owner extends ParserHints, Name extends "pattern" | "modes" | "types">(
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
