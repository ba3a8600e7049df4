import { why } from "toks/inspect";
import { locate } from "../grammar/locate.js";
import { outlineOf } from "../grammar/outline.js";
import { readGrammar } from "./grammar.js";
import type { Account, Question } from "./messages.js";

/** Many questions in a row are about one grammar. */
let last: { source: string; grammar: ReturnType<typeof readGrammar> } | undefined;

/** What `why` says of a token, with the parts of the grammar's text that its rules are. */
export function answer({ grammar: source, text, offset }: Question): Account {
  if (last?.source !== source) last = { source, grammar: readGrammar(source) };
  if ("problem" in last.grammar) return { reason: "The grammar has a mistake.", rules: [] };
  try {
    const { mode, reason, rules } = why(last.grammar.toks, text, offset);
    const root = outlineOf(source);
    return {
      mode,
      reason,
      rules: rules.map((rule) => ({ ...rule, range: rule.path && locate(root, rule.path) })),
    };
  } catch (error) {
    return { reason: (error as Error).message, rules: [] };
  }
}
