import { quote } from "@toks/core";
import { isContainer, typeOf } from "./values.js";

/** How many choices a message lists. */
const LISTED = 10;

/** A value for a message: short, and safe to print. */
export function show(value: unknown): string {
  if (typeof value === "string") return quote(value);
  return isContainer(value) || typeof value === "function" ? named(typeOf(value)) : String(value);
}

/** `a, b or c`, cut short if there are many. */
export function choices(words: readonly string[]): string {
  if (words.length > LISTED + 1)
    return `${words.slice(0, LISTED).join(", ")} or ${words.length - LISTED} more`;
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : words.join();
}

/** The reason for a value that has none of the types. */
export function wrongType(types: readonly string[], value: unknown): string {
  return `must be ${choices(types.map(named))}, not ${show(value)}`;
}

function named(type: string): string {
  if (type === "null") return type;
  return `${/^[aeiou]/.test(type) ? "an" : "a"} ${type}`;
}
