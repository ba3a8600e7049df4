import { defineLanguage, type Toks } from "toks";
import { ParseError, type Path, parseGrammar } from "toks/json";
import { locate } from "../grammar/locate.js";
import { outlineOf } from "../grammar/outline.js";
import type { PlacedFinding, Problem } from "./messages.js";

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
    return { problem: { message, range: locate(outlineOf(source), path) } };
  }
}

/** What `check()` finds, each with the parts of the grammar's text that it names. */
export function findingsOf(toks: Toks, source: string): PlacedFinding[] {
  const root = outlineOf(source);
  return toks.check().map((finding) => ({
    ...finding,
    ranges: (finding.paths ?? []).flatMap((path) => locate(root, path) ?? []),
  }));
}
