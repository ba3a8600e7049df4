// PostgreSQL's own scanner, through libpg-query, compared token by token. It gives no values.
//
// A word or quoted name is an `identifier`, `keyword` or `literal`, and `$1` has the type `parameter`. The rest are
// `string`, `number`, `comment` and `symbol`.

import { WORD } from "./compare.mjs";
import { inCodeUnits } from "./offsets.mjs";

/** libpg-query has no name for some kinds of token, so those are told by how they start. */
function classesOf({ tokenName, keywordKind }, text) {
  if (keywordKind > 0 || tokenName === "IDENT" || /^u&"/i.test(text)) return WORD;
  if (tokenName === "SCONST" || /^(?:[bx]|u&)'/i.test(text)) return ["string"];
  if (tokenName === "ICONST" || tokenName === "FCONST") return ["number"];
  if (tokenName.endsWith("COMMENT")) return ["comment"];
  return [tokenName === "PARAM" ? "type:parameter" : "symbol"];
}

export const sql = {
  name: "sql",
  lexer: () => "libpg-query's scanner",
  extension: /\.sql$/,
  async read(sources) {
    const { loadModule, scanSync } = await import("libpg-query");
    await loadModule();
    return sources.map((source) => {
      let tokens;
      try {
        ({ tokens } = scanSync(source));
      } catch {
        return null;
      }
      const pieces = tokens.map((token) => ({
        start: token.start,
        end: token.end,
        is: classesOf(token, token.text),
      }));
      return inCodeUnits(source, pieces);
    });
  },
};
