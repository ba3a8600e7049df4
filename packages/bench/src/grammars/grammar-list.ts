import { grammar as c } from "./c.js";
import { ascii, wide } from "./expressions.js";
import { grammar as js } from "./javascript.js";
import { grammar as json } from "./json.js";

/** The grammars that are plain data, which any contestant can take. */
export const grammars = { c, json, js, ascii, "non-ascii": wide };

export type SharedGrammar = keyof typeof grammars;

/** The others are written for each library in its own best way. */
export type GrammarId = SharedGrammar | "python" | "modes" | "hand-written" | "string" | "defined" | "toks/c";

export function isShared(id: GrammarId): id is SharedGrammar {
  return id in grammars;
}
