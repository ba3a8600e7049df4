import { generateLexer, toTextMate } from "toks/generate";
import { readGrammar } from "../analysis/grammar.js";

/** What to make of a grammar. `name` is that of its language. */
export interface Order {
  readonly kind: "lexer" | "textmate";
  readonly grammar: string;
  readonly name: string;
}

/** A file, with what it could not carry over exactly, or why there is none. */
export type Outcome =
  | { readonly filename: string; readonly text: string; readonly warnings: readonly string[] }
  | { readonly refusal: string };

/** Makes the file that is ordered. */
export function generate({ kind, grammar, name }: Order): Outcome {
  const read = readGrammar(grammar);
  if ("problem" in read) return { refusal: "Mend the mistake in the grammar first." };
  try {
    if (kind === "lexer")
      return { filename: `${name}.lexer.mjs`, text: generateLexer(read.toks).code, warnings: [] };
    const { grammar: made, warnings } = toTextMate(read.toks, { name });
    return { filename: `${name}.tmLanguage.json`, text: `${JSON.stringify(made, null, 2)}\n`, warnings };
  } catch (error) {
    return { refusal: (error as Error).message };
  }
}
