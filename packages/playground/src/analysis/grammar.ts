import { defineLanguage, quote, type Toks } from "toks";
import { ParseError, type Path, parseGrammar } from "toks/json";
import { locate } from "../grammar/locate.js";
import { outlineOf, type Part, partAt } from "../grammar/outline.js";
import { fieldsOf, formsOf } from "../grammar/schema.js";
import type { PlacedFinding, Problem } from "./messages.js";

/** A message lists no more fields than this. */
const LISTED_FIELDS = 12;

/** The tokenizer that a grammar's text describes, or the first mistake in it. */
export function readGrammar(source: string): { toks: Toks } | { problem: Problem } {
  try {
    return { toks: defineLanguage(parseGrammar(source)) };
  } catch (error) {
    if (error instanceof ParseError) {
      const end = Math.max(error.span.end.offset, error.offset + 1);
      const range = { from: error.offset, to: Math.min(source.length, end) };
      return { problem: { message: error.reason, range } };
    }
    const { message, path = [] } = error as Error & { path?: Path };
    const root = outlineOf(source);
    return {
      problem: { message: strayField(partAt(root, path), message) ?? message, range: locate(root, path) },
    };
  }
}

/**
 * The message for a field that the schema does not have, unless the library's own offers one that it has. The library
 * also knows the fields that take functions, which a grammar file cannot hold.
 */
function strayField(part: Part, message: string): string | undefined {
  if (!part.key || !part.parent || formsOf(part).length > 0) return undefined;
  const known = fieldsOf(formsOf(part.parent)).filter((name) => name !== "$schema");
  if (known.length === 0 || known.some((name) => message.endsWith(`"${name}"?`))) return undefined;
  const others =
    known.length > LISTED_FIELDS
      ? "press Suggest for those that it has"
      : `use one of ${known.map(quote).join(", ")}`;
  return `A grammar file has no field ${quote(`${part.step}`)} here. Remove it, or ${others}.`;
}

/** What `check()` finds, each with the parts of the grammar's text that it names. */
export function findingsOf(toks: Toks, source: string): PlacedFinding[] {
  const root = outlineOf(source);
  return toks.check().map((finding) => ({
    ...finding,
    ranges: (finding.paths ?? []).flatMap((path) => locate(root, path) ?? []),
  }));
}
