import type { TokenType } from "../analysis/messages.js";

const CATEGORIES = new Set(["comment", "identifier", "keyword", "number", "string", "symbol"]);
/** How many `colour-N` classes colours.css has. */
const SPARE_COLOURS = 4;

/** The class that colours a type: by its category, or else by its name, so that it stays the same through edits. */
export function colourOf({ name, category }: TokenType): string {
  if (category && CATEGORIES.has(category)) return `colour-${category}`;
  if (name === "error" && !category) return "colour-error";
  let hash = 0;
  for (const char of category ?? name) hash = (hash * 31 + char.charCodeAt(0)) % 65_521;
  return `colour-${hash % SPARE_COLOURS}`;
}
