import type { Token } from "@toks/core";
import type { Kind } from "./kinds.js";
import type { Reader } from "./reader.js";

const CLOSERS: ReadonlyMap<Kind, Kind> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

const isCloser = (kind: Kind): boolean => kind === ")" || kind === "]" || kind === "}";

/** Whether `__attribute__` or C23's `[[` comes this many tokens ahead. */
export function startsAttribute(reader: Reader, ahead = 0): boolean {
  const kind = reader.peek(ahead);
  return kind === "attribute" || (kind === "[" && reader.peek(ahead + 1) === "[");
}

/** How far ahead the first token after any attributes is. */
export function pastAttributes(reader: Reader, from = 0): number {
  let ahead = from;
  while (startsAttribute(reader, ahead)) {
    if (reader.peek(ahead) === "attribute") ahead++;
    let depth = 0;
    do {
      const kind = reader.peek(ahead);
      if (kind === "end") return ahead;
      if (CLOSERS.has(kind)) depth++;
      else if (isCloser(kind)) depth--;
      ahead++;
    } while (depth > 0);
  }
  return ahead;
}

/** Any number of attributes. Each has a grammar of its own, so only their brackets are checked. */
export function attributes(reader: Reader): void {
  while (startsAttribute(reader)) {
    const start = reader.start();
    const bracket = reader.accept("attribute") ? "(" : "[";
    balanced(reader, bracket, reader.open(bracket));
    reader.finish("attribute_specifier", start);
  }
}

/** Any tokens in matching brackets, up to and including the closer of a bracket that has been opened. */
export function balanced(reader: Reader, bracket: Kind, opener: Token): void {
  while (!isCloser(reader.kind) && !reader.at("end") && !reader.at("other")) {
    const { kind } = reader;
    if (CLOSERS.has(kind)) balanced(reader, kind, reader.open(kind));
    else reader.take();
  }
  reader.close(CLOSERS.get(bracket) as Kind, opener);
}
